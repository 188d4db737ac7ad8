import type { ServedMarket } from '../api';
import type { OpenApi } from './api-breaks';

/** Both stored markets have these. A value goes to each route that has a parameter of its name. */
const PATH_VALUES: Record<string, string> = {
  account: 'A',
  broker: 'K1',
  product: 'GOLD',
  symbol: 'GOLD1',
  topic: 'trades',
};
const QUERY_VALUES: Record<string, string> = { limit: '3', share: '0.1', date: '1402/01/20', at: '1402/01/21' };

/**
 * These tell of the process or are not JSON, a payment file is there only until it is answered, only one market has a
 * delivery, the two have no order id in common, and the last two take only some of their parameters together.
 */
const LEFT_OUT = [
  '/v1/services',
  '/v1/accounts/{account}/statement',
  '/v1/accounts/{account}/deliveries/{symbol}',
  '/v1/accounts/{account}/deliveries/{symbol}/page',
  '/v1/brokers/{broker}/invoice/page',
  '/v1/payment-files/{file}',
  '/v1/payment-files/{file}/csv',
  '/v1/orders/{order}',
  '/v1/audit/explain',
  '/v1/positions',
];
/** Each of these starts a process and holds floats, so their schemas alone are recorded. */
const WORKED_OUT = ['stress', 'backtest', 'concentration', 'disclosure', 'results', 'large-traders'].map(
  (name) => `/v1/risk/${name}`,
);
const BESIDES = ['/v1/audit/explain?figure=variation&date=1402/01/20&account=A', '/v1/positions?date=1402/01/20'];

function pathsOf({ paths }: OpenApi): string[] {
  return Object.entries(paths).flatMap(([path, { get }]) => {
    if (!get || !path.startsWith('/v1/') || [...LEFT_OUT, ...WORKED_OUT].includes(path)) return [];
    const query = get.parameters.flatMap(({ name }) => (QUERY_VALUES[name] ? [`${name}=${QUERY_VALUES[name]}`] : []));
    const filled = path.replace(/\{(\w+)\}/g, (_, name: string) => PATH_VALUES[name] ?? name);
    return [query.length > 0 ? `${filled}?${query.join('&')}` : filled];
  });
}

/** What the market answers on each route that only reads. */
export async function answersOf(market: ServedMarket): Promise<Record<string, object>> {
  const answers: Record<string, object> = {};
  for (const path of [...pathsOf((await market.get<OpenApi>('/openapi.json')).body), ...BESIDES]) {
    const { status, text, body } = await market.get(path);
    if (status !== 200) throw new Error(`${path} answered ${status}: ${text}`);
    // A cursor is opaque.
    const { next, ...lasting } = body;
    answers[path] = lasting;
  }
  return answers;
}
