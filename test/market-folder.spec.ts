import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Payapay, payapay } from '@payapay/testing/api';
import { Scratch } from '@payapay/testing/contracts';
import { ROOT } from '@payapay/testing/processes';

const scratch = new Scratch();
afterAll(() => scratch.remove());

const [market, backup, bank, positions] = ['market', 'backup', 'bank.csv', 'positions.csv'].map((name) =>
  scratch.path(name),
);
const journalsIn = (folder: string): string[] => readdirSync(folder).filter((name) => /-(wal|shm)$/.test(name));

beforeAll(async () => {
  writeFileSync(bank, 'reference,amount\nunknown,1\n');
  writeFileSync(positions, 'account,symbol,position\nnobody,nothing,1\n');
  expect((await payapay(['run', join(ROOT, 'examples/demo.jsonl'), '--out', market])).status).toBe(0);
});

describe("SQLite's -wal and -shm files", () => {
  it('are not left by run', () => expect(journalsIn(market)).toEqual([]));

  // Neither file fits the market, so a reconciliation that has read the log exits with 1.
  it.each([
    ['reconcile bank', [bank], 1],
    ['reconcile positions', [positions], 1],
    ['audit verify', [], 0],
    ['audit export', ['--type', 'Deposit'], 0],
    ['backup', ['--to', backup], 0],
    ['key issue', ['--role', 'auditor', '--name', 'a'], 0],
    ['key list', [], 0],
  ])('are not left by %s', async (command, args, status) => {
    const ending = await payapay([...command.split(' '), ...args, '--data', market]);
    expect([ending.status, journalsIn(market)]).toEqual([status, []]);
  });

  it.each([
    ['init', []],
    ['restore', [backup]],
  ])('are not left by %s', async (command, args) => {
    const folder = scratch.path();
    expect([(await payapay([command, ...args, '--data', folder])).status, journalsIn(folder)]).toEqual([0, []]);
  });

  it('are not left by serve', async () => {
    const server = new Payapay(['serve', '--data', market, '--port', '0']);
    await server.address();
    expect([(await server.stop()).status, journalsIn(market)]).toEqual([0, []]);
  });
});
