import type { ParametersAt } from '@payapay/client';
import type { PaymentStatus } from '@payapay/messages';
import { computed, OFTEN, read, type ReadAt, SELDOM } from '../../api/reads';
import { whole } from '../../api/whole';

export const BOOKS_READS = {
  balances: (filter: ParametersAt<'/v1/audit/balances'>['query']): ReadAt<'/v1/audit/balances'> =>
    computed(read('/v1/audit/balances', undefined, { query: { ...filter, limit: 15 } })),
  due: (): ReadAt<'/v1/payment-orders/due'> => read('/v1/payment-orders/due', OFTEN, { query: { limit: 8 } }),
  files: (): ReadAt<'/v1/payment-files'> => read('/v1/payment-files', OFTEN, { query: { limit: 5 } }),
  orders: (status?: PaymentStatus): ReadAt<'/v1/payment-orders'> =>
    read('/v1/payment-orders', OFTEN, { query: { status, limit: 10 } }),
  brokers: (): ReadAt<'/v1/fund'> => whole(read('/v1/fund', undefined, {})),
  invoice: (broker: string, from: string, to: string): ReadAt<'/v1/brokers/{broker}/invoice'> =>
    computed(read('/v1/brokers/{broker}/invoice', undefined, { path: { broker }, query: { from, to } })),
  recipients: (): ReadAt<'/v1/recipients'> => read('/v1/recipients', SELDOM, { query: { limit: 8 } }),
  clientMoney: (): ReadAt<'/v1/client-money'> => read('/v1/client-money', SELDOM, {}),
  solvency: (): ReadAt<'/v1/solvency'> => read('/v1/solvency', SELDOM, { query: { limit: 6 } }),
};
