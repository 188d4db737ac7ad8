import { copyFileSync, writeFileSync } from 'node:fs';
import { collect, entriesFrom, Scratch } from '@payapay/testing/contracts';
import { eventLogContract } from '@payapay/testing/contracts/event-log.contract';
import { keyIndexContract } from '@payapay/testing/contracts/stores.contract';
import { closeDatabase, openDisposable, SqliteIndex, SqliteLog } from '.';

const scratch = new Scratch();
afterAll(() => scratch.remove());

describe('SqliteLog', () => {
  eventLogContract(() => {
    const file = scratch.path();
    return () => new SqliteLog(file);
  });

  it('leaves the whole log in its one file when closed', async () => {
    const [file, copy] = [scratch.path(), scratch.path()];
    const log = new SqliteLog(file);
    await log.append(entriesFrom(1, 3));
    await log.close();
    copyFileSync(file, copy);
    const copied = new SqliteLog(copy, { readOnly: true });
    expect(await collect(copied.read(1))).toEqual(entriesFrom(1, 3));
    await expect(copied.append(entriesFrom(4, 1))).rejects.toMatchObject({
      message: expect.stringMatching(/readonly/),
    });
    await copied.close();
  });

  it("syncs each commit in full and waits for a lock, neither of which is the driver's default", async () => {
    const file = scratch.path();
    await new SqliteLog(file).close();
    const reopened = new SqliteLog(file);
    const pragmas = ['journal_mode', 'synchronous', 'busy_timeout'].map((name) =>
      Object.values(reopened['database'].prepare(`PRAGMA ${name}`).get()),
    );
    await reopened.close();
    expect(pragmas.flat()).toEqual(['wal', 2, 5000]);
  });

  it('prepares no statement while it works, since each would hold memory until the loop yields', async () => {
    const log = new SqliteLog(scratch.path());
    const prepare = jest.fn();
    Object.defineProperty(log['database'], 'prepare', { value: prepare });
    await log.append(entriesFrom(1, 3));
    await Promise.all([collect(log.read(1)), log.entry(2), log.last()]);
    await log.close();
    expect(prepare).not.toHaveBeenCalled();
  });
});

describe('SqliteIndex', () => {
  const position = { number: 7, hash: 'h' };
  const reopened = (file: string) => {
    const index = new SqliteIndex(file);
    const found = [index.position()?.number, index.get('key')];
    index.close();
    return found;
  };
  const filled = () => {
    const file = scratch.path();
    const index = new SqliteIndex(file);
    index.add(new Map([['key', 'value']]), position);
    index.close();
    return file;
  };

  keyIndexContract(() => new SqliteIndex(scratch.path()));

  it('outlasts its process', () => expect(reopened(filled())).toEqual([7, 'value']));

  it('starts empty when its file is damaged', () => {
    const file = filled();
    writeFileSync(file, 'not a database'.repeat(100));
    expect(reopened(file)).toEqual([undefined, undefined]);
  });

  it('starts empty when its file is of another version', () => {
    const file = filled();
    closeDatabase(openDisposable(file, 99, { journal: 'solitary', schema: 'CREATE TABLE other (x)' }));
    expect(reopened(file)).toEqual([undefined, undefined]);
  });
});
