import { ServedMarket, type ServedOptions } from '@payapay/testing/api';
import { listing, product, SUNDAY } from '../gateway/small-market';

export { listing, order, product, SUNDAY } from '../gateway/small-market';

/** One future, and account A at broker K1 and B at K2, each with 100,000 rials. */
export const OPENING = [
  product(),
  listing(),
  ...[
    ['A', 'K1'],
    ['B', 'K2'],
  ].flatMap(([account, broker]) => [
    { type: 'RegisterBroker', broker },
    { type: 'OpenAccount', account, broker },
    { type: 'Deposit', account, amount: 100_000 },
  ]),
];

export const moveTo = (at: string) => ({ type: 'AdvanceClock', at: at.includes(' ') ? at : `${SUNDAY} ${at}` });

/** The clock stands at 10:30 on Sunday, in continuous trading. */
export const servedMarket = (options: ServedOptions = {}) =>
  ServedMarket.start({ scenario: [moveTo('08:00'), ...OPENING, moveTo('10:30')], ...options });

export const deposit = (amount: number, account = 'A') => ({ type: 'Deposit', account, amount });

export const balanceOf = async (market: ServedMarket, account = 'A') =>
  (await market.get(`/v1/accounts/${account}`)).body.balance;

export const lastEntry = async (market: ServedMarket) => (await market.get('/v1/log/entries?limit=1')).body.last;

/** Every route, as the OpenAPI document lists it. */
export async function routesOf(market: ServedMarket) {
  const { paths } = (await market.get('/openapi.json', null)).body;
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({
      method,
      path,
      roles: operation['x-roles'],
      forAccountKeys: operation['x-account-keys'] === true,
      query: (operation.parameters ?? []).filter((each) => each.in === 'query').map(({ name }) => name) as string[],
    })),
  );
}

/** Each answer of these routes starts a process that reads the whole log. */
export const readsWholeLog = (path: string) => /^\/v1\/(audit\/|risk\/(?!accounts|brokers))/.test(path);

/** A path with its parameters filled in. */
export const filled = (path: string, values: Record<string, string>) =>
  path.replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(values[name] ?? '1'));

/** Reads a stream of server-sent events. `next` gives `undefined` once it has ended. */
export function eventsOf(response: Response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let text = '';
  return {
    async next() {
      for (;;) {
        const [whole, id, data] = /^[^]*?id: (\d+)\ndata: (.*)\n\n/.exec(text) ?? [];
        if (whole) {
          text = text.slice(whole.length);
          return { id: Number(id), ...JSON.parse(data) };
        }
        const { value, done } = await reader.read();
        if (done) return undefined;
        text += value;
      }
    },
    close: () => reader.cancel(),
  };
}
