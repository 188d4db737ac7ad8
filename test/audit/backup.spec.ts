import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { EventStoreLog } from '@payapay/adapters/eventstore';
import { SqliteLog } from '@payapay/adapters/sqlite';
import { sealText } from '@payapay/messages';
import { Scratch } from '@payapay/testing/contracts';
import { EventStoreStandIn } from '@payapay/testing/eventstore';
import { TestMarket } from '@payapay/testing/market';
import { entryWith, filesBelow, folderWith, payapay, smallMarket } from './support';

const scratch = new Scratch();
const backup = scratch.path('market.backup');
let market: TestMarket;
let last: string;

const endOf = async (...source: string[]) =>
  /ends at (\S+)/.exec((await payapay('audit', 'verify', ...source)).out)?.[1];

beforeAll(async () => {
  market = await TestMarket.run(smallMarket());
  last = sealText(market.host.head);
  await payapay('backup', '--data', await folderWith(scratch.path(), market.log.entries), '--to', backup);
});
afterAll(() => scratch.remove());

it('restores a backup with the same last hash', async () => {
  const folder = scratch.path();
  expect(await payapay('restore', backup, '--data', folder, '--seal', last)).toMatchObject({ status: 0 });
  expect(readdirSync(folder)).toEqual(['payapay.db']);
  expect(await endOf('--data', folder)).toBe(last);
});

it('backs up a log while entries are added to it, as a prefix of that log', async () => {
  const [live, file, { entries }] = [scratch.path(), scratch.path(), market.log];
  mkdirSync(live);
  const log = new SqliteLog(join(live, 'payapay.db'));
  await log.append(entries.slice(0, 30));
  const backingUp = payapay('backup', '--data', live, '--to', file);
  for (const entry of entries.slice(30)) await new Promise(setImmediate).then(() => log.append([entry]));
  expect(await backingUp).toMatchObject({ status: 0 });
  await log.close();
  expect(entries.slice(29).map(sealText)).toContain(await endOf('--export', file));
});

it('overwrites neither a backup nor a log', async () => {
  const folder = await folderWith(scratch.path(), market.log.entries.slice(0, 5));
  const before = [filesBelow(folder)['payapay.db'], readFileSync(backup)];
  const refusal = { status: 2, err: expect.stringContaining('never overwritten') };
  expect(await payapay('backup', '--data', folder, '--to', backup)).toMatchObject(refusal);
  expect(await payapay('restore', backup, '--data', folder)).toMatchObject(refusal);
  expect([filesBelow(folder)['payapay.db'], readFileSync(backup)]).toEqual(before);
});

it('restores nothing from a backup that is cut short, changed, or lacks a seal', async () => {
  const bytes = readFileSync(backup);
  const changed = gzipSync(gunzipSync(bytes).toString().replace('"amount":"1933"', '"amount":"1934"'));
  const cases: [Buffer, string[], string][] = [
    [bytes.subarray(0, -4), [], 'cut short'],
    [changed, [], `entry ${entryWith(market.log, 'MarginCalled')}:`],
    [bytes, ['--seal', `500:${'a'.repeat(64)}`], 'a seal names entry 500'],
  ];
  for (const [content, more, why] of cases) {
    const [file, folder] = [scratch.path(), scratch.path()];
    writeFileSync(file, content);
    expect(await payapay('restore', file, '--data', folder, ...more)).toMatchObject({
      status: 1,
      err: expect.stringContaining(why),
    });
    expect(existsSync(folder)).toBe(false);
  }
});

it('leaves no backup of a damaged log', async () => {
  const [folder, to] = [
    await folderWith(scratch.path(), market.log.entries.slice(0, 9).concat({ ...market.log.entries[9], text: '{}' })),
    scratch.path(),
  ];
  expect(await payapay('backup', '--data', folder, '--to', join(to, 'file'))).toMatchObject({
    status: 1,
    err: expect.stringContaining('entry 10'),
  });
  expect(readdirSync(to)).toEqual([]);
});

describe('with the EventStoreDB stand-in', () => {
  let standIn: EventStoreStandIn;
  beforeAll(async () => void (standIn = await EventStoreStandIn.start(scratch.path())));
  afterAll(() => standIn.goDown());

  async function clusterWith(name: string, entries: TestMarket['log']['entries']): Promise<string[]> {
    const log = new EventStoreLog({ url: standIn.url, market: name });
    await log.append(entries);
    await log.close();
    return ['--eventstore', standIn.url, '--market', name];
  }

  it('moves a market to a cluster and back, with the same last hash', async () => {
    const [cluster, file, folder] = [await clusterWith('moved', []), scratch.path(), scratch.path()];
    await payapay('restore', backup, ...cluster);
    expect(await endOf(...cluster)).toBe(last);
    expect(await payapay('audit', 'recompute', ...cluster)).toMatchObject({ status: 0 });
    await payapay('backup', ...cluster, '--to', file);
    await payapay('restore', file, '--data', folder);
    expect(await endOf('--data', folder)).toBe(last);
  });

  it('finishes a restore that was cut short', async () => {
    const cluster = await clusterWith('cut', market.log.entries.slice(0, 40));
    await payapay('restore', backup, ...cluster);
    expect(await endOf(...cluster)).toBe(last);
  });

  it("adds nothing to another market's stream", async () => {
    const other = (await TestMarket.run(smallMarket().slice(2, 4))).log.entries;
    const cluster = await clusterWith('other', other);
    expect(await payapay('restore', backup, ...cluster)).toMatchObject({
      status: 2,
      err: expect.stringContaining('that the backup lacks'),
    });
    expect(await endOf(...cluster)).toBe(sealText(other.at(-1)));
  });
});
