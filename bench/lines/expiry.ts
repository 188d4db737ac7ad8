import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { SqliteIndex, SqliteLog } from '@payapay/adapters/sqlite';
import type { Submission } from '@payapay/apps/gateway';
import { OPERATOR, startEmbedded } from '@payapay/apps/payapay';
import { TableWriter } from '@payapay/apps/reports';
import { momentOn, WEEKDAYS } from '@payapay/kernel';
import type { Command, ProductDefinition } from '@payapay/messages';
import type { Line, Trial } from '../support/line';

const LAST_DAY = '1402/01/20';
const BROKERS = 10;
const WARM_UP_HOLDERS = 4_000;
const BATCH = 1_000;

const TERMS = {
  asset: 'X',
  size: 10n,
  tick: 1n,
  sessions: [{ days: [...WEEKDAYS], open: '10:00', close: '15:00' }],
  margin: { method: 'fixed', amount: 1_000n },
  fees: { delivery: { broker: '0.0004', exchange: '0.001' } },
  delivery: { settleDay: 0, allocation: 'proRata' },
} satisfies Partial<ProductDefinition>;

function* listings(): Generator<Command> {
  const life = { firstDay: LAST_DAY, lastDay: LAST_DAY };
  yield { type: 'DefineProduct', product: 'F', rulebook: 'ime-futures', ...TERMS };
  yield { type: 'DefineProduct', product: 'O', rulebook: 'ime-options', ...TERMS, option: { assignment: 'tracking' } };
  yield { type: 'ListContract', symbol: 'F', product: 'F', ...life, basePrice: 1_000n };
  yield { type: 'ListContract', symbol: 'O', product: 'O', ...life, basePrice: 50n, right: 'call', strike: 950n };
  yield { type: 'RecordAssetPrice', asset: 'X', price: 1_020n };
  for (let broker = 0; broker < BROKERS; broker++) yield { type: 'RegisterBroker', broker: `K${broker}` };
}

/** Each pair trades 1 to 5 futures and as many calls. Some buyers stay silent, and some sellers have no goods. */
function* trading(holders: number): Generator<Command> {
  for (let pair = 0; pair < holders / 2; pair++) {
    const [buyer, seller, quantity] = [`B${pair}`, `S${pair}`, BigInt(1 + (pair % 5))];
    for (const [account, side] of [[seller, 'sell'] as const, [buyer, 'buy'] as const]) {
      yield { type: 'OpenAccount', account, broker: `K${pair % BROKERS}` };
      yield { type: 'Deposit', account, amount: 1_000_000n };
      yield { type: 'PlaceOrder', order: `F${account}`, account, symbol: 'F', side, quantity, price: 1_000n };
      yield { type: 'PlaceOrder', order: `O${account}`, account, symbol: 'O', side, quantity, price: 50n };
    }
    yield { type: 'GiveDeliveryNotice', account: seller, symbol: 'F' };
    if (pair % 7 > 0) yield { type: 'DepositAsset', account: seller, asset: 'X', units: 20n * quantity };
    if (pair % 3 > 0) yield { type: 'GiveDeliveryNotice', account: buyer, symbol: 'F' };
    yield { type: 'ExerciseOption', account: buyer, symbol: 'O', quantity };
  }
}

function* batchesAt(time: string, commands: Iterable<Command>): Generator<Submission[]> {
  const at = momentOn(LAST_DAY, time);
  let batch: Submission[] = [];
  for (const command of commands) {
    if (batch.push({ command, at, caller: OPERATOR }) < BATCH) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

/** Processor seconds, of all threads, from the last day's close until the log and the tables are on disk. */
async function expireIn(folder: string, holders: number): Promise<number> {
  const [log, index] = [new SqliteLog(join(folder, 'log.db')), new SqliteIndex(join(folder, 'index.db'))];
  const tables = new TableWriter(folder);
  const market = await startEmbedded({ ports: { log }, sequencer: { index }, followers: [tables] });
  const play = async (time: string, commands: Iterable<Command>): Promise<void> => {
    for (const batch of batchesAt(time, commands)) await market.sequencer.play(batch);
    await market.host.durable();
  };
  market.sequencer.open('simulated');
  await play('08:00', listings());
  await play('11:00', trading(holders));

  const before = process.cpuUsage();
  await play('23:00', [{ type: 'AdvanceClock' }]);
  const summary = await tables.close();
  const { user, system } = process.cpuUsage(before);

  await market.stop();
  index.close();
  await log.close();
  if (summary.deliveries !== 2 * holders)
    throw new Error(`${summary.deliveries} of ${2 * holders} positions were settled`);
  return (user + system) / 1e6;
}

const trial = (holders: number): Trial => ({
  name: `${holders.toLocaleString('en-US')} holders`,
  async run({ scratch }) {
    await expireIn(mkdtempSync(join(scratch, 'warm-up-')), WARM_UP_HOLDERS);
    return { value: await expireIn(scratch, holders) };
  },
});

export const expiryLine: Line = {
  name: 'expiry',
  describe: () => 'the last day end of a future and an option that every account holds, durable and with its tables',
  unit: 'processor seconds',
  subject: trial(100_000),
  baseline: trial(10_000),
  target: { atMost: 12 },
};
