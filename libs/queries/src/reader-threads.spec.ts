import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createLogger } from '@payapay/operations';
import { parsed, ReaderThreads } from '.';

const folder = mkdtempSync(join(tmpdir(), 'payapay-'));
const file = join(folder, 'job.js');
writeFileSync(file, 'exports.work = (input) => { while (input.endless); return JSON.stringify(input); };');

let threads: ReaderThreads;
beforeEach(() => (threads = new ReaderThreads(createLogger('test', 'error'))));
afterEach(() => threads.onModuleDestroy());
afterAll(() => rmSync(folder, { recursive: true }));

const run = async (input: object, budget = 60_000) =>
  parsed((await threads.run({ module: file, input }, budget)).bytes);

it('stops a job at its budget, and takes the next', async () => {
  await run({});
  await expect(run({ endless: true }, 100)).rejects.toThrow('stopped at its budget of 0.1 seconds');
  expect(await run({ balance: 1 })).toEqual({ balance: 1 });
});

it('works on the input as it was when asked, beside a job that never ends, which stopping then ends', async () => {
  const endless = run({ endless: true }).catch((error: unknown) => error);
  const account = { balance: 1 };
  const answer = run(account);
  account.balance = 2;
  expect(await answer).toEqual({ balance: 1 });
  await threads.onModuleDestroy();
  expect(await endless).toMatchObject({ kind: 'unavailable' });
});
