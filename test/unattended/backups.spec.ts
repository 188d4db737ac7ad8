import {
  mkdirSync,
  readdirSync,
  rmSync,
  type StatsFs,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import fs from 'node:fs/promises';
import { join } from 'node:path';
import { SqliteLog } from '@payapay/adapters/sqlite';
import { backUpAndVerify } from '@payapay/apps/audit/backup';
import { restore } from '@payapay/apps/audit/restore';
import { DAY, HOUR, MINUTE } from '@payapay/kernel';
import { diskOf } from '@payapay/operations';
import { BackupSettings, backupsOf, readSettings } from '@payapay/settings';
import { filesIn } from '@payapay/storage';
import { Scratch } from '@payapay/testing/contracts';
import { BackupSchedule } from '../../apps/gateway/src/http/backups/backup-schedule';
import { smallMarket } from '../gateway/small-market';

const scratch = new Scratch();
const logs: SqliteLog[] = [];
afterAll(async () => {
  await Promise.all(logs.map((log) => log.close()));
  scratch.remove();
});

/** A market's folder with hourly backups, of which two are kept, on a clock that starts at 06:00 UTC. */
async function scheduled(terms = {}, folder = scratch.path()) {
  const [market, data] = [await smallMarket(terms), scratch.path()];
  mkdirSync(data, { recursive: true });
  const log = logs[logs.push(new SqliteLog(filesIn(data).log)) - 1];
  await log.append(market.log.entries);
  const errors: string[] = [];
  const logger = { info: () => undefined, error: ({ error }) => errors.push(error) };
  const make = (job) => backUpAndVerify({ ...job, place: { data } }).then(() => ({}));
  const backups = {
    ...{ market, folder, data, log, errors, now: Date.UTC(2023, 3, 9, 6) },
    start: () => new BackupSchedule({ folder, interval: HOUR, keep: 2 }, log, make, logger, () => backups.now),
    async after(time: number, schedule: BackupSchedule) {
      backups.now += time;
      await schedule.runIfDue();
    },
    /** The hour and minute of each file. */
    times: () => readdirSync(folder).map((name) => name.slice(9, 13)),
  };
  return backups;
}

it('a backup is made at once and then each interval, the newest are kept, and they restore', async () => {
  const { market, log, folder, start, after, times } = await scheduled();
  const schedule = start();
  expect(schedule.age).toBe(Infinity);
  await after(0, schedule);
  await after(59 * MINUTE, schedule);
  expect([times(), schedule.age]).toEqual([['0600'], 59 * MINUTE]);

  const stored = market.log.entries.length;
  await market.endDay();
  await log.append(market.log.entries.slice(stored));
  await after(MINUTE, schedule);
  await after(HOUR, schedule);
  expect([times(), schedule.age]).toEqual([['0700', '0800'], 0]);
  const file = join(folder, readdirSync(folder)[1]);
  const { number, hash } = await log.last();
  expect(await restore(file, { data: scratch.path() }, [], true)).toContain(`to ${number}:${hash}`);
  expect(statSync(file).mode & 0o777).toBe(0o600);
});

it('a restart finds the last good backup, and does not wait for one that is dated ahead', async () => {
  const { start, after, times } = await scheduled();
  await after(0, start());
  const restarted = start();
  await after(10 * MINUTE, restarted);
  expect([times(), restarted.age]).toEqual([['0600'], 10 * MINUTE]);
  await after(-HOUR, restarted);
  await after(MINUTE, restarted);
  expect(times()).toEqual(['0510', '0600']);
});

it('a backup that fails its check is not kept, removes no other, and is tried again in five minutes', async () => {
  const { log, errors, start, after, times } = await scheduled();
  const schedule = start();
  await after(0, schedule);
  await after(HOUR, schedule);
  const last = await log.last();
  jest.spyOn(log, 'last').mockResolvedValueOnce({ ...last, hash: '0'.repeat(64) });
  await after(HOUR, schedule);
  await after(4 * MINUTE, schedule);
  expect([times(), schedule.failures, schedule.age]).toEqual([['0600', '0700'], 1, 64 * MINUTE]);
  expect(errors).toEqual([expect.stringContaining('The backup is not kept, since it fails its check')]);
  await after(MINUTE, schedule);
  expect(times()).toEqual(['0700', '0805']);
});

it("another log's backups and other files are neither counted nor removed, and an old partial one is", async () => {
  const lost = await scheduled();
  await lost.after(0, lost.start());
  const [theirs] = readdirSync(lost.folder);
  const ours = await scheduled({ tick: 5 }, lost.folder);
  writeFileSync(join(lost.folder, 'by-hand.backup'), '');
  for (const [name, age] of Object.entries({ old: 2 * DAY, new: HOUR })) {
    const partial = join(lost.folder, `.payapay-partial-${name}`);
    mkdirSync(partial);
    utimesSync(partial, new Date(ours.now - age), new Date(ours.now - age));
  }
  const schedule = ours.start();
  for (const time of [MINUTE, HOUR, HOUR]) await ours.after(time, schedule);
  expect(readdirSync(lost.folder)).toEqual([
    ...['.payapay-partial-new', theirs],
    ...['T070100Z', 'T080100Z'].map((time) => expect.stringContaining(time)),
    'by-hand.backup',
  ]);
});

it('no backup is begun without room for two of the last one, and a folder that is gone is made again', async () => {
  const { folder, errors, start, after, times } = await scheduled();
  const schedule = start();
  await after(0, schedule);
  // A sparse file, which takes no room.
  truncateSync(join(folder, readdirSync(folder)[0]), (await diskOf(folder)).free);
  await after(HOUR, schedule);
  expect([times(), errors]).toEqual([['0600'], [expect.stringContaining('twice the last backup')]]);
  rmSync(folder, { recursive: true });
  await after(5 * MINUTE, schedule);
  expect(times()).toEqual(['0705']);
});

it('even a first backup leaves its disk a reserve, and one that outgrows its room leaves no file', async () => {
  const { folder, data, log, errors } = await scheduled();
  const offered: number[] = [];
  const makeIn100Bytes = (job) => {
    offered.push(job.mostBytes);
    return backUpAndVerify({ ...job, place: { data }, mostBytes: 100 }).then(() => ({}));
  };
  const logger = { info: () => undefined, error: ({ error }) => errors.push(error) };
  const disk = jest.spyOn(fs, 'statfs').mockResolvedValue({ bsize: 2 ** 30, blocks: 100, bavail: 3 } as StatsFs);
  await new BackupSchedule({ folder, interval: HOUR, keep: 2 }, log, makeIn100Bytes, logger).runIfDue();
  disk.mockRestore();
  expect(offered).toEqual([2 * 2 ** 30]);
  expect(errors).toEqual(['The backup needs more than the 100 bytes that its disk can spare']);
  expect(readdirSync(folder)).toEqual([]);
});

it('a schedule without a folder is refused, since it would back up nothing', () => {
  const read = (environment) => backupsOf(readSettings(BackupSettings, {}, environment));
  expect(read({})).toBeUndefined();
  expect(read({ PAYAPAY_BACKUP_DIR: 'b' })).toEqual({ folder: 'b', interval: 6 * HOUR, keep: 12 });
  expect(() => read({ PAYAPAY_BACKUP_MINUTES: '60' })).toThrow('PAYAPAY_BACKUP_DIR is needed');
  expect(() => read({ PAYAPAY_BACKUP_DIR: 'b', PAYAPAY_BACKUP_KEEP: '0' })).toThrow('from 1 to');
});
