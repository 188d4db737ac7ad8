import { marginRules } from '@payapay/apps/margin/figures';
import { timestampOf } from '@payapay/kernel';
import { type Entry, type Evolve, evolveBy } from '@payapay/messages';
import { schemaName } from '@payapay/topics';
import { keptFolds } from './kept';
import { ownPriceFolds } from './own-prices';
import { keptPlan } from './plan';
import { dayFolds } from './record/days';
import type { RiskState } from './state';
import { fundVerdict } from './stress/stress';

/** Of the state's shape, which holds margin's: a rise in either drops older snapshots. */
export const VERSION = 1000 + marginRules.version;

const evolveOwn = evolveBy<RiskState>(keptFolds, ownPriceFolds, dayFolds);

export const evolve: Evolve<RiskState> = (state, event, now) => {
  marginRules.evolve(state.margin, event, now);
  evolveOwn(state, event, now);
};

/** Runs the market's own scenarios and histories on the day end that has just been sealed, and keeps the result. */
export function stressDayEnd(state: RiskState, { number, hash, at }: Pick<Entry, 'number' | 'hash' | 'at'>): void {
  const { margin, days, results } = state;
  results.push({
    ...{ schema: schemaName('risk'), seq: days.length, at: timestampOf(at), type: 'StressTested' },
    ...{ date: margin.reference.today, entry: number, hash, ...fundVerdict(margin, keptPlan(state)) },
  });
}
