import { SqliteLog } from '@payapay/adapters/sqlite';
import type { Submission } from '@payapay/apps/gateway';
import { TableWriter } from '@payapay/apps/reports';
import { UsageError } from '@payapay/cli';
import { batchesOf, DAWN, timestampOf } from '@payapay/kernel';
import { type Entry, type Position, toJson } from '@payapay/messages';
import { BEGINNING, decodeNext, type Follower } from '@payapay/runtime';
import { filesIn } from '@payapay/storage';
import type { ApiClient } from '../remote/api-client';
import type { Engine } from './run-scenario';

/** A request stays well within the gateway's limits, and is answered within seconds. */
const MOST_COMMANDS = 200;
const MOST_BYTES = 512 * 1024;

async function insistOnEmpty(client: ApiClient): Promise<void> {
  const { kind, now } = await client.call((api) => api.get('/v1/clock'));
  const need = `--cluster needs an empty market with a simulated clock, and that at ${client.address}`;
  if (kind === 'real') throw new UsageError(`${need} has a real clock`);
  const lists = await Promise.all([
    client.call((api) => api.get('/v1/products')),
    client.call((api) => api.get('/v1/accounts')),
  ]);
  if (now !== timestampOf(DAWN) || lists.some(({ items }) => items.length > 0))
    throw new UsageError(`${need} is in use`);
}

function requestsOf(batch: Submission[]): Iterable<object[]> {
  const items = batch.map(({ command, at, line }) => ({
    ...command,
    at: at === undefined ? undefined : timestampOf(at),
    line,
  }));
  return batchesOf(items, (item) => Buffer.byteLength(toJson(item)), MOST_BYTES, MOST_COMMANDS);
}

/** Copies the market's log, checking its chain, and hands the tables whole turns. */
async function copyLog(client: ApiClient, log: SqliteLog, tables: Follower): Promise<void> {
  let [position, turn]: [Position, Entry[]] = [BEGINNING, []];
  for (;;) {
    const query = { after: position.number };
    const { entries } = await client.call((api) => api.get('/v1/log/entries', { query }));
    if (entries.length === 0) return;
    for (const stored of entries) {
      const entry = decodeNext(position, stored);
      position = entry;
      turn.push(entry);
      if (!entry.waiting) continue;
      tables.follow(turn);
      turn = [];
    }
    await log.append(entries);
  }
}

/** Runs a scenario through a running gateway. It is checked first, so that no folder is claimed for a run that cannot start. */
export async function clusterEngine(client: ApiClient): Promise<Engine> {
  await insistOnEmpty(client);
  return async (batches, folder) => {
    for await (const batch of batches) {
      for (const request of requestsOf(batch)) await client.call((api) => api.post('/v1/scenario', toJson(request)));
    }
    const [log, tables] = [new SqliteLog(filesIn(folder).log), new TableWriter(folder)];
    try {
      await copyLog(client, log, tables);
      return await tables.close();
    } finally {
      await log.close();
    }
  };
}
