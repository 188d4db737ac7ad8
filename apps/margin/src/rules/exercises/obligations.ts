import { abs, compareIds, min, positive, type Quantity, timestampOf } from '@payapay/kernel';
import type { Decision, Event, Obligation } from '@payapay/messages';
import { performanceDeadline, settlementDayOf } from '@payapay/reference';
import {
  costOfGoods,
  fundsNeeded,
  isSettledInCash,
  lossAtMark,
  sideIn,
  unitsNeeded,
  withoutAwaited,
} from '../requirement/exercise-needs';
import { freeUnits, usableFunds } from '../requirement/funds';
import { guaranteesOf } from '../requirement/guarantees';
import { requirementOf } from '../requirement/requirement';
import { futuresTaken } from '../settlement/means';
import type { MarginState } from '../state';
import { type AwaitedHolding, heldDirection, keyOf } from '../state/positions';

export const byAccount = (holdings: Iterable<AwaitedHolding>): AwaitedHolding[] =>
  [...holdings].sort((a, b) => compareIds(a.account.id, b.account.id) || compareIds(keyOf(a), keyOf(b)));

export function obligationOf(state: MarginState, holding: AwaitedHolding): Obligation {
  const { contract: option, exercisedOn, position } = holding;
  return {
    symbol: option.symbol,
    exercisedOn,
    direction: heldDirection(holding),
    quantity: abs(position),
    side: sideIn(holding),
    future: option.future?.symbol,
    funds: fundsNeeded(state, holding),
    asset: option.product.terms.asset,
    units: unitsNeeded(holding),
    deadline: timestampOf(performanceDeadline(state.reference, { option, exercisedOn })),
  };
}

/** Tells holders and assigned writers what they must find, and by when (O12; OPT 42(5), 43(7)). Each day end tells all. */
export function* tellObligations(state: MarginState, awaited: Iterable<AwaitedHolding> = state.awaited): Decision {
  for (const holding of byAccount(awaited)) {
    yield { type: 'PerformanceDue', account: holding.account.id, ...obligationOf(state, holding) };
  }
}

/** A corporate action changes what must be found. If that is due today, no day end would say so in time. */
export function tellAdjusted(state: MarginState, { asset }: Event<'ActionApplied'>): Decision {
  const { reference } = state;
  const dueToday = [...state.awaited].filter(
    ({ contract: option, exercisedOn }) =>
      option.product.terms.asset === asset && settlementDayOf(reference, { option, exercisedOn }) === reference.today,
  );
  return tellObligations(state, dueToday);
}

/**
 * How many of its awaited contracts an account has the means for now (O12). Their own margin and cover count as free.
 * A deadline may fall in a session, so today's fees, loss and premium owed do not (R5). Nor does a delivery
 * guarantee (D2).
 */
export function performable(state: MarginState, holding: AwaitedHolding): Quantity {
  const { contract: option, position } = holding;
  const [side, quantity] = [sideIn(holding), abs(position)];
  if (isSettledInCash(state, holding)) return quantity;
  const account = withoutAwaited(holding.account, [holding]);
  const funds = usableFunds(state, holding.account) - guaranteesOf(account);
  const { future, product, assetUnits } = option;
  if (future) {
    return futuresTaken(state, account, { future, side, quantity, funds, lossEach: lossAtMark(option, future, side) });
  }
  if (side === 'buy') return min(quantity, positive(funds - requirementOf(state, account)) / costOfGoods(option));
  return account.frozen ? 0n : min(quantity, freeUnits(account, product.terms.asset) / assetUnits);
}
