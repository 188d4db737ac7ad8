import type { AnswerAt, Client, GetPath, ParametersAt, Schemas } from '@payapay/client';
import type { JsonSchema } from '@payapay/schema';

type Query = Record<string, string | number | boolean | undefined>;

export interface Read<Answer> {
  /** With its ids filled in. */
  path: string;
  query?: Query;
  /** Milliseconds between an answer and the next request. Without it, it is asked once. */
  every?: number;
  /** It cannot change, so one answer serves until the key signs out. */
  constant?: true;
  /** Its answer is worked out from the market of one moment, which `Await` names above it. */
  computed?: true;
  /** It is given the query, since paging adds a cursor to it. */
  send: (client: Client, query: Query) => Promise<Answer>;
}

export type ReadAt<Path extends GetPath> = Read<AnswerAt<Path>>;

/** A filter that is left blank is not sent. */
export const withoutBlanks = <Given extends Query>(query: Given): Partial<Given> =>
  Object.fromEntries(
    Object.entries(query).filter(([, value]) => value !== undefined && value !== ''),
  ) as Partial<Given>;

export function addressOf({ path, query = {} }: Read<unknown>): string {
  const given = Object.entries(withoutBlanks(query)).map(
    ([name, value]) => `${name}=${encodeURIComponent(`${value}`)}`,
  );
  return given.length === 0 ? path : `${path}?${given.join('&')}`;
}

export const [LIVE, OFTEN, SELDOM] = [1000, 3000, 10_000];

const LONGEST_REST = 60_000;

/** A computed answer costs more in a larger market, so its poll rests 25 times as long as the answer took. */
export const restAfter = (every: number, took = 0): number => Math.max(every, Math.min(25 * took, LONGEST_REST));

/** Milliseconds between two renewals of a busy contract's trades, which its pushed depth sets off. */
export const TRADES_REST = 500;

export function read<Path extends GetPath>(
  route: Path,
  every: number | undefined,
  parameters: ParametersAt<Path>,
): ReadAt<Path> {
  const { path: ids = {}, query } = parameters as { path?: Record<string, string>; query?: Query };
  return {
    path: route.replace(/\{(\w+)\}/g, (_, name: string) => encodeURIComponent(ids[name] ?? '')),
    query,
    every,
    send: (client, asked) =>
      client.get<GetPath>(route, { ...parameters, query: asked } as ParametersAt<GetPath>) as Promise<AnswerAt<Path>>,
  };
}

/** Marks a read as computed. If it is polled it follows the market; if not, it is marked once the market moves on. */
export const computed = <Answer>(of: Read<Answer>): Read<Answer> => ({ ...of, computed: true });

/** The lists whose ids a form suggests. */
export type SuggestingList = 'accounts' | 'contracts' | 'products' | 'brokers';

