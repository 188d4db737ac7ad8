import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { SqliteIndex, SqliteLog } from '@payapay/adapters/sqlite';
import type { Submission } from '@payapay/apps/gateway';
import { OPERATOR, startEmbedded } from '@payapay/apps/payapay';
import { TableWriter } from '@payapay/apps/reports';
import type { Moment } from '@payapay/kernel';
import type { Command, EventType } from '@payapay/messages';
import type { Follower } from '@payapay/runtime';
import type { Trial } from './line';

const BATCH = 1_000;
const WARM_UP_SIZE = 4_000;

/** Commands that are sent at one time. */
export type Stage = readonly [at: Moment, commands: Iterable<Command>];

/** A market whose last stage is timed. */
export interface TimedMarket {
  setUp: Stage[];
  timed: Stage;
  /** The events that show that the timed stage did all its work, and how many. */
  yields: readonly [type: EventType, count: number];
}

function* batchesOf([at, commands]: Stage): Generator<Submission[]> {
  let batch: Submission[] = [];
  for (const command of commands) {
    if (batch.push({ command, at, caller: OPERATOR }) < BATCH) continue;
    yield batch;
    batch = [];
  }
  yield batch;
}

/** Processor seconds, of all threads, from the start of the timed stage until the log and the tables are on disk. */
async function timeIn(folder: string, { setUp, timed, yields: [type, wanted] }: TimedMarket): Promise<number> {
  const [log, index] = [new SqliteLog(join(folder, 'log.db')), new SqliteIndex(join(folder, 'index.db'))];
  const tables = new TableWriter(folder);
  let found = 0;
  const counter: Follower = {
    name: 'counter',
    restore: () => Promise.resolve(undefined),
    reset: () => (found = 0),
    // Each entry goes to the tables and is then counted, so that a long turn's are decoded only once.
    follow(entries) {
      for (const entry of entries) {
        tables.follow([entry]);
        for (const event of entry.events) if (event.type === type) found += 1;
      }
    },
  };
  const market = await startEmbedded({ ports: { log }, sequencer: { index }, followers: [counter] });
  const play = async (stage: Stage): Promise<void> => {
    for (const batch of batchesOf(stage)) await market.sequencer.play(batch);
    await market.host.durable();
  };
  market.sequencer.open('simulated');
  for (const stage of setUp) await play(stage);

  found = 0;
  const before = process.cpuUsage();
  await play(timed);
  await tables.close();
  const { user, system } = process.cpuUsage(before);

  await market.stop();
  index.close();
  await log.close();
  if (found !== wanted) throw new Error(`There were ${found} ${type} events, and not ${wanted}`);
  return (user + system) / 1e6;
}

/** Times the market of a size, after a small one to warm up. `noun` is what the size counts. */
export const timedTrial = (size: number, noun: string, marketOf: (size: number) => TimedMarket): Trial => ({
  name: `${size.toLocaleString('en-US')} ${noun}`,
  async run({ scratch }) {
    await timeIn(mkdtempSync(join(scratch, 'warm-up-')), marketOf(WARM_UP_SIZE));
    return { value: await timeIn(scratch, marketOf(size)) };
  },
});
