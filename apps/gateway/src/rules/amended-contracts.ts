import type { Moment } from '@payapay/kernel';
import {
  type Command,
  type DeclaredText,
  type Event,
  type Folds,
  gatewayTexts,
  type Listing,
  refused,
  type Refused,
  sharedTexts,
} from '@payapay/messages';
import { type Contract, contractOf, movedDate, noticeDeadline, type Reference } from '@payapay/reference';
import { changeCalendar } from './calendar-change';
import { lifeRefusal } from './listings';
import type { GatewayState } from './state';

function hasOpened(reference: Reference, { product, listing }: Contract, now: Moment): boolean {
  const first = movedDate(reference, product, listing.firstDay);
  return first < reference.today || (first === reference.today && (product.session?.start ?? Infinity) <= now);
}

/** What the contract's past has already rested on cannot change. */
function pastRefusal(state: GatewayState, contract: Contract, amended: Listing, now: Moment): Refused | undefined {
  const { reference, traded } = state;
  const { symbol, listing, pricedOn } = contract;
  const tooLate = (message: DeclaredText): Refused => refused('tooLate', 'T1', message);
  if (contract.expired) return tooLate(sharedTexts.expired({ symbol }));
  if (amended.firstDay !== listing.firstDay && hasOpened(reference, contract, now)) {
    return tooLate(gatewayTexts.firstSessionStarted({ symbol }));
  }
  if (amended.basePrice !== listing.basePrice && (pricedOn !== undefined || traded.has(symbol))) {
    return tooLate(gatewayTexts.basePriceSuperseded({ symbol }));
  }
  const { today } = reference;
  const comesToToday = contract.lastDay !== today && movedDate(reference, contract.product, amended.lastDay) === today;
  if (comesToToday && now >= (noticeDeadline(reference, contract.product, today) ?? Infinity)) {
    return tooLate(gatewayTexts.cannotEndToday({ symbol }));
  }
  return lifeRefusal(reference, listing, now);
}

function optionRefusal({ live }: Reference, { symbol, lastDay }: Listing): Refused | undefined {
  const option = live.find(({ listing }) => listing.future === symbol && listing.lastDay > lastDay);
  if (!option) return undefined;
  return refused('notAllowed', 'G4', gatewayTexts.endsBeforeOption({ symbol, date: lastDay, option: option.symbol }));
}

export function amendContract(state: GatewayState, command: Command<'AmendContract'>, now: Moment): Event[] {
  const { reference } = state;
  const contract = contractOf(reference, command.symbol);
  const { symbol, product, right, strike, future, ...old } = contract.listing;
  const {
    firstDay = old.firstDay,
    lastDay = old.lastDay,
    basePrice = old.basePrice,
    readinessDay = old.readinessDay,
  } = command;
  const amended = { symbol, product, firstDay, lastDay, basePrice, readinessDay, right, strike, future };
  const refusal =
    pastRefusal(state, contract, amended, now) ??
    lifeRefusal(reference, amended, now) ??
    optionRefusal(reference, amended);
  return refusal ? [refusal] : changeCalendar(state, contract.product, [{ type: 'ContractAmended', ...amended }], now);
}

export const tradedFolds: Folds<GatewayState> = {
  Traded: ({ traded }, { symbol }) => traded.add(symbol),
  PriceLoaded: ({ traded }, { symbol }) => traded.add(symbol),
  DayEnded({ traded, reference }) {
    for (const symbol of traded) if (contractOf(reference, symbol).expired) traded.delete(symbol);
  },
};
