import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BARE_ROUTE, inSession, sendFlow, type Sending, setMarketUp } from '../http/live-flow';
import { Listening } from '../support/command-line';
import { flowName } from '../support/flow';
import type { Line, Sample } from '../support/line';
import { served, SINGLES } from './serve';

const ORDERS: Sending = { ...SINGLES, most: 50_000 };

const paceFile = (prepared: string): string => join(prepared, 'pace');

async function slowestOf(server: Listening, prepared: string): Promise<Sample> {
  const pace = Number(readFileSync(paceFile(prepared), 'utf8'));
  const { besides } = await sendFlow(server.address, { ...ORDERS, pace });
  return { value: besides?.['p99, in ms'] ?? NaN, besides: { 'sent a second': pace }, peakBytes: await server.stop() };
}

export const latencyLine: Line = {
  name: 'latency',
  describe: () => `the p99 of 50,000 single commands of ${flowName()}, at half of payapay's highest rate`,
  unit: 'ms from when each was due',
  async prepare(prepared) {
    const { value: highest } = await served(ORDERS).run({ scratch: join(prepared, 'market'), prepared });
    writeFileSync(paceFile(prepared), `${highest / 2}`);
  },
  subject: {
    name: 'payapay serve',
    async run({ scratch, prepared }) {
      const server = await Listening.serve(scratch, inSession());
      await setMarketUp(server.address);
      return slowestOf(server, prepared);
    },
  },
  baseline: {
    name: 'a bare route with one synced write',
    run: async ({ scratch, prepared }) =>
      slowestOf(await Listening.start([BARE_ROUTE, join(scratch, 'journal')]), prepared),
  },
  target: { atMost: 3 },
};
