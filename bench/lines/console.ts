import { setMaxListeners } from 'node:events';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '@payapay/client';
import { toJson } from '@payapay/messages';
import { Dice } from '@payapay/testing/market';
import { whatIfOf } from '../../apps/console/src/api/look-ups';
import { type Read, READS, restAfter, TRADES_REST, withoutBlanks } from '../../apps/console/src/api/reads';
import { BOOKS_READS } from '../../apps/console/src/pages/books/reads';
import { GUARANTEE_READS } from '../../apps/console/src/pages/guarantee/reads';
import { Listening, OPERATOR_KEY, runScenario } from '../support/command-line';
import { exchange } from '../http/client';
import { type Line, secondsUntil, type Trial } from '../support/line';
import { dateOfDay, listingOf, PRODUCT } from '../support/market';

const [ACCOUNTS, BROKERS] = [100_000, 100];
const [WARM_UP, TIMED] = [300, 2000];
/** The symbol, and also the first account, so that one argument suits every read. */
const SHOWN = 'A0';
const SHOWN_BROKER = 'K0';

/** Every account holds a contract through a day end, and one in ten is called. */
function* market(): Generator<object> {
  const symbol = SHOWN;
  yield { type: 'DefineProduct', ...PRODUCT };
  yield { type: 'ListContract', ...listingOf({ symbol, basePrice: 1000, commands: [] }, 0) };
  for (let broker = 0; broker < BROKERS; broker++) {
    yield { type: 'RegisterBroker', broker: `K${broker}` };
    yield { type: 'PostCollateral', broker: `K${broker}`, amount: 10 ** 9 };
  }
  for (let n = 0; n < ACCOUNTS; n++) {
    const [account, side] = [`A${n}`, n % 2 === 0 ? 'buy' : 'sell'];
    yield { type: 'OpenAccount', account, broker: `K${n % BROKERS}` };
    yield { type: 'Deposit', account, amount: n % 10 === 9 ? 250 : 1_000_000 + n };
    yield { type: 'PlaceOrder', order: account, account, symbol, side, quantity: 1, price: 1000 };
  }
  yield { type: 'SetSettlementPrice', symbol, price: 1150 };
}

/** Arrays of 100: a deposit, which moves an account in the risk ranking, and orders from all over the market. */
function requests(): string[] {
  const dice = new Dice(1);
  const account = (): string => `A${10 * dice.between(0, ACCOUNTS / 10 - 1) + dice.between(0, 8)}`;
  const command = (order: string): object => ({
    ...{ type: 'PlaceOrder', order, account: account(), symbol: SHOWN, side: dice.chance(50) ? 'buy' : 'sell' },
    ...{ quantity: 1, price: dice.between(1145, 1155) },
  });
  return Array.from({ length: WARM_UP + TIMED }, (_, request) =>
    toJson([
      { type: 'Deposit', account: account(), amount: 1000 },
      ...Array.from({ length: 99 }, (_, n) => command(`${request}-${n}`)),
    ]),
  );
}

/** Those whose argument is no id of an account or a contract. */
const ARGUMENTS: Record<string, unknown> = {
  ...{ collateral: SHOWN_BROKER, progress: SHOWN_BROKER, pledges: undefined, waterfall: undefined },
  ...{ coveredBy: 1, defaults: 100, orders: undefined },
};

/** What every page polls, all at once: more than any one console asks. In a busy market, trades are renewed sooner. */
const POLLED: Read<unknown>[] = [
  ...[READS, GUARANTEE_READS, BOOKS_READS].flatMap((reads) =>
    Object.entries(reads).map(([name, read]) =>
      (read as (id: unknown) => Read<unknown>)(name in ARGUMENTS ? ARGUMENTS[name] : SHOWN),
    ),
  ),
  whatIfOf({ account: SHOWN }),
]
  .filter(({ every }) => every !== undefined)
  .map((read) => (read.path === READS.tape(SHOWN).path ? { ...read, every: TRADES_REST } : read));

async function poll(client: Client, read: Read<unknown>, signal: AbortSignal, waits: number[]): Promise<void> {
  while (!signal.aborted) {
    if (read.computed) await client.get('/v1/clock', {});
    const took = 1000 * (await secondsUntil(() => read.send(client, withoutBlanks(read.query ?? {}))));
    waits.push(took);
    await sleep(restAfter(read.every ?? 0, read.computed && took), undefined, { signal }).catch(() => undefined);
  }
}

/** Takes the pushed depth as a book's tab does, but drops its bytes, since a browser reads them on another machine. */
async function followBook(client: Client, signal: AbortSignal): Promise<void> {
  const { seq } = await client.get('/v1/depth/snapshot', { query: { symbol: SHOWN } });
  const bytes = await client.stream('/v1/depth', { query: { symbol: SHOWN, after: seq } });
  await bytes.pipeTo(new WritableStream(), { signal }).catch((error: unknown) => {
    if (!signal.aborted) throw error;
  });
}

const trial = (name: string, reads: Read<unknown>[]): Trial => ({
  name,
  async run({ scratch, prepared }) {
    cpSync(join(prepared, 'market'), scratch, { recursive: true });
    const server = await Listening.serve(scratch);
    const [bodies, closing, waits] = [requests(), new AbortController(), [] as number[]];
    await exchange(server.address, [toJson({ type: 'AdvanceClock', at: `${dateOfDay(1)} 10:00` })], 1);
    setMaxListeners(POLLED.length + 1, closing.signal);
    const client = new Client({ address: server.address, key: OPERATOR_KEY });
    const polling = Promise.all([
      ...reads.map((read) => poll(client, read, closing.signal, waits)),
      reads.length > 0 && followBook(client, closing.signal),
    ]);
    await exchange(server.address, bodies.slice(0, WARM_UP), 8);
    waits.length = 0;
    const { seconds, p99, refusals } = await exchange(server.address, bodies.slice(WARM_UP), 8);
    closing.abort();
    await polling;
    if (refusals > TIMED) throw new Error(`${refusals} commands were refused`);
    const besides = { 'p99, in ms': p99, 'reads a second': waits.length / seconds };
    return { value: (100 * TIMED) / seconds, besides, peakBytes: await server.stop() };
  },
});

export const consoleLine: Line = {
  name: 'console',
  describe: () => 'orders over HTTP in a market of 100,000 accounts, while all of the console’s pages poll at once',
  unit: 'commands a second',
  /** The first serving leaves the snapshots and the read model that a served market would have. */
  async prepare(folder) {
    const at = `${dateOfDay(0)} 10:00`;
    runScenario(
      Array.from(market(), (command) => ({ at, ...command })),
      join(folder, 'market'),
    );
    await (await Listening.serve(join(folder, 'market'))).stop();
  },
  subject: trial('with the console', POLLED),
  baseline: trial('without it', []),
  target: { atLeast: 0.9 },
};
