import { Sequencer } from '@payapay/apps/gateway';
import { Market } from '@payapay/apps/gateway/http';
import { OPERATOR } from '@payapay/apps/payapay';
import { serveMarket, type ServeSettings } from '@payapay/apps/payapay/serving';
import { momentOn } from '@payapay/kernel';
import type { Command } from '@payapay/messages';
import { GatewaySettings, ProcessSettings } from '@payapay/settings';
import { OPERATOR_KEY } from '../support/command-line';
import { type Line, type Sample, secondsUntil, type Trial } from '../support/line';
import { dateOfDay, listingOf, PRODUCT } from '../support/market';

const [BROKERS, CONTRACTS, BATCH] = [100, 10, 1000];
const IN_ORDERS = "an account's cost, in orders";
const PEAK = 'peak memory, in GB';

function* listings(): Generator<Command> {
  yield { type: 'DefineProduct', ...PRODUCT };
  for (let n = 0; n < CONTRACTS; n++) {
    yield { type: 'ListContract', ...listingOf({ symbol: `F${n}`, basePrice: 1000, commands: [] }, 0) };
    yield { type: 'SetSettlementPrice', symbol: `F${n}`, price: 1010n };
  }
  for (let n = 0; n < BROKERS; n++) {
    yield { type: 'RegisterBroker', broker: `K${n}` };
    yield { type: 'PostCollateral', broker: `K${n}`, amount: 10n ** 12n };
  }
}

const opening = (n: number): Command => ({ type: 'OpenAccount', account: `A${n}`, broker: `K${n % BROKERS}` });
const deposit = (n: number): Command => ({ type: 'Deposit', account: `A${n}`, amount: 1_000_000n });
const order = (n: number): Command => ({
  ...{ type: 'PlaceOrder', order: `${n}`, account: `A${n}`, symbol: `F${(n >> 1) % CONTRACTS}` },
  ...{ side: n % 2 === 0 ? 'buy' : 'sell', quantity: 10n, price: 1000n },
});

/** All that `payapay serve` runs, without the HTTP requests. Each account has traded that day, and the prices move. */
async function endDayOf(accounts: number, folder: string): Promise<Sample> {
  let now = momentOn(dateOfDay(0), '10:00');
  const settings: ServeSettings = {
    ...new ProcessSettings(),
    ...new GatewaySettings(),
    port: 0,
    logLevel: 'error',
    operatorKey: OPERATOR_KEY,
    graceSeconds: Infinity,
    wallClock: () => now,
  };
  const running = await serveMarket(folder, settings);
  await running.started;
  const [sequencer, market] = [running.server.get(Sequencer), running.server.get(Market)];
  const counts = (): Promise<{ totals: { dayEnds: number } }> => market.ask('reports', 'counts', {});
  async function send(commands: Command[]): Promise<void> {
    const replies = await sequencer.submit(commands.map((command) => ({ command, caller: OPERATOR })));
    const refusal = replies.find(({ accepted }) => !accepted);
    if (refusal) throw new Error(JSON.stringify(refusal));
  }
  async function forEachAccount(command: (n: number) => Command): Promise<void> {
    for (let first = 0; first < accounts; first += BATCH) {
      await send(Array.from({ length: BATCH }, (_, n) => command(first + n)));
    }
  }

  await send([...listings()]);
  await forEachAccount(opening);
  await forEachAccount(deposit);
  await counts();
  const ordering = await secondsUntil(() => forEachAccount(order).then(counts));

  now = momentOn(dateOfDay(0), '18:00');
  const value = await secondsUntil(async () => {
    await send([{ type: 'AdvanceClock' }]);
    if ((await counts()).totals.dayEnds !== 1) throw new Error('The day did not end');
    await running.stop();
  });
  return { value, besides: { [IN_ORDERS]: value / ordering, [PEAK]: (process.resourceUsage().maxRSS * 1024) / 1e9 } };
}

const trial = (accounts: number): Trial => ({
  name: `${accounts.toLocaleString('en-US')} accounts`,
  run: ({ scratch }) => endDayOf(accounts, scratch),
});

export const dayEndLine: Line = {
  name: 'day-end',
  describe: () => 'a day end over accounts that all hold a position, until its reports and snapshots are on disk',
  unit: 'seconds',
  mostRounds: 1,
  subject: trial(1_000_000),
  baseline: trial(100_000),
  target: { atMost: 12 },
  ceilings: { [IN_ORDERS]: 2, [PEAK]: 4 },
};
