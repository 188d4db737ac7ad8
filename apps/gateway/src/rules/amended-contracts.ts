import type { Moment } from '@payapay/kernel';
import { type Command, type Event, type Folds, type Listing, type Refused, refused } from '@payapay/messages';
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
  const tooLate = (message: string): Refused => refused('tooLate', 'T1', message);
  if (contract.expired) return tooLate(`${symbol} has expired`);
  if (amended.firstDay !== listing.firstDay && hasOpened(reference, contract, now)) {
    return tooLate(`The first session of ${symbol} has started`);
  }
  if (amended.basePrice !== listing.basePrice && (pricedOn !== undefined || traded.has(symbol))) {
    return tooLate(`${symbol} has traded or been priced, so its base price no longer counts`);
  }
  const { today } = reference;
  const comesToToday = contract.lastDay !== today && movedDate(reference, contract.product, amended.lastDay) === today;
  if (comesToToday && now >= (noticeDeadline(reference, contract.product, today) ?? Infinity)) {
    return tooLate(`${symbol} cannot end today, since today's notices and exercise requests have closed`);
  }
  return lifeRefusal(reference, listing, now);
}

function optionRefusal({ live }: Reference, { symbol, lastDay }: Listing): Refused | undefined {
  const option = live.find(({ listing }) => listing.future === symbol && listing.lastDay > lastDay);
  const message = `${symbol} cannot end on ${lastDay}, before the option ${option?.symbol}`;
  return option && refused('notAllowed', 'G4', message);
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
  return refusal ? [refusal] : changeCalendar(state, [{ type: 'ContractAmended', ...amended }], now);
}

export const tradedFolds: Folds<GatewayState> = {
  Traded: ({ traded }, { symbol }) => traded.add(symbol),
  DayEnded({ traded, reference }) {
    for (const symbol of traded) if (contractOf(reference, symbol).expired) traded.delete(symbol);
  },
};
