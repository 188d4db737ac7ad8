import { countOf, type MarginState, survivorsOf } from '@payapay/apps/margin/figures';
import {
  type AccountId,
  addTo,
  type BrokerId,
  ensure,
  type JalaliDate,
  max,
  positive,
  type Rials,
  sumOf,
  timesDown,
} from '@payapay/kernel';
import type { Folds } from '@payapay/messages';
import type { RiskState } from '../state';
import { resourcesOf } from '../stress/cover';

/** How well one day end's requirements covered the next one's losses (X5). */
export interface Coverage {
  accountDays: number;
  breaches: number;
  /** The sum of what the losses exceeded the requirements by, and the largest. */
  excess: Rials;
  peak: Rials;
}

/** What a day adds to the market's record as it goes. */
interface DayTotals {
  coverage: Map<BrokerId, Coverage>;
  /** The sum of the accounts' losses. */
  variation: Rials;
  calls: Rials;
}

/** What stands behind the positions at a day end. */
export type Resources = Record<
  'required' | 'balances' | 'collateral' | 'pledges' | 'capital' | 'fund' | 'assessments',
  Rials
>;

export type Day = { date: JalaliDate } & DayTotals & Resources;

export interface DaysState {
  days: Day[];
  today: DayTotals;
  /** Each account's variation since the last day end. */
  variation: Map<AccountId, Rials>;
}

export const noCoverage = (): Coverage => ({ accountDays: 0, breaches: 0, excess: 0n, peak: 0n });
const noTotals = (): DayTotals => ({ coverage: new Map(), variation: 0n, calls: 0n });

export const emptyDays = (): DaysState => ({ days: [], today: noTotals(), variation: new Map() });

/** Sets each account's loss against the requirement of the last day end, just before this one replaces it. */
function judgeCoverage({ margin, variation, today }: RiskState): void {
  for (const { id, broker, required } of margin.accounts.values()) {
    const loss = positive(-(variation.get(id) ?? 0n));
    today.variation += loss;
    if (required === 0n) continue;
    const coverage = ensure(today.coverage, broker.id, noCoverage);
    coverage.accountDays += 1;
    if (loss <= required) continue;
    coverage.breaches += 1;
    coverage.excess += loss - required;
    coverage.peak = max(coverage.peak, loss - required);
  }
  variation.clear();
}

function resourcesAt(margin: MarginState): Resources {
  const brokers = [...margin.brokers.values()];
  return {
    required: sumOf(brokers, ({ requirements }) => requirements),
    balances: sumOf(margin.accounts.values(), ({ balance }) => positive(balance)),
    collateral: sumOf(brokers, ({ collateral }) => positive(collateral)),
    pledges: sumOf(brokers, ({ pledges }) => sumOf(pledges.values(), (pledge) => countOf(margin, pledge))),
    ...resourcesOf(margin),
    assessments: sumOf(survivorsOf(margin), ({ contribution }) =>
      timesDown(positive(contribution), margin.guarantee.assessments),
    ),
  };
}

export const dayFolds: Folds<RiskState> = {
  VariationDue: ({ variation }, { account, amount }) => addTo(variation, account, amount),
  VariationCorrected: ({ variation }, { account, amount }) => addTo(variation, account, amount),
  // A call that a correction renews says what has been paid, and is no new call.
  MarginCalled: ({ today }, { amount, paid }) => (today.calls += paid === undefined ? amount : 0n),
  Judge: judgeCoverage,
  DayEnded(state, { date }) {
    state.days.push({ date, ...state.today, ...resourcesAt(state.margin) });
    state.today = noTotals();
  },
};
