import type { AnswerAt } from '@payapay/client';
import { OFTEN, read, type ReadAt, SELDOM } from '../../api/reads';
import { whole } from '../../api/whole';

export type Collateral = AnswerAt<'/v1/brokers/{broker}/collateral'>;
export type Progress = AnswerAt<'/v1/brokers/{broker}/default'>;

export const GUARANTEE_READS = {
  cover: (): ReadAt<'/v1/cover'> => read('/v1/cover', OFTEN, { query: { limit: 10 } }),
  collateral: (broker: string): ReadAt<'/v1/brokers/{broker}/collateral'> =>
    read('/v1/brokers/{broker}/collateral', OFTEN, { path: { broker } }),
  pledges: (broker?: string): ReadAt<'/v1/cover/pledges'> =>
    read('/v1/cover/pledges', SELDOM, { query: { broker, limit: 8 } }),
  waterfall: (broker?: string): ReadAt<'/v1/waterfall'> => read('/v1/waterfall', OFTEN, { query: { broker } }),
  progress: (broker: string): ReadAt<'/v1/brokers/{broker}/default'> =>
    read('/v1/brokers/{broker}/default', OFTEN, { path: { broker }, query: { limit: 8 } }),
  defaults: (limit: number): ReadAt<'/v1/defaults'> => read('/v1/defaults', OFTEN, { query: { limit } }),
  losses: (): ReadAt<'/v1/losses'> => read('/v1/losses', SELDOM, { query: { limit: 8 } }),
  portfolios: (): ReadAt<'/v1/portfolios'> => read('/v1/portfolios', OFTEN, { query: { limit: 3 } }),
  /** Every page of them, since the lowest charge may be on any. */
  bids: (): ReadAt<'/v1/portfolio-bids'> => whole(read('/v1/portfolio-bids', OFTEN, {})),
};
