import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MemoryLog } from '@payapay/adapters/memory';
import { ReportsService } from '@payapay/apps/reports';
import { type Entry, toWire } from '@payapay/messages';
import { TestMarket } from '@payapay/testing/market';
import { commandsIn, flowName, loadFlow } from '../flow';
import { type Line, secondsOf, type Trial } from '../line';
import { dateOfDay, listingOf, PRODUCT, scenarioOf } from '../market';
import { peer } from '../peer';

/** About what one commit of a busy log hands over. */
const ENTRIES_AT_ONCE = 256;
const BROKERS = 100;

/** How long the service takes to follow a log from one of its entries on, with its read model in a file. */
async function secondsToFollow(entries: Entry[], from = 0): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), 'payapay-bench-'));
  const reports = new ReportsService({ file: join(folder, 'reports.db'), market: 'bench' }, { log: new MemoryLog() });
  try {
    reports.follow(entries.slice(0, from));
    return secondsOf(() => {
      for (let n = from; n < entries.length; n += ENTRIES_AT_ONCE)
        reports.follow(entries.slice(n, n + ENTRIES_AT_ONCE));
    });
  } finally {
    await reports.close();
    rmSync(folder, { recursive: true, force: true });
  }
}

export const reportsLine: Line = {
  name: 'reports',
  describe: () => `the reports service alone (read model and every topic's messages) following ${flowName()}`,
  unit: 'commands a second',
  subject: {
    name: 'reports',
    async run() {
      const flow = loadFlow();
      const { entries } = await TestMarket.run(Array.from(scenarioOf(flow), toWire));
      return { value: commandsIn(flow) / (await secondsToFollow(entries)) };
    },
  },
  baseline: peer,
  target: { atLeast: 1 / 10 },
};

/** Every account holds one contract, and the price moves. */
function* holders(count: number): Generator<object> {
  const [symbol, date] = ['F', dateOfDay(0)];
  yield toWire({ at: `${date} 08:00`, type: 'DefineProduct', ...PRODUCT });
  yield toWire({ type: 'ListContract', ...listingOf({ symbol, basePrice: 1000, commands: [] }, 0) });
  for (let broker = 0; broker < BROKERS; broker++) yield { type: 'RegisterBroker', broker: `K${broker}` };
  for (let n = 0; n < count; n++) {
    const [account, side] = [`A${n}`, n % 2 === 0 ? 'buy' : 'sell'];
    yield { at: `${date} 10:00`, type: 'OpenAccount', account, broker: `K${n % BROKERS}` };
    yield { type: 'Deposit', account, amount: 10_000 };
    yield { type: 'PlaceOrder', order: account, account, symbol, side, quantity: 1, price: 1000 };
  }
  yield { type: 'SetSettlementPrice', symbol, price: 1010 };
}

const dayEndOf = (accounts: number): Trial => ({
  name: `${accounts.toLocaleString('en')} accounts`,
  async run() {
    const { entries } = await TestMarket.run([...holders(accounts)]);
    const dayEnd = entries.findIndex(({ events }) => events[0]?.type === 'FixPrices');
    return { value: 1000 * (await secondsToFollow(entries, dayEnd)) };
  },
});

export const reportsDayEndLine: Line = {
  name: 'reports-day-end',
  describe: () => "the reports service's part of a day end in which every account holds a position",
  unit: 'milliseconds',
  subject: dayEndOf(100_000),
  baseline: dayEndOf(10_000),
  target: { atMost: 12 },
};
