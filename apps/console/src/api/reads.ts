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
  /** It is given the query, since paging adds a cursor to it. */
  send: (client: Client, query: Query) => Promise<Answer>;
}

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

const [LIVE, OFTEN, SELDOM] = [1000, 3000, 10_000];

function read<Path extends GetPath>(
  route: Path,
  every: number | undefined,
  parameters: ParametersAt<Path>,
): Read<AnswerAt<Path>> {
  const { path: ids = {}, query } = parameters as { path?: Record<string, string>; query?: Query };
  return {
    path: route.replace(/\{(\w+)\}/g, (_, name: string) => encodeURIComponent(ids[name] ?? '')),
    query,
    every,
    send: (client, asked) =>
      client.get<GetPath>(route, { ...parameters, query: asked } as ParametersAt<GetPath>) as Promise<AnswerAt<Path>>,
  };
}

/** The lists whose ids a form suggests. */
export type SuggestingList = 'accounts' | 'contracts' | 'products' | 'brokers';

/** Every GET that the console makes. Each `limit` is what its table or chart shows. The benchmark replays these. */
export const READS = {
  me: () => read('/v1/me', undefined, {}),
  clock: () => read('/v1/clock', LIVE, {}),
  schemas: (): Read<{ components: { schemas: Record<string, JsonSchema> } }> => ({
    path: '/openapi.json',
    constant: true,
    send: (client) => client.openApi(),
  }),
  suggestions: (list: SuggestingList, search?: string): Read<{ items: Record<string, unknown>[] }> =>
    read(`/v1/${list}`, undefined, { query: { search, limit: 10 } }),

  contracts: (search: string, expired?: boolean) =>
    read('/v1/contracts', OFTEN, { query: { search, expired, limit: 12 } }),
  contract: (symbol: string) => read('/v1/contracts/{symbol}', LIVE, { path: { symbol } }),
  contractSoFar: (symbol: string) => read('/v1/contracts/{symbol}', SELDOM, { path: { symbol } }),
  book: (symbol: string) => read('/v1/contracts/{symbol}/book', LIVE, { path: { symbol }, query: { depth: 5 } }),
  tape: (symbol: string) => read('/v1/contracts/{symbol}/trades', LIVE, { path: { symbol }, query: { limit: 10 } }),
  tradePrices: (symbol: string) =>
    read('/v1/contracts/{symbol}/trades', OFTEN, { path: { symbol }, query: { limit: 120 } }),
  settlementPrices: (symbol: string) =>
    read('/v1/contracts/{symbol}/prices', SELDOM, { path: { symbol }, query: { limit: 60 } }),
  bulletins: (symbol: string) =>
    read('/v1/contracts/{symbol}/prices', SELDOM, { path: { symbol }, query: { limit: 5 } }),

  counts: () => read('/v1/counts', OFTEN, {}),
  accountsByRisk: () => read('/v1/risk/accounts', OFTEN, { query: { limit: 10 } }),
  brokersByRisk: () => read('/v1/risk/brokers', SELDOM, { query: { limit: 5 } }),
  calls: () => read('/v1/calls', OFTEN, { query: { limit: 5 } }),
  forcedOrders: () => read('/v1/forced-orders', OFTEN, { query: { limit: 5 } }),
  rounds: () => read('/v1/contracts', OFTEN, { query: { phase: 'compensatory', limit: 5 } }),
  debts: () => read('/v1/debts', SELDOM, { query: { limit: 5 } }),
  alerts: () => read('/v1/alerts', OFTEN, { query: { limit: 5 } }),
  priceMove: (share: string, asset: string) =>
    read('/v1/margin/price-move', undefined, { query: { share, asset, limit: 5 } }),

  timetable: () => read('/v1/timetable', OFTEN, {}),
  services: () => read('/v1/services', OFTEN, {}),
  preview: () => read('/v1/day-end/preview', undefined, {}),
  payments: () => read('/v1/payments', SELDOM, { query: { limit: 8 } }),
  expiries: () => read('/v1/expiries', SELDOM, { query: { limit: 8 } }),
  deliveries: () => read('/v1/deliveries', SELDOM, { query: { limit: 5 } }),

  accounts: (search: string) => read('/v1/accounts', undefined, { query: { search, limit: 15 } }),
  account: (account: string) => read('/v1/accounts/{account}', OFTEN, { path: { account }, query: { limit: 10 } }),
  balances: (account: string) =>
    read('/v1/accounts/{account}/days', SELDOM, { path: { account }, query: { limit: 60 } }),
  accountDays: (account: string) =>
    read('/v1/accounts/{account}/days', SELDOM, { path: { account }, query: { limit: 10 } }),
  accountOrders: (account: string) =>
    read('/v1/accounts/{account}/orders', OFTEN, { path: { account }, query: { limit: 10 } }),
  accountTrades: (account: string) =>
    read('/v1/accounts/{account}/trades', OFTEN, { path: { account }, query: { limit: 10 } }),
  accountDeliveries: (account: string) =>
    read('/v1/accounts/{account}/deliveries', SELDOM, { path: { account }, query: { limit: 10 } }),

  explain: (question: Schemas['Question']) => read('/v1/audit/explain', undefined, { query: question }),
  events: (filter: ParametersAt<'/v1/audit/events'>['query']) =>
    read('/v1/audit/events', undefined, { query: { ...filter, limit: 15 } }),
  state: (at: string, account: string) => read('/v1/audit/state', undefined, { query: { at, account, limit: 10 } }),
  seals: () => read('/v1/seals', SELDOM, { query: { limit: 10 } }),
  verify: (seal: string) => read('/v1/audit/verify', undefined, { query: { seal } }),

  approvals: () => read('/v1/approvals', OFTEN, { query: { limit: 5 } }),
  complaints: () => read('/v1/complaints', OFTEN, { query: { limit: 5 } }),
};