/** Each `limit` is what its table or chart shows. Some pages keep theirs in a `reads.ts` of their own. */
export const READS = {
  me: (): ReadAt<'/v1/me'> => read('/v1/me', undefined, {}),
  keys: (): ReadAt<'/v1/keys'> => read('/v1/keys', OFTEN, { query: { limit: 15 } }),
  clock: (): ReadAt<'/v1/clock'> => read('/v1/clock', LIVE, {}),
  schemas: (): Read<{ components: { schemas: Record<string, JsonSchema> } }> => ({
    path: '/openapi.json',
    constant: true,
    send: (client) => client.openApi(),
  }),
  suggestions: (list: SuggestingList, search?: string): Read<{ items: Record<string, unknown>[] }> =>
    read(`/v1/${list}`, undefined, { query: { search, limit: 10 } }),

  contracts: (search: string, expired?: boolean): ReadAt<'/v1/contracts'> =>
    read('/v1/contracts', OFTEN, { query: { search, expired, limit: 12 } }),
  contract: (symbol: string): ReadAt<'/v1/contracts/{symbol}'> =>
    read('/v1/contracts/{symbol}', LIVE, { path: { symbol } }),
  contractSoFar: (symbol: string): ReadAt<'/v1/contracts/{symbol}'> =>
    read('/v1/contracts/{symbol}', SELDOM, { path: { symbol } }),
  // The depth feed renews these two at each trade (`use-book.ts`).
  tape: (symbol: string): ReadAt<'/v1/contracts/{symbol}/trades'> =>
    read('/v1/contracts/{symbol}/trades', SELDOM, { path: { symbol }, query: { limit: 10 } }),
  tradePrices: (symbol: string): ReadAt<'/v1/contracts/{symbol}/trades'> =>
    read('/v1/contracts/{symbol}/trades', SELDOM, { path: { symbol }, query: { limit: 120 } }),
  settlementPrices: (symbol: string): ReadAt<'/v1/contracts/{symbol}/prices'> =>
    read('/v1/contracts/{symbol}/prices', SELDOM, { path: { symbol }, query: { limit: 60 } }),
  bulletins: (symbol: string): ReadAt<'/v1/contracts/{symbol}/prices'> =>
    read('/v1/contracts/{symbol}/prices', SELDOM, { path: { symbol }, query: { limit: 5 } }),

  counts: (): ReadAt<'/v1/counts'> => read('/v1/counts', OFTEN, {}),
  standings: (): ReadAt<'/v1/standings'> => computed(read('/v1/standings', 5000, { query: { limit: 10 } })),
  brokerStandings: (): ReadAt<'/v1/standings/brokers'> =>
    computed(read('/v1/standings/brokers', SELDOM, { query: { limit: 5 } })),
  calls: (): ReadAt<'/v1/calls'> => read('/v1/calls', OFTEN, { query: { progress: true, limit: 5 } }),
  forcedOrders: (): ReadAt<'/v1/forced-orders'> => read('/v1/forced-orders', OFTEN, { query: { limit: 5 } }),
  rounds: (): ReadAt<'/v1/contracts'> => read('/v1/contracts', OFTEN, { query: { phase: 'compensatory', limit: 5 } }),
  debts: (): ReadAt<'/v1/debts'> => read('/v1/debts', SELDOM, { query: { limit: 5 } }),
  alerts: (): ReadAt<'/v1/alerts'> => read('/v1/alerts', OFTEN, { query: { limit: 5 } }),
  priceMove: (share: string, asset: string): ReadAt<'/v1/margin/price-move'> =>
    computed(read('/v1/margin/price-move', undefined, { query: { share, asset, limit: 5 } })),

  timetable: (): ReadAt<'/v1/timetable'> => read('/v1/timetable', OFTEN, {}),
  services: (): ReadAt<'/v1/services'> => read('/v1/services', OFTEN, {}),
  preview: (): ReadAt<'/v1/day-end/preview'> => computed(read('/v1/day-end/preview', undefined, {})),
  payments: (): ReadAt<'/v1/payments'> => read('/v1/payments', SELDOM, { query: { limit: 8 } }),
  paymentsByBroker: (): ReadAt<'/v1/payments/by-broker'> =>
    read('/v1/payments/by-broker', SELDOM, { query: { limit: 8 } }),
  notices: (symbol: string, status?: 'given' | 'none' | 'implied'): ReadAt<'/v1/expiries/{symbol}/notices'> =>
    read('/v1/expiries/{symbol}/notices', SELDOM, { path: { symbol }, query: { status, limit: 5 } }),
  expiries: (): ReadAt<'/v1/expiries'> => read('/v1/expiries', SELDOM, { query: { limit: 8 } }),
  deliveries: (): ReadAt<'/v1/deliveries'> => read('/v1/deliveries', SELDOM, { query: { limit: 5 } }),

  accounts: (search: string): ReadAt<'/v1/accounts'> =>
    read('/v1/accounts', undefined, { query: { search, limit: 15 } }),
  account: (account: string): ReadAt<'/v1/accounts/{account}'> =>
    read('/v1/accounts/{account}', OFTEN, { path: { account }, query: { limit: 10 } }),
  balances: (account: string): ReadAt<'/v1/accounts/{account}/days'> =>
    read('/v1/accounts/{account}/days', SELDOM, { path: { account }, query: { limit: 60 } }),
  accountDays: (account: string): ReadAt<'/v1/accounts/{account}/days'> =>
    read('/v1/accounts/{account}/days', SELDOM, { path: { account }, query: { limit: 10 } }),
  accountOrders: (account: string): ReadAt<'/v1/accounts/{account}/orders'> =>
    read('/v1/accounts/{account}/orders', OFTEN, { path: { account }, query: { limit: 10 } }),
  accountTrades: (account: string): ReadAt<'/v1/accounts/{account}/trades'> =>
    read('/v1/accounts/{account}/trades', OFTEN, { path: { account }, query: { limit: 10 } }),
  obligations: (account: string): ReadAt<'/v1/accounts/{account}/obligations'> =>
    read('/v1/accounts/{account}/obligations', SELDOM, { path: { account }, query: { limit: 10 } }),
  accountDeliveries: (account: string): ReadAt<'/v1/accounts/{account}/deliveries'> =>
    read('/v1/accounts/{account}/deliveries', SELDOM, { path: { account }, query: { limit: 10 } }),

  explain: (question: Schemas['Question']): ReadAt<'/v1/audit/explain'> =>
    read('/v1/audit/explain', undefined, { query: question }),
  events: (filter: ParametersAt<'/v1/audit/events'>['query']): ReadAt<'/v1/audit/events'> =>
    read('/v1/audit/events', undefined, { query: { ...filter, limit: 15 } }),
  state: (at: string, account: string): ReadAt<'/v1/audit/state'> =>
    read('/v1/audit/state', undefined, { query: { at, account, limit: 10 } }),
  seals: (): ReadAt<'/v1/seals'> => read('/v1/seals', SELDOM, { query: { limit: 10 } }),
  verify: (seal: string): ReadAt<'/v1/audit/verify'> =>
    computed(read('/v1/audit/verify', undefined, { query: { seal } })),

  approvals: (): ReadAt<'/v1/approvals'> => read('/v1/approvals', OFTEN, { query: { limit: 5 } }),
  coveredBy: (approval: number): ReadAt<'/v1/approvals'> =>
    read('/v1/approvals', OFTEN, { query: { coveredBy: approval, limit: 10 } }),
  complaints: (): ReadAt<'/v1/complaints'> => read('/v1/complaints', OFTEN, { query: { limit: 5 } }),
};
