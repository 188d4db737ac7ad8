import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Payapay, payapay } from '@payapay/testing/api';
import { ROOT } from '@payapay/testing/processes';
import { Scratch } from '@payapay/testing/contracts';

const scratch = new Scratch();
const started: Payapay[] = [];
const start = (args: string[], settings = {}) => started[started.push(new Payapay(args, settings)) - 1];

afterAll(async () => {
  await Promise.all(started.map((each) => each.stop('SIGKILL')));
  scratch.remove();
});

const me = async (address: string, key: string) =>
  (await fetch(`${address}/v1/me`, { headers: { authorization: `Bearer ${key}` } })).json();

it('makes a market and its keys, serves it once, keeps no key, and ends on SIGTERM with status 0', async () => {
  const data = scratch.path();
  const { stdout } = await payapay(['init', '--data', data]);
  expect(stdout).toMatch(/^pay_[\w-]{43}\n$/);
  const operator = stdout.trim();
  const auditor = (await payapay(['key', 'issue', '--role', 'auditor', '--name', 'eye', '--data', data])).stdout.trim();

  const server = start(['serve', '--data', data, '--port', '0', '--clock', 'simulated']);
  const url = await server.address();
  const live = (...args: string[]) => payapay(['key', ...args, '--url', url], { PAYAPAY_KEY: operator });
  const [second, issued] = await Promise.all([
    payapay(['serve', '--data', data, '--port', '0']),
    live('issue', '--role', 'broker', '--name', 'desk', '--broker', 'K1'),
  ]);
  expect(second).toMatchObject({ status: 2, stderr: expect.stringContaining('is in use by another payapay process') });
  const broker = issued.stdout.trim();
  expect(await me(url, broker)).toMatchObject({ name: 'desk', broker: 'K1' });
  expect(await me(url, auditor)).toMatchObject({ role: 'auditor' });
  await live('revoke', '--name', 'eye');
  expect((await live('list')).stdout).toMatch(/auditor +revoked +- +eye\nbroker +valid +- +desk \(K1\)\n$/);

  const { status, stderr } = await server.stop();
  expect(status).toBe(0);
  expect(
    stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).msg),
  ).toEqual(['Listening', 'Ready', 'Stopping']);
  const kept = stderr + readFileSync(join(data, 'payapay.db'), 'latin1');
  for (const key of [operator, auditor, broker]) expect(kept).not.toContain(key);

  const otherClock = await payapay(['serve', '--data', data, '--port', '0', '--clock', 'real']);
  expect(otherClock).toMatchObject({ status: 2, stderr: expect.stringContaining('has a simulated clock') });
  expect(await payapay(['init', '--data', data])).toMatchObject({ status: 2, stdout: '' });
});

it('serves the demo, whose curl line gets a fill, and names a port that is taken', async () => {
  const demo = start(['serve', '--demo', '--port', '0']);
  const address = await demo.address();
  const [, url, key, body] = /curl (\S+) -H 'Authorization: Bearer (\S+)' .* -d '(.*)'\n/.exec(demo.stdout);
  const response = await fetch(url, { method: 'POST', headers: { authorization: `Bearer ${key}` }, body });
  expect(await response.json()).toMatchObject({ accepted: true, status: 'filled', filled: '1' });

  const data = scratch.path();
  const rival = await payapay(['serve', '--data', data, '--port', new URL(address).port], {
    PAYAPAY_OPERATOR_KEY: key,
  });
  expect(rival).toMatchObject({ status: 2, stderr: expect.stringContaining('is taken; choose another with --port') });
  expect((await demo.stop('SIGINT')).status).toBe(0);
});

it('run --cluster gives the bytes and the last hash of an embedded run, and refuses a market that is in use', async () => {
  const settings = { PAYAPAY_KEY: 'a-key-from-the-environment' };
  const server = start(['serve', '--data', scratch.path(), '--port', '0', '--clock', 'simulated'], {
    PAYAPAY_OPERATOR_KEY: settings.PAYAPAY_KEY,
  });
  const [embedded, cluster, again] = [scratch.path(), scratch.path(), scratch.path()];
  const run = (out: string, ...flags: string[]) =>
    payapay(['run', join(ROOT, 'examples/demo.jsonl'), '--out', out, ...flags], settings);
  const through = ['--cluster', '--url', await server.address()];
  const [here, there] = await Promise.all([run(embedded), run(cluster, ...through)]);
  expect(here.stdout).toMatch(/The log ends at \d{4}:[0-9a-f]{64}\n/);
  expect(there).toEqual({ ...here, stdout: here.stdout.replace(embedded, cluster) });
  const tables = (folder: string) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.csv'))
      .map((file) => [file, readFileSync(join(folder, file), 'utf8')]);
  expect(tables(cluster)).toEqual(tables(embedded));

  expect(await run(again, ...through)).toMatchObject({ status: 2, stderr: expect.stringContaining('is in use') });
  expect(existsSync(again)).toBe(false);
});
