import type { Explained, Question, Verification } from '@payapay/audit';
import type { JsonSchema } from '@payapay/input';
import type { ProductTerms, Wire } from '@payapay/messages';
import type * as Answers from './answers';
import type { Listed, Reported } from './answers';

type Query = Record<string, string | number | boolean | undefined>;

export interface Read<Answer> {
  path: string;
  query?: Query;
  /** Milliseconds between an answer and the next request. Without it, it is asked once. */
  every?: number;
  /** Only for the compiler. */
  answer?: Answer;
}

export function addressOf({ path, query = {} }: Read<unknown>): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== '');
  return (
    path +
    (given.length === 0
      ? ''
      : `?${given.map(([name, value]) => `${name}=${encodeURIComponent(`${value}`)}`).join('&')}`)
  );
}

const [LIVE, OFTEN, SELDOM] = [1000, 3000, 10_000];

const read = <Answer>(parts: string[], every?: number, query?: Query): Read<Answer> => ({
  path: `/v1/${parts.map(encodeURIComponent).join('/')}`,
  query,
  every,
});

/** Every GET that the console makes. Each `limit` is what its table or chart shows. The benchmark replays these. */
export const READS = {
  me: () => read<Answers.Me>(['me']),
  clock: () => read<Answers.Clock>(['clock'], LIVE),
  schemas: (): Read<{ components: { schemas: Record<string, JsonSchema> } }> => ({ path: '/openapi.json' }),
  suggestions: (list: string, search?: string) =>
    read<Listed<Record<string, string>>>([list], undefined, { search, limit: 10 }),

  contracts: (search: string, expired: boolean) =>
    read<Listed<Answers.Contract>>(['contracts'], OFTEN, { search, expired, limit: 12 }),
  contract: (symbol: string) => read<Answers.Contract & { terms: Wire<ProductTerms> }>(['contracts', symbol], LIVE),
  contractSoFar: (symbol: string) => read<Answers.Contract>(['contracts', symbol], SELDOM),
  book: (symbol: string) => read<Answers.Book>(['contracts', symbol, 'book'], LIVE, { depth: 5 }),
  tape: (symbol: string) => read<Reported<'recentTrades'>>(['contracts', symbol, 'trades'], LIVE, { limit: 10 }),
  tradePrices: (symbol: string) =>
    read<Reported<'recentTrades'>>(['contracts', symbol, 'trades'], OFTEN, { limit: 120 }),
  settlementPrices: (symbol: string) =>
    read<Reported<'priceHistory'>>(['contracts', symbol, 'prices'], SELDOM, { limit: 60 }),
  bulletins: (symbol: string) => read<Reported<'priceHistory'>>(['contracts', symbol, 'prices'], SELDOM, { limit: 5 }),

  counts: () => read<Reported<'counts'>>(['counts'], OFTEN),
  accountsByRisk: () => read<Reported<'accountsByRisk'>>(['risk', 'accounts'], OFTEN, { limit: 10 }),
  brokersByRisk: () => read<Reported<'brokersByRisk'>>(['risk', 'brokers'], SELDOM, { limit: 5 }),
  calls: () => read<Reported<'calls'>>(['calls'], OFTEN, { limit: 5 }),
  forcedOrders: () => read<Reported<'forcedOrders'>>(['forced-orders'], OFTEN, { limit: 5 }),
  rounds: () => read<Listed<Answers.Contract>>(['contracts'], OFTEN, { phase: 'compensatory', limit: 5 }),
  debts: () => read<Reported<'debts'>>(['debts'], SELDOM, { limit: 5 }),
  alerts: () => read<Reported<'alerts'>>(['alerts'], OFTEN, { limit: 5 }),
  priceMove: (share: string, asset: string) =>
    read<Answers.PriceMove>(['margin', 'price-move'], undefined, { share, asset, limit: 5 }),

  timetable: () => read<Answers.Timetable>(['timetable'], OFTEN),
  services: () => read<Answers.Services>(['services'], OFTEN),
  preview: () => read<Answers.Preview>(['day-end', 'preview']),
  payments: () => read<Reported<'payments'>>(['payments'], SELDOM, { limit: 8 }),
  expiries: () => read<Reported<'deliveriesDue'>>(['expiries'], SELDOM, { limit: 8 }),
  deliveries: () => read<Reported<'deliveries'>>(['deliveries'], SELDOM, { limit: 5 }),

  accounts: (search: string) =>
    read<Listed<{ account: string; broker: string }>>(['accounts'], undefined, { search, limit: 15 }),
  account: (account: string) => read<Answers.Account>(['accounts', account], OFTEN),
  balances: (account: string) => read<Reported<'accountDays'>>(['accounts', account, 'days'], SELDOM, { limit: 60 }),
  accountDays: (account: string) => read<Reported<'accountDays'>>(['accounts', account, 'days'], SELDOM, { limit: 10 }),
  accountOrders: (account: string) =>
    read<Reported<'accountOrders'>>(['accounts', account, 'orders'], OFTEN, { limit: 10 }),
  accountTrades: (account: string) =>
    read<Reported<'accountTrades'>>(['accounts', account, 'trades'], OFTEN, { limit: 10 }),
  accountDeliveries: (account: string) =>
    read<Reported<'accountDeliveries'>>(['accounts', account, 'deliveries'], SELDOM, { limit: 10 }),
  statement: (account: string, query: Query) => read<never>(['accounts', account, 'statement'], undefined, query),

  explain: (question: Question) => read<Explained>(['audit', 'explain'], undefined, question),
  events: (filter: Query) => read<Listed<Answers.EventRow>>(['audit', 'events'], undefined, { ...filter, limit: 15 }),
  state: (at: string, account: string) =>
    read<Answers.StateAt>(['audit', 'state'], undefined, { at, account, limit: 10 }),
  seals: () => read<Reported<'seals'>>(['seals'], SELDOM, { limit: 10 }),
  verify: (seal: string) => read<Verification>(['audit', 'verify'], undefined, { seal }),

  approvals: () => read<Listed<Answers.Approval>>(['approvals'], OFTEN, { limit: 5 }),
  complaints: () => read<Listed<Answers.Complaint>>(['complaints'], OFTEN, { limit: 5 }),
};
