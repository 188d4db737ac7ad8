import { known, type Price, type Quantity } from '@payapay/kernel';
import type { CashPart, Decision, Direction, Event, Side } from '@payapay/messages';
import { type Contract, inTheMoney, type Reference, signed } from '@payapay/reference';
import { handOver, type Purchase } from '../goods/statements';
import type { Claim } from '../lots/claims';
import { checkSettlement } from '../settlement/invariants';
import { penaltyOn, type Result, settlementOf } from '../settlement/settled';
import type { DeliveryState } from '../state';

/** One account's part in an exercise. */
export interface Leg {
  /** All that it asked for or was assigned. It pays the fee on each. */
  contracts: Quantity;
  /** Those that both sides perform. */
  served: Claim;
  /** Those that a writer fails to perform: for a holder, the ones that it gets money for instead. */
  unserved: Quantity;
  /** Those that the account itself fails to perform. */
  defaulted: Quantity;
}

export const strikeOf = (option: Contract): Price => known(option.strike, 'the strike of an option');

/** A call's holder and a put's writer buy the underlying. */
export const sideOf = ({ listing }: Contract, direction: Direction): Side =>
  (listing.right === 'call') === (direction === 'long') ? 'buy' : 'sell';

/** O9 and O10: an option halted at the close, or whose future has no price or has expired, settles untested. */
export const settlesInCash = ({ haltedAtClose, future }: Contract): boolean =>
  haltedAtClose || (future !== undefined && (future.expired || future.settlementPrice === undefined));

function resultsOf(reference: Reference, option: Contract): (leg: Leg) => Result {
  const strike = strikeOf(option);
  const gain = inTheMoney(reference, option) * option.size;
  const penalty = penaltyOn(option, strike);
  return ({ contracts, served: { account, direction, quantity: delivered }, unserved, defaulted }) => {
    const sign = direction === 'long' ? 1n : -1n;
    if (settlesInCash(option)) {
      return { account, direction, contracts, parts: [{ kind: 'inTheMoney', contracts, each: sign * gain }] };
    }
    const bought = option.future ? 0n : signed(sideOf(option, direction), 1n);
    const parts: CashPart[] = [
      { kind: 'goods', contracts: delivered, each: -bought * strike * option.size },
      { kind: 'inTheMoney', contracts: unserved, each: sign * gain },
      { kind: 'penalty', contracts: unserved, each: sign * penalty },
    ];
    const units = bought * delivered * option.assetUnits;
    return { account, direction, contracts, delivered, defaulted, parts, units };
  };
}

/** O9: moves the money, and the units or futures, of an exercise. `legs` are by account id. */
export function* payOut(state: DeliveryState, option: Contract, legs: readonly Leg[]): Decision {
  const { symbol, future } = option;
  const settled = settlementOf(state, option, 'exercise', strikeOf(option));
  const resultOf = resultsOf(state.reference, option);
  const results: Event<'Settled'>[] = [];
  const purchases: Purchase[] = [];
  const sellers: Claim[] = [];
  for (const leg of legs) {
    const event = settled(resultOf(leg));
    yield event;
    results.push(event);
    if (event.units > 0n) purchases.push({ goods: leg.served, fees: event.fees });
    if (event.units < 0n) sellers.push(leg.served);
  }
  checkSettlement(results);
  yield { type: 'SettlementEnded', symbol };
  if (!future) yield* handOver(state, option, strikeOf(option), purchases, sellers);
  else if (!settlesInCash(option)) yield* openFutures(state.reference, option, future, legs);
}

/** O9: each option gives one future at the strike, marked at once. On the future's last day only the mark is left. */
function* openFutures({ today }: Reference, option: Contract, future: Contract, legs: readonly Leg[]): Decision {
  const { symbol, size } = future;
  const strike = strikeOf(option);
  const price = known(future.settlementPrice, 'the price of a future that is opened');
  for (const { served } of legs) {
    const { account, direction, quantity } = served;
    if (quantity === 0n) continue;
    const side = sideOf(option, direction);
    const bought = signed(side, quantity);
    if (today < future.lastDay) {
      yield { type: 'LotsBooked', account, symbol, side, quantity, price: strike, origin: 'exercise' };
    }
    const amount = size * bought * (price - strike);
    yield { type: 'VariationDue', account, symbol, amount, size, price, carried: 0n, bought, cost: bought * strike };
  }
}
