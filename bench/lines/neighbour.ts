import { hash } from 'node:crypto';
import { Agent, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Command, toJson } from '@payapay/messages';
import { inSession, lifeFromYesterday } from '../http/live-flow';
import { Listening, OPERATOR_KEY } from '../support/command-line';
import type { Line, Sample, Trial } from '../support/line';
import { PRODUCT } from '../support/market';

const ORDERS = Number(process.env.BENCH_ORDERS ?? 3000);
/** The first orders warm the server up, and are not counted. */
const WARM_UP = 300;
const BETWEEN_ORDERS = 5;
/** Each holds an array of 1,000 commands, so together they offer more than the broker's queue takes. */
const CONNECTIONS = 24;

const agent = new Agent({ keepAlive: true, noDelay: true });
const keyOf = (broker: string): string => `the-key-of-${broker}`;

/** Gives the answer's status, and its text. */
function post(address: string, key: string, body: string, headers = {}): Promise<[number, string]> {
  return new Promise((resolve, reject) => {
    const options = { method: 'POST', agent, headers: { authorization: `Bearer ${key}`, ...headers } };
    request(`${address}/v1/commands`, options, (answer) =>
      resolve(text(answer).then((said) => [answer.statusCode ?? 0, said])),
    )
      .on('error', reject)
      .end(body);
  });
}

async function mustAccept(address: string, key: string, commands: Command | Command[]): Promise<void> {
  const [status, said] = await post(address, key, toJson(commands));
  if (status !== 200 || said.includes('"accepted":false')) throw new Error(`Not accepted: ${said}`);
}

const setUp = (): Command[] => [
  { type: 'DefineProduct', ...PRODUCT },
  { type: 'ListContract', symbol: 'F', product: PRODUCT.product, basePrice: 1000n, ...lifeFromYesterday() },
  ...['BUSY', 'QUIET'].flatMap((broker): Command[] => [
    { type: 'RegisterBroker', broker },
    { type: 'OpenAccount', account: `${broker}-1`, broker },
    { type: 'Deposit', account: `${broker}-1`, amount: 10n ** 13n },
    { type: 'IssueKey', name: broker, role: 'broker', broker, hash: hash('sha256', keyOf(broker)) },
  ]),
];

const bid = (order: string, account: string): Command => {
  return { type: 'PlaceOrder', order, account, symbol: 'F', side: 'buy', quantity: 1n, price: 990n };
};

/** 500 orders and their cancels, whose ids begin with `#`. */
const ARRAY = toJson(
  Array.from({ length: 500 }, (_, n): Command[] => [
    bid(`#-${n}`, 'BUSY-1'),
    { type: 'CancelOrder', order: `#-${n}` },
  ]).flat(),
);

/** Keeps the busy broker's queue full, and ignores `Retry-After`. Gives how many of its commands were answered. */
async function flood(address: string, until: AbortSignal): Promise<number> {
  let [sent, answered] = [0, 0];
  const keepSending = async (): Promise<void> => {
    while (!until.aborted) {
      const name = `${++sent}`;
      const [status] = await post(address, keyOf('BUSY'), ARRAY.replaceAll('#', name), { 'idempotency-key': name });
      if (status === 200) answered += 1000;
    }
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, keepSending));
  return answered;
}

/** How many milliseconds each of the quiet broker's orders waited for its reply, the shortest first. */
async function waitsAt(address: string): Promise<number[]> {
  const waits: number[] = [];
  for (let n = 0; n < WARM_UP + ORDERS; n++) {
    const start = performance.now();
    await mustAccept(address, keyOf('QUIET'), bid(`${n}`, 'QUIET-1'));
    if (n >= WARM_UP) waits.push(performance.now() - start);
    await sleep(BETWEEN_ORDERS);
  }
  return waits.sort((a, b) => a - b);
}

const quietBroker = (name: string, flooded: boolean): Trial => ({
  name,
  async run({ scratch }): Promise<Sample> {
    const server = await Listening.serve(scratch, inSession());
    await mustAccept(server.address, OPERATOR_KEY, setUp());
    const [done, start] = [new AbortController(), performance.now()];
    const [waits, answered] = await Promise.all([
      waitsAt(server.address).finally(() => done.abort()),
      flooded ? flood(server.address, done.signal) : 0,
    ]);
    const rate = (1000 * answered) / (performance.now() - start);
    agent.destroy();
    const [p50 = NaN, p99 = NaN] = [0.5, 0.99].map((share) => waits[Math.floor(share * waits.length)]);
    const besides = { 'p50, in ms': p50, ...(flooded && { "the busy broker's commands a second": rate }) };
    return { value: p99, besides, peakBytes: await server.stop() };
  },
});

export const neighbourLine: Line = {
  name: 'neighbour',
  describe: () => `${ORDERS} orders of one broker, one at a time, while another keeps its queue full`,
  unit: 'ms at p99',
  subject: quietBroker('beside a full queue', true),
  baseline: quietBroker('alone', false),
  target: { atMost: 3 },
};
