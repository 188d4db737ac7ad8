import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FileSnapshots } from '@payapay/adapters/files';
import { removeDatabase } from '@payapay/adapters/sqlite';
import { Scratch } from '@payapay/testing/contracts';
import { TestMarket } from '@payapay/testing/market';
import { eventually, kill } from '@payapay/testing/processes';
import { spawn } from 'node:child_process';
import { folderWith, forged, MAIN, payapay, smallMarket, spawned } from './support';

const KEY = 'a key for this test alone'.replaceAll(' ', '-');
const scratch = new Scratch();
const original = scratch.path();
let market: TestMarket;

beforeAll(async () => {
  const scenario = scratch.path();
  writeFileSync(
    scenario,
    smallMarket()
      .map((command) => JSON.stringify(command))
      .join('\n'),
  );
  [market] = await Promise.all([TestMarket.run(smallMarket()), spawned('run', scenario, '--out', original)]);
  // Serving it once leaves its snapshots, its index and its read model.
  await serve(original);
});
afterAll(() => scratch.remove());

function copy(): string {
  const folder = scratch.path();
  cpSync(original, folder, { recursive: true });
  return folder;
}

/** Starts `payapay serve`, and gives what it knows of the account A, or how it ended. */
async function serve(folder: string): Promise<object> {
  const child = spawn(process.execPath, [MAIN, 'serve', '--data', folder, '--port', '0'], {
    env: { PAYAPAY_OPERATOR_KEY: KEY },
  });
  let [out, err, closed] = ['', '', false];
  child.stdout.on('data', (text) => (out += text));
  child.stderr.on('data', (text) => (err += text));
  child.on('close', () => (closed = true));
  const get = async (path: string) => {
    const response = await fetch(/http:\S+/.exec(out)?.[0] + path, { headers: { authorization: `Bearer ${KEY}` } });
    expect(response.status).toBe(200);
    return response.json();
  };
  return eventually(async () =>
    closed
      ? { status: child.exitCode, err }
      : { now: await get('/v1/accounts/A'), days: await get('/v1/accounts/A/days') },
  ).finally(() => kill(child, 'SIGTERM'));
}

const REBUILT = { now: { balance: '1067', call: '1933' }, days: { items: [{ balance: '1067' }, { balance: '4973' }] } };

it("rebuilds damaged snapshots, index and read model, and then those of another market's log", async () => {
  const folder = copy();
  const snapshots = readdirSync(join(folder, 'snapshots')).map((name) => join(folder, 'snapshots', name));
  expect(snapshots).toHaveLength(6);
  for (const file of snapshots.slice(0, 4)) writeFileSync(file, readFileSync(file).subarray(0, -9));
  for (const name of ['index.db', 'reports.db']) writeFileSync(join(folder, name), 'no database'.repeat(500));
  expect(await serve(folder)).toMatchObject(REBUILT);

  cpSync(join(original, 'snapshots'), join(folder, 'snapshots'), { recursive: true });
  for (const suffix of ['', '-wal', '-shm']) rmSync(join(folder, `payapay.db${suffix}`), { force: true });
  await folderWith(folder, (await TestMarket.run(smallMarket(910))).log.entries);
  // A price of 910 leaves the 3 contracts 300 better off.
  expect(await serve(folder)).toMatchObject({
    now: { balance: '1367' },
    days: { items: [{ balance: '1367' }, { balance: '4973' }] },
  });
});

it('stops on a folder whose log is gone, and starts on one to which an older backup is restored', async () => {
  const [lost, restored, backup] = [copy(), copy(), scratch.path()];
  for (const folder of [lost, restored]) removeDatabase(join(folder, 'payapay.db'));
  expect(await serve(lost)).toMatchObject({ status: 1, err: expect.stringContaining('The log is empty, but') });

  const older = await TestMarket.run(smallMarket().slice(0, 10));
  await payapay('backup', '--data', await folderWith(scratch.path(), older.log.entries), '--to', backup);
  expect(await payapay('restore', backup, '--data', restored)).toMatchObject({ status: 0 });
  expect(await serve(restored)).toMatchObject({ now: { balance: '5000' } });
});

it('stops on a newer snapshot, a newer log and a damaged log, and names each', async () => {
  const newerSnapshot = copy();
  const store = new FileSnapshots(join(newerSnapshot, 'snapshots'));
  await store.save('margin', { ...(await store.load('margin')), version: 99, parts: [] });
  const newer = forged(market.log, (text, number) =>
    number === 9 ? text.replace(/"format":\d+/, '"format":99') : text,
  );
  const { entries } = market.log;
  const damaged = entries.with(19, { ...entries[19], text: `${entries[19].text} ` });
  const folders = [
    newerSnapshot,
    await folderWith(scratch.path(), newer.entries),
    await folderWith(scratch.path(), damaged),
  ];
  expect(await Promise.all(folders.map(serve))).toEqual(
    ['The snapshot of margin has version 99', 'Entry 9 has format 99', 'The log is damaged at entry 20'].map((why) => ({
      status: 1,
      err: expect.stringContaining(why),
    })),
  );
});
