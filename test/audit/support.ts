import { execFile, type ExecFileOptions } from 'node:child_process';
import { hash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MemoryLog } from '@payapay/adapters/memory';
import { SqliteLog } from '@payapay/adapters/sqlite';
import { DECIDING_SERVICES } from '@payapay/apps/payapay';
import { Failure } from '@payapay/cli';
import { NO_HASH, type StoredEntry } from '@payapay/messages';
import { hashOf } from '@payapay/runtime';
import { built } from '@payapay/testing/processes';
import { CommanderError } from 'commander';
import { program } from '../../apps/payapay/src/program';

export const RULES = DECIDING_SERVICES.map(({ rules }) => rules);

export interface Outcome {
  status: number;
  out: string;
  err: string;
}

export const node = (words: string[], { input, ...options }: ExecFileOptions & { input?: string } = {}) =>
  new Promise<Outcome>((resolve) => {
    const child = execFile(
      process.execPath,
      words,
      { ...options, encoding: 'utf8', maxBuffer: 2 ** 28 },
      (error, out, err) => resolve({ status: error ? Number(error.code) : 0, out, err }),
    );
    child.stdin?.on('error', () => undefined).end(input);
  });

export const MAIN = built('apps/payapay/src/main.js');
export const spawned = (...words: string[]) => node([MAIN, ...words]);

async function inProcess(words: string[]): Promise<Outcome> {
  const outcome = { status: 0, out: '', err: '' };
  const spies = [
    jest.spyOn(console, 'log').mockImplementation((text) => (outcome.out += `${text}\n`)),
    jest.spyOn(process.stdout, 'write').mockImplementation((text) => Boolean((outcome.out += text))),
    jest.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((outcome.err += text))),
  ];
  try {
    await program().parseAsync(words, { from: 'user' });
  } catch (error) {
    if (!(error instanceof Failure || error instanceof CommanderError)) throw error;
    outcome.status = error instanceof Failure ? error.status : 2;
    outcome.err ||= error.message;
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
  return outcome;
}

let running: Promise<unknown> = Promise.resolve();

/** The command line without the cost of a process. Calls take turns, since they share this one's output. */
export function payapay(...words: string[]): Promise<Outcome> {
  const outcome = running.then(() => inProcess(words));
  running = outcome.catch(() => undefined);
  return outcome;
}

/** Every file below a folder, with the hash of its bytes. */
export const filesBelow = (folder: string): Record<string, string> =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((file) => [file.slice(folder.length + 1), hash('sha256', readFileSync(file))]),
  );

export async function folderWith(folder: string, entries: readonly StoredEntry[]): Promise<string> {
  mkdirSync(folder, { recursive: true });
  const log = new SqliteLog(join(folder, 'payapay.db'));
  await log.append(entries);
  await log.close();
  return folder;
}

/** What a careful forger leaves: changed entries, and a chain that is whole again. */
export function forged(log: MemoryLog, change: (text: string, number: number) => string): MemoryLog {
  let previous = NO_HASH;
  return new MemoryLog(
    log.entries.map(({ number, text: was }) => {
      const text = change(was, number).replace(/"previous":"\w+"/, `"previous":"${previous}"`);
      return { number, text, hash: (previous = hashOf(text)) };
    }),
  );
}

export const entryWith = (log: MemoryLog, part: string): number =>
  log.entries.findIndex(({ text }) => text.includes(part)) + 1;

const on = (at: string, ...commands: object[]) => commands.map((command) => ({ at, ...command }));
const order = (order: string, account: string, side: string, quantity: number, price: number) => ({
  type: 'PlaceOrder',
  ...{ order, account, symbol: 'GB', side, quantity, price },
});

/**
 * Two days of one future of size 10. On the first A buys 3 at 1,000 and 1 at 1,040 from B, so the price is 1,010. On
 * the second A sells 1 at 950 to C, and the committee sets 900, which leaves A under its minimum.
 */
export const smallMarket = (committeePrice = 900): object[] => [
  ...on(
    '1402/01/20 08:00',
    {
      type: 'DefineProduct',
      ...{ product: 'G', rulebook: 'ime-futures', asset: 'GOLD', size: 10, tick: 10 },
      sessions: [{ days: ['sat', 'sun', 'mon', 'tue', 'wed'], open: '10:00', close: '15:00' }],
      margin: { method: 'value', rate: '0.1', bracket: 100 },
      fees: { trade: { broker: '0.0004', exchange: '0.00025' } },
    },
    {
      type: 'ListContract',
      symbol: 'GB',
      product: 'G',
      firstDay: '1402/01/20',
      lastDay: '1402/03/01',
      basePrice: 1000,
    },
    { type: 'RegisterBroker', broker: 'K1' },
    { type: 'RegisterBroker', broker: 'K2' },
    { type: 'OpenAccount', account: 'A', broker: 'K1' },
    { type: 'OpenAccount', account: 'B', broker: 'K2' },
    { type: 'OpenAccount', account: 'کیان', broker: 'K2' },
    { type: 'Deposit', account: 'A', amount: 5000 },
    { type: 'Deposit', account: 'B', amount: 90_000 },
    { type: 'Deposit', account: 'کیان', amount: 90_000 },
  ),
  ...on('1402/01/20 11:00', order('a1', 'A', 'buy', 3, 1000), order('b1', 'B', 'sell', 3, 1000)),
  ...on('1402/01/20 12:00', order('b2', 'B', 'sell', 1, 1040), order('a2', 'A', 'buy', 1, 1040)),
  ...on('1402/01/21 11:00', order('c1', 'کیان', 'buy', 2, 950), order('a3', 'A', 'sell', 1, 950)),
  ...on(
    '1402/01/21 12:00',
    { type: 'CancelOrder', order: 'c1' },
    { type: 'Withdraw', account: 'کیان', amount: 500_000 },
  ),
  ...on('1402/01/21 15:30', { type: 'SetSettlementPrice', symbol: 'GB', price: committeePrice, reason: 'Minute 7' }),
];
