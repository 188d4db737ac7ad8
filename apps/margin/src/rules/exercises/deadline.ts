import { abs } from '@payapay/kernel';
import type { Decision, Event } from '@payapay/messages';
import { contractOf, endsInCash } from '@payapay/reference';
import { brokerCallMet, callMet } from '../calls/call-met';
import { revoke } from '../orders/revocation';
import { lapsesUntold } from '../positions/offers';
import { failingOrders } from '../rechecks/failing-orders';
import type { MarginState } from '../state';
import { heldDirection } from '../state/positions';
import { limitsOnFutures } from './future-limits';
import { byAccount, performable } from './obligations';

/**
 * At an exercise's deadline, tests its holders and writers for delivery to settle them (O12). All are tested before any
 * result is given, since a result ends the account's awaited lots.
 */
export function testPerformance(state: MarginState, { symbol, exercisedOn }: Event<'SettleExercise'>): Decision {
  const option = contractOf(state.reference, symbol);
  const settled = byAccount(
    [...state.awaited].filter((each) => each.contract === option && each.exercisedOn === exercisedOn),
  );
  const future = endsInCash(state.reference, { option, exercisedOn }) ? undefined : option.future;
  const admitted = future && limitsOnFutures(state, option, future, settled);
  return settled.map((holding) => {
    const performs = performable(state, holding);
    const withinLimits = admitted?.(holding, performs);
    return {
      type: 'PerformanceTested',
      account: holding.account.id,
      symbol,
      exercisedOn,
      direction: heldDirection(holding),
      quantity: abs(holding.position),
      performs,
      withinLimits: withinLimits === performs ? undefined : withinLimits,
    };
  });
}

/**
 * An exercise has moved money and futures, perhaps in mid-session. The margin that it freed may meet a call (M5, M9),
 * and orders that would no longer pass are cancelled, whether or not H5 is on.
 */
export function* followExercise(state: MarginState): Decision {
  for (const account of state.tested) {
    const met = callMet(state, account);
    if (met) yield met;
    const brokerMet = brokerCallMet(state, account.broker);
    if (brokerMet) yield brokerMet;
    yield* revoke(
      account,
      failingOrders(state, account, () => false),
      'rechecked',
    );
  }
  yield* lapsesUntold(state);
}
