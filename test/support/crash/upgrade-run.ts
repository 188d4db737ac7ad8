import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { once } from 'node:events';
import { rmSync, watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { SqliteLog } from '@payapay/adapters/sqlite';
import { readChain } from '@payapay/runtime';
import { Payapay } from '../api/command-line';
import { Dice } from '../market/dice';
import { STORED_KEYS, StoredMarket } from '../release';
import type { CrashPlan } from './crash-run';

const STORED = new StoredMarket('1.0.0', 'simulated');
const KILLS_OF_A_COPY = 4;

const ORDER = { type: 'PlaceOrder', symbol: 'GOLD1', quantity: 1, price: 1000 };
const NEXT_MONTH = [
  { type: 'AdvanceClock', at: '1402/02/23 11:00' },
  { ...ORDER, order: 'later offer', account: 'B', side: 'sell' },
  { ...ORDER, order: 'later bid', account: 'A', side: 'buy' },
];
const READS = ['/v1/seals', '/v1/accounts/A/days', '/v1/brokers/K1/executions'];

const serve = (folder: string): Payapay => new Payapay(['serve', '--data', folder, '--port', '0']);

async function ask(server: Payapay, path: string, commands?: object[]): Promise<string> {
  const headers = { authorization: `Bearer ${STORED_KEYS.operator}`, 'idempotency-key': 'next month' };
  const sent = commands && { method: 'POST', body: JSON.stringify(commands) };
  const response = await fetch(`${await server.address()}${path}`, { headers, ...sent });
  const text = await response.text();
  strictEqual(response.status, 200, text);
  return text;
}

async function hashesIn(folder: string): Promise<string[]> {
  const [log, hashes] = [new SqliteLog(join(folder, 'payapay.db'), { readOnly: true }), [] as string[]];
  for await (const entries of readChain(log)) hashes.push(...entries.map(({ hash }) => hash));
  await log.close();
  return hashes;
}

/** Starts a copy, and resolves once the process has first touched its folder. */
async function begin(folder: string): Promise<Payapay> {
  const [watcher, server] = [watch(folder), serve(folder)];
  await Promise.race([once(watcher, 'change'), server.address()]).finally(() => watcher.close());
  return server;
}

/** What a copy answers and holds a month later, and the milliseconds that it took to get there. */
async function goOn(folder: string): Promise<{ answers: string[]; hashes: string[]; took: number }> {
  const server = await begin(folder);
  try {
    const began = performance.now();
    const answers = [await ask(server, '/v1/commands', NEXT_MONTH)];
    const took = performance.now() - began;
    for (const path of READS) answers.push(await ask(server, path));
    strictEqual((await server.stop()).status, 0, 'SIGTERM did not end it with status 0');
    return { answers, hashes: await hashesIn(folder), took };
  } finally {
    await server.stop('SIGKILL');
  }
}

/**
 * Kills `payapay serve` while it takes over a folder of release 1.0.0: as it changes the layout, rebuilds what is kept
 * beside the log, and writes the first blocks. Each copy must then go on exactly as one that was never killed.
 */
export async function killUpgrades(plan: Omit<CrashPlan, 'clock'>): Promise<{ kills: number; beforeReady: number }> {
  const dice = new Dice(plan.seed);
  const { took, ...due } = await goOn(STORED.unpack(join(plan.folder, 'undisturbed')));
  const stored = await hashesIn(STORED.unpack(join(plan.folder, 'stored')));
  ok(due.hashes.length > stored.length, 'The market did not go on');
  deepStrictEqual(due.hashes.slice(0, stored.length), stored, 'The stored entries have changed');

  const tally = { kills: 0, beforeReady: 0 };
  while (tally.kills < plan.kills) {
    const folder = STORED.unpack(join(plan.folder, `${tally.kills}`));
    for (let kill = 0; kill < KILLS_OF_A_COPY && tally.kills < plan.kills; kill++, tally.kills++) {
      const server = await begin(folder);
      const sending = ask(server, '/v1/commands', NEXT_MONTH).catch(() => undefined);
      // Each kill of a copy comes later than the last, so that the first ones find it still to be upgraded.
      await sleep((took * (kill + dice.between(0, 100) / 100)) / KILLS_OF_A_COPY);
      if (!(await server.stop('SIGKILL')).stdout.includes('Listening')) tally.beforeReady += 1;
      await sending;
      plan.onKill?.();
    }
    const { answers, hashes } = await goOn(folder);
    deepStrictEqual({ answers, hashes }, due, `${folder} did not go on as an undisturbed copy does`);
    rmSync(folder, { recursive: true });
  }
  return tally;
}
