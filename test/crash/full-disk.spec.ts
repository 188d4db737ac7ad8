import { execFileSync, spawnSync } from 'node:child_process';
import { Payapay } from '@payapay/testing/api';
import { eventually } from '@payapay/testing/processes';
import { Scratch } from '@payapay/testing/contracts';
import { deposit, moveTo, OPENING } from '../api/market';

const KEY = 'a-key-from-the-environment';

/** A limit on the size of the server's files stands in for a full disk. `prlimit`, which sets it, is Linux's. */
const onLinux = spawnSync('prlimit', ['--version']).error ? it.skip : it;

onLinux('a full disk refuses commands clearly, and the market goes on once there is room', async () => {
  const scratch = new Scratch();
  const args = ['serve', '--data', scratch.path(), '--port', '0', '--clock', 'simulated'];
  const server = new Payapay(args, { PAYAPAY_OPERATOR_KEY: KEY });
  const room = (bytes: string) => execFileSync('prlimit', ['--pid', `${server.child.pid}`, `--fsize=${bytes}:`]);
  const call = async (path: string, body?: object, key?: string) => {
    const headers = { authorization: `Bearer ${KEY}`, ...(key && { 'idempotency-key': key }) };
    const init = { method: body ? 'POST' : 'GET', headers, body: JSON.stringify(body) };
    return (await fetch((await server.address()) + path, init)).json();
  };
  try {
    await call('/v1/commands', [moveTo('08:00'), ...OPENING]);
    room('1');
    expect(await call('/v1/commands', deposit(1), 'caught')).toMatchObject({
      type: 'urn:payapay:problem:outcome-unknown',
      detail: expect.stringMatching(/takes no entries.*disk.*same Idempotency-Key/),
    });
    expect(await call('/v1/commands', deposit(20))).toMatchObject({
      type: 'urn:payapay:problem:unavailable',
      detail: expect.stringMatching(/disk.*nothing was done/),
    });
    expect(await call('/ready')).toMatchObject({ status: 503 });
    expect(await call('/v1/accounts/A')).toMatchObject({ status: 503 });

    room('unlimited');
    await eventually(async () => expect(await call('/ready')).toEqual({ ready: true }));
    expect(await call('/v1/commands', deposit(1), 'caught')).toMatchObject({ accepted: true });
    await call('/v1/commands', [deposit(300), moveTo('23:00')]);
    expect(await call('/v1/accounts/A/days')).toMatchObject({ items: [{ balance: '100301' }] });
    expect((await server.stop()).status).toBe(0);
  } finally {
    await server.stop('SIGKILL');
    scratch.remove();
  }
});
