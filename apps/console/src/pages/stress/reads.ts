import type { ParametersAt } from '@payapay/client';
import { computed, read, type ReadAt } from '../../api/reads';
import { whole } from '../../api/whole';

export type MarginLevel = ParametersAt<'/v1/risk/backtest'>['query']['level'];

/** The risk service reads the log for each of these, so none is polled. */
export const STRESS_READS = {
  stress: (): ReadAt<'/v1/risk/stress'> => computed(read('/v1/risk/stress', undefined, {})),
  scenarios: (): ReadAt<'/v1/risk/scenarios'> => computed(read('/v1/risk/scenarios', undefined, {})),
  backtest: (product: string, level: MarginLevel): ReadAt<'/v1/risk/backtest'> =>
    computed(read('/v1/risk/backtest', undefined, { query: { product, level } })),
  concentration: (): ReadAt<'/v1/risk/concentration'> => computed(read('/v1/risk/concentration', undefined, {})),
  products: (): ReadAt<'/v1/products'> => whole(read('/v1/products', undefined, {})),
};
