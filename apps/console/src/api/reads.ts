import type { Explained, Question, Slip, Verification } from '@payapay/audit';
import type { ProductTerms, Wire } from '@payapay/messages';
import type { JsonSchema } from '@payapay/schema';
import type * as Answers from './answers';
import type { Listed, Reported } from './answers';

type Query = Record<string, string | number | boolean | undefined>;

export interface Read<Answer> {
  path: string;
  query?: Query;
  /** Milliseconds between an answer and the next request. Without it, it is asked once. */
  every?: number;
  /** It cannot change, so one answer serves until the key signs out. */
  constant?: true;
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
  me: (): Read<Answers.Me> => read(['me']),
  clock: (): Read<Answers.Clock> => read(['clock'], LIVE),
  schemas: (): Read<{ components: { schemas: Record<string, JsonSchema> } }> => ({
    path: '/openapi.json',
    constant: true,
  }),
  suggestions: (list: string, search?: string): Read<Listed<Record<string, string>>> =>
    read([list], undefined, { search, limit: 10 }),

  contracts: (search: string, expired?: boolean): Read<Listed<Answers.Contract>> =>
    read(['contracts'], OFTEN, { search, expired, limit: 12 }),
  contract: (symbol: string): Read<Answers.Contract & { terms: Wire<ProductTerms> }> =>
    read(['contracts', symbol], LIVE),
  contractSoFar: (symbol: string): Read<Answers.Contract> => read(['contracts', symbol], SELDOM),
  book: (symbol: string): Read<Answers.Book> => read(['contracts', symbol, 'book'], LIVE, { depth: 5 }),
  tape: (symbol: string): Read<Reported<'recentTrades'>> => read(['contracts', symbol, 'trades'], LIVE, { limit: 10 }),
  tradePrices: (symbol: string): Read<Reported<'recentTrades'>> =>
    read(['contracts', symbol, 'trades'], OFTEN, { limit: 120 }),
  settlementPrices: (symbol: string): Read<Reported<'priceHistory'>> =>
    read(['contracts', symbol, 'prices'], SELDOM, { limit: 60 }),
  bulletins: (symbol: string): Read<Reported<'priceHistory'>> =>
    read(['contracts', symbol, 'prices'], SELDOM, { limit: 5 }),

  counts: (): Read<Reported<'counts'>> => read(['counts'], OFTEN),
  accountsByRisk: (): Read<Reported<'accountsByRisk'>> => read(['risk', 'accounts'], OFTEN, { limit: 10 }),
  brokersByRisk: (): Read<Reported<'brokersByRisk'>> => read(['risk', 'brokers'], SELDOM, { limit: 5 }),
  calls: (): Read<Reported<'calls'>> => read(['calls'], OFTEN, { limit: 5 }),
  forcedOrders: (): Read<Reported<'forcedOrders'>> => read(['forced-orders'], OFTEN, { limit: 5 }),
  rounds: (): Read<Listed<Answers.Contract>> => read(['contracts'], OFTEN, { phase: 'compensatory', limit: 5 }),
  debts: (): Read<Reported<'debts'>> => read(['debts'], SELDOM, { limit: 5 }),
  alerts: (): Read<Reported<'alerts'>> => read(['alerts'], OFTEN, { limit: 5 }),
  priceMove: (share: string, asset: string): Read<Answers.PriceMove> =>
    read(['margin', 'price-move'], undefined, { share, asset, limit: 5 }),

  timetable: (): Read<Answers.Timetable> => read(['timetable'], OFTEN),
  services: (): Read<Answers.Services> => read(['services'], OFTEN),
  preview: (): Read<Answers.Preview> => read(['day-end', 'preview']),
  payments: (): Read<Reported<'payments'>> => read(['payments'], SELDOM, { limit: 8 }),
  expiries: (): Read<Reported<'deliveriesDue'>> => read(['expiries'], SELDOM, { limit: 8 }),
  deliveries: (): Read<Reported<'deliveries'>> => read(['deliveries'], SELDOM, { limit: 5 }),

  accounts: (search: string): Read<Listed<{ account: string; broker: string }>> =>
    read(['accounts'], undefined, { search, limit: 15 }),
  account: (account: string): Read<Answers.Account> => read(['accounts', account], OFTEN, { limit: 10 }),
  balances: (account: string): Read<Reported<'accountDays'>> =>
    read(['accounts', account, 'days'], SELDOM, { limit: 60 }),
  accountDays: (account: string): Read<Reported<'accountDays'>> =>
    read(['accounts', account, 'days'], SELDOM, { limit: 10 }),
  accountOrders: (account: string): Read<Reported<'accountOrders'>> =>
    read(['accounts', account, 'orders'], OFTEN, { limit: 10 }),
  accountTrades: (account: string): Read<Reported<'accountTrades'>> =>
    read(['accounts', account, 'trades'], OFTEN, { limit: 10 }),
  accountDeliveries: (account: string): Read<Reported<'accountDeliveries'>> =>
    read(['accounts', account, 'deliveries'], SELDOM, { limit: 10 }),
  statement: (account: string, query: Query): Read<never> => read(['accounts', account, 'statement'], undefined, query),

  explain: (question: Question): Read<Explained & { slips: Slip[] }> => read(['audit', 'explain'], undefined, question),
  events: (filter: Query): Read<Listed<Answers.EventRow>> =>
    read(['audit', 'events'], undefined, { ...filter, limit: 15 }),
  state: (at: string, account: string): Read<Answers.StateAt> =>
    read(['audit', 'state'], undefined, { at, account, limit: 10 }),
  seals: (): Read<Reported<'seals'>> => read(['seals'], SELDOM, { limit: 10 }),
  verify: (seal: string): Read<Verification> => read(['audit', 'verify'], undefined, { seal }),

  approvals: (): Read<Listed<Answers.Approval>> => read(['approvals'], OFTEN, { limit: 5 }),
  complaints: (): Read<Listed<Answers.Complaint>> => read(['complaints'], OFTEN, { limit: 5 }),
};
