import { randomUUID } from 'node:crypto';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { PostgresLog } from '@payapay/adapters/postgres';
import { hashOf } from '@payapay/runtime';
import { collect, entriesFrom } from '@payapay/testing/contracts';
import { eventLogContract } from '@payapay/testing/contracts/event-log.contract';
import { PostgresServer } from '@payapay/testing/postgres';
import { eventually } from '@payapay/testing/processes';

let server: PostgresServer;
let market: string;
const opened: PostgresLog[] = [];

function open(url = server.url, timeoutMilliseconds?: number) {
  const log = new PostgresLog({ url, market, timeoutMilliseconds });
  opened.push(log);
  return log;
}

async function holding(count: number) {
  const log = open();
  await log.append(entriesFrom(1, count));
  return log;
}

beforeAll(async () => void (server = await PostgresServer.start()));
beforeEach(() => void (market = `test-${randomUUID()}`));
afterEach(() => Promise.all(opened.splice(0).map((log) => log.close())));
afterAll(() => server?.stop());

describe("the log's contract", () => eventLogContract(() => () => open()));

it('lets one of several first starts have entry 1 of an empty database, and tells the others so', async () => {
  const url = await server.addDatabase('fresh');
  const logs = Array.from({ length: 6 }, () => open(url));
  expect(await Promise.all(logs.map((log) => log.last()))).toEqual(logs.map(() => undefined));
  const results = await Promise.allSettled(logs.map((log, index) => log.append(entriesFrom(1, 2, `writer ${index}`))));
  const refusals = results.flatMap((result) => (result.status === 'rejected' ? [result.reason.message] : []));
  expect(refusals).toEqual(Array(5).fill('The next entry is not 1'));
  const winner = results.findIndex(({ status }) => status === 'fulfilled');
  expect(await collect(logs[0].read(1))).toEqual(entriesFrom(1, 2, `writer ${winner}`));
});

it('keeps the bytes in a database whose encoding has no Persian', async () => {
  const log = open(await server.addDatabase('latin', "ENCODING 'LATIN1' TEMPLATE template0"));
  const text = 'ضملی\u200c۷۰۰۰ \u0000 😀';
  await log.append([{ number: 1, hash: hashOf(text), text }]);
  expect((await log.last())?.text).toBe(text);
});

it('reads large entries a few megabytes at a time', async () => {
  const log = open();
  await log.append(entriesFrom(1, 20, 'x'.repeat(500_000)));
  const sizes = [];
  for await (const batch of log.read(1)) sizes.push(batch.length);
  // The ninth entry takes a page past 4 MiB.
  expect(sizes).toEqual([9, 9, 2]);
});

it.each([
  ["UPDATE payapay.log SET hash = ''", 'UPDATE is refused'],
  ['DELETE FROM payapay.entries', 'DELETE is refused'],
  ['TRUNCATE payapay.log', 'TRUNCATE is refused'],
  ['SET session_replication_role = replica; DELETE FROM payapay.log', 'DELETE is refused'],
  ["INSERT INTO payapay.log VALUES ('m', 1, 'by hand', 'text')", 'hash_is_of_bytes'],
  ['DROP TABLE payapay.log', 'other objects depend on it'],
])('refuses "%s", even to a superuser', async (statement, why) => {
  const log = await holding(2);
  await expect(server.administer(statement, 'payapay')).rejects.toThrow(why);
  expect(await collect(log.read(1))).toEqual(entriesFrom(1, 2));
});

it('is read by a login that may only read, and never looks empty to one that may not', async () => {
  await holding(2);
  await server.administer(`CREATE ROLE auditor LOGIN PASSWORD '${server.password}'`);
  await server.administer('ALTER ROLE auditor SET default_transaction_read_only = on');
  const auditor = open(server.urlOf('payapay', 'auditor'));
  await expect(auditor.last()).rejects.toThrow('permission denied');
  await server.administer(
    'GRANT USAGE ON SCHEMA payapay TO auditor; GRANT SELECT ON payapay.log TO auditor',
    'payapay',
  );
  expect(await collect(auditor.read(1))).toEqual(entriesFrom(1, 2));
  await expect(auditor.append(entriesFrom(3, 1))).rejects.toThrow('read-only');
});

it('never shows a password in an error', async () => {
  const wrong = server.url.replace(server.password, 'hunter2');
  const error = await open(wrong).last().catch(inspect);
  expect(error).toContain('password authentication failed');
  expect(error).not.toContain('hunter2');
});

it('takes no entry while the server has fsync off', async () => {
  const log = await holding(1);
  const setFsync = async (value: string) => {
    await server.administer(`ALTER SYSTEM SET fsync = ${value}`);
    await server.administer('SELECT pg_reload_conf()');
    await eventually(async () => expect(await server.administer('SHOW fsync')).toEqual([{ fsync: value }]));
  };
  await setFsync('off');
  await expect(
    open()
      .append(entriesFrom(2, 1))
      .finally(() => setFsync('on')),
  ).rejects.toThrow('has fsync off');
  expect(await collect(log.read(1))).toEqual(entriesFrom(1, 1));
});

describe('when the server', () => {
  it('drops the connection between two pages, a read goes on', async () => {
    const numbers = [];
    for await (const batch of (await holding(600)).read(1)) {
      numbers.push(...batch.map(({ number }) => number));
      await server.administer("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE usename = 'payapay'");
    }
    expect(numbers).toEqual(entriesFrom(1, 600).map(({ number }) => number));
  });

  it('is killed, nothing acknowledged is lost though its own default is not to wait, and the log never looks empty', async () => {
    const log = await holding(1);
    for (const entry of entriesFrom(2, 20)) await log.append([entry]);
    await server.goDown();
    await expect(log.last()).rejects.toThrow('ECONNREFUSED');
    await expect(log.append(entriesFrom(22, 1))).rejects.toThrow('ECONNREFUSED');
    await server.comeUp();
    await log.append(entriesFrom(22, 1));
    expect(await collect(log.read(1))).toEqual(entriesFrom(1, 22));
  });

  it('is frozen, every call ends, and an append that lands late is stored once', async () => {
    const [log, idle] = [open(server.url, 1000), open()];
    await eventually(() => log.last());
    await idle.append(entriesFrom(1, 1));
    server.freeze();
    try {
      await expect(log.append(entriesFrom(2, 1))).rejects.toThrow('timeout');
      await expect(log.last()).rejects.toThrow('timeout');
      await idle.close();
    } finally {
      server.thaw();
    }
    await log.append(entriesFrom(2, 1)).catch(() => undefined);
    await eventually(async () => expect(await collect(log.read(1))).toEqual(entriesFrom(1, 2)));
  });

  it('is a standby, which may be behind, it is not read', async () => {
    const [log, signal] = [await holding(1), join(server.dataFolder, 'standby.signal')];
    await server.goDown();
    writeFileSync(signal, '');
    await server.comeUp();
    await expect(log.last()).rejects.toThrow('is a standby');
    await server.goDown();
    rmSync(signal);
    await server.comeUp();
    expect(await log.last()).toEqual(entriesFrom(1, 1)[0]);
  });
});
