import { known, type Price, type Quantity } from '@payapay/kernel';
import type { CashPart, Decision, Event } from '@payapay/messages';
import { type Contract, exerciseSide, inTheMoney, type Reference, signed } from '@payapay/reference';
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
  /** Those for which a writer pays, and a holder gets, the amount in the money instead. */
  unserved: Quantity;
  /** Of those, the ones that a writer fails to perform, and so pays the penalty on. */
  penalised: Quantity;
  /** Those that the account itself fails to perform. */
  defaulted: Quantity;
}

export const strikeOf = (option: Contract): Price => known(option.strike, 'the strike of an option');

/** O9 and O10: an option halted at the close, or whose future has no price or has expired, settles untested. */
export const settlesInCash = ({ haltedAtClose, future }: Contract): boolean =>
  haltedAtClose || (future !== undefined && (future.expired || future.settlementPrice === undefined));

function resultsOf(reference: Reference, option: Contract, inCash: boolean): (leg: Leg) => Result {
  const strike = strikeOf(option);
  const gain = inTheMoney(reference, option) * option.size;
  const penalty = penaltyOn(option, strike);
  return ({ contracts, served: { account, direction, quantity: delivered }, unserved, penalised, defaulted }) => {
    const sign = direction === 'long' ? 1n : -1n;
    if (inCash) {
      return { account, direction, contracts, parts: [{ kind: 'inTheMoney', contracts, each: sign * gain }] };
    }
    const bought = option.future ? 0n : signed(exerciseSide(option, direction), 1n);
    const parts: CashPart[] = [
      { kind: 'goods', contracts: delivered, each: -bought * strike * option.size },
      { kind: 'inTheMoney', contracts: unserved, each: sign * gain },
      { kind: 'penalty', contracts: penalised, each: sign * penalty },
    ];
    const units = bought * delivered * option.assetUnits;
    return { account, direction, contracts, delivered, defaulted, parts, units };
  };
}

/** O9: moves the money and the units of an exercise. `legs` are by account id. */
export function* payOut(state: DeliveryState, option: Contract, legs: readonly Leg[], inCash: boolean): Decision {
  const { symbol, future } = option;
  const settled = settlementOf(state, option, 'exercise', strikeOf(option));
  const resultOf = resultsOf(state.reference, option, inCash);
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
}

/** Each option that is served gives one future at the strike (O9). */
export function futuresBooked(option: Contract, { symbol }: Contract, served: Claim): Event<'LotsBooked'> {
  const { account, direction, quantity } = served;
  const side = exerciseSide(option, direction);
  return { type: 'LotsBooked', account, symbol, side, quantity, price: strikeOf(option), origin: 'exercise' };
}

/** Futures that a day end opens are marked at once (O9). On the future's last day only the mark is left. */
export function* openFutures({ today }: Reference, option: Contract, future: Contract, legs: readonly Leg[]): Decision {
  const { symbol, size } = future;
  const strike = strikeOf(option);
  const price = known(future.settlementPrice, 'the price of a future that is opened');
  for (const { served } of legs) {
    const { account, direction, quantity } = served;
    if (quantity === 0n) continue;
    const bought = signed(exerciseSide(option, direction), quantity);
    if (today < future.lastDay) yield futuresBooked(option, future, served);
    const amount = size * bought * (price - strike);
    yield { type: 'VariationDue', account, symbol, amount, size, price, carried: 0n, bought, cost: bought * strike };
  }
}
