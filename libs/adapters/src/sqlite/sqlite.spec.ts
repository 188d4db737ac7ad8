import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { collect, entriesFrom, Scratch } from '@payapay/testing/contracts';
import { eventLogContract } from '@payapay/testing/contracts/event-log.contract';
import { keyIndexContract } from '@payapay/testing/contracts/stores.contract';
import { closeDatabase, isMalformed, openDatabase, openDisposable, SqliteIndex, SqliteLog } from '.';

const scratch = new Scratch();
afterAll(() => scratch.remove());

/** Spoils the 16 KiB page of a closed database that holds a text, or the page at an index. */
function spoilPage(file: string, which: string | number): void {
  const [bytes, size] = [readFileSync(file), 16_384];
  const start = size * (typeof which === 'number' ? which : Math.floor(bytes.indexOf(which) / size));
  writeFileSync(file, bytes.fill(0xff, start, start + size));
}

it('knows damage that is met between rows, as it does at the first', () => {
  const file = scratch.path();
  const open = () => openDisposable(file, 1, { journal: 'bulk', schema: 'CREATE TABLE item (text)' });
  const written = open();
  for (let row = 0; row < 9; row++) written.prepare('INSERT INTO item VALUES (?)').run(`row${row}`.padEnd(5000));
  closeDatabase(written);
  spoilPage(file, 'row4');
  const database = open();
  const select = () => database.prepare('SELECT text FROM item');
  const meetsDamage = (read: () => unknown) => {
    try {
      return read();
    } catch (error) {
      return isMalformed(error);
    }
  };
  expect([meetsDamage(() => select().all()), meetsDamage(() => [...select().iterate()])]).toEqual([true, true]);
  closeDatabase(database);
});

it("syncs a durable database in full, through the drive's cache on macOS too", () => {
  const database = openDatabase(scratch.path(), { journal: 'durable', schema: '' });
  const settings = ['synchronous', 'fullfsync'].map((name) => ({ ...database.prepare(`PRAGMA ${name}`).get() }));
  closeDatabase(database);
  expect(settings).toEqual([{ synchronous: 2 }, { fullfsync: 1 }]);
});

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

  it('starts empty when only the page of its position is damaged', () => {
    const file = filled();
    spoilPage(file, 2);
    expect(reopened(file)).toEqual([undefined, undefined]);
  });

  it.each<[string, (index: SqliteIndex) => unknown]>([
    ['get', (index) => index.get('key')],
    ['add', (index) => index.add(new Map([['other', 'value']]), position)],
    ['clear', (index) => index.clear()],
  ])('never takes a name for unused once %s has met a damaged page, and starts empty the next time', (_, use) => {
    const file = filled();
    spoilPage(file, 1);
    const index = new SqliteIndex(file);
    expect(() => use(index)).toThrow('was damaged, and is dropped');
    expect(() => index.get('key')).toThrow('was damaged, and is dropped');
    index.close();
    expect(reopened(file)).toEqual([undefined, undefined]);
  });

  it('starts empty when its file is of another version', () => {
    const file = filled();
    closeDatabase(openDisposable(file, 99, { journal: 'bulk', schema: 'CREATE TABLE other (x)' }));
    expect(reopened(file)).toEqual([undefined, undefined]);
  });
});
