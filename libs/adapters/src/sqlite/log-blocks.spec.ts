import { statSync } from 'node:fs';
import { collect, entriesFrom, Scratch } from '@payapay/testing/contracts';
import { closeDatabase, type Database, openDatabase, SqliteLog } from '.';

const scratch = new Scratch();
afterAll(() => scratch.remove());

/** A block is full at 262,144 characters, so it takes 27 of these. */
const long = (first: number, count: number) => entriesFrom(first, count, 'ضملی '.repeat(2000));

function inFile<Result>(file: string, work: (database: Database) => Result): Result {
  const database = openDatabase(file, { journal: 'durable', schema: '' });
  try {
    return work(database);
  } finally {
    closeDatabase(database);
  }
}

const rowsOf = (file: string) =>
  inFile(file, (database) => database.prepare('SELECT number, typeof(text) AS kind FROM entries').all()).map(
    ({ number, kind }) => (kind === 'blob' ? `to ${number}` : number),
  );

async function written(...appends: ReturnType<typeof long>[]) {
  const file = scratch.path();
  const log = new SqliteLog(file);
  for (const entries of appends) await log.append(entries);
  await log.close();
  return file;
}

async function readFrom(file: string, number: number) {
  const log = new SqliteLog(file, { readOnly: true });
  return collect(log.read(number)).finally(() => log.close());
}

function fileOfLayout1(entries: ReturnType<typeof long>) {
  const file = scratch.path();
  inFile(file, (database) => {
    database.exec('CREATE TABLE log (number INTEGER PRIMARY KEY, hash TEXT NOT NULL, text TEXT NOT NULL)');
    const insert = database.prepare('INSERT INTO log VALUES (?, ?, ?)');
    for (const { number, hash, text } of entries) insert.run(number, hash, text);
  });
  return file;
}

it.each([1, 20, 56])('makes the same blocks when entries come %i at a time', async (count) => {
  const entries = long(1, 56);
  const appends = Array.from({ length: Math.ceil(56 / count) }, (_, n) => entries.slice(n * count, (n + 1) * count));
  const file = await written(...appends);
  expect(rowsOf(file)).toEqual(['to 27', 'to 54', 55, 56]);
  expect(await readFrom(file, 1)).toEqual(entries);
});

it('finds each entry, and reads on from it, in a block or not', async () => {
  const entries = long(1, 56);
  const log = new SqliteLog(await written(entries.slice(0, 54)));
  expect(await log.last()).toEqual(entries[53]);
  await log.append(entries.slice(54));
  for (const number of [1, 26, 27, 28, 54, 55, 56]) {
    expect({ ...(await log.entry(number)) }).toEqual(entries[number - 1]);
    expect(await collect(log.read(number))).toEqual(entries.slice(number - 1));
  }
  expect([await log.entry(0), await log.entry(57)]).toEqual([undefined, undefined]);
  await log.close();
});

it('takes a fraction of the room of its entries', async () => {
  const entries = long(1, 270);
  expect(statSync(await written(entries)).size).toBeLessThan((270 * Buffer.byteLength(entries[0].text)) / 10);
});

it('gives a reader every entry once, though a block replaces those that it has read', async () => {
  const [file, entries] = [scratch.path(), long(1, 30)];
  const [writer, reader] = [new SqliteLog(file), new SqliteLog(file, { readOnly: true })];
  await writer.append(entries.slice(0, 10));
  const batches = reader.read(1);
  const { value: first } = await batches.next();
  await writer.append(entries.slice(10));
  expect([...first, ...(await collect(batches))].map((entry) => ({ ...entry }))).toEqual(entries);
  await Promise.all([reader.close(), writer.close()]);
});

it("leaves another connection's entries out of its blocks", async () => {
  const file = scratch.path();
  const [one, other] = [new SqliteLog(file), new SqliteLog(file)];
  await one.append(long(1, 2));
  await other.append(long(3, 1));
  await one.append(long(4, 27));
  await Promise.all([one.close(), other.close()]);
  expect(rowsOf(file)).toEqual([1, 2, 3, 'to 30']);
  expect(await readFrom(file, 1)).toEqual(long(1, 30));
});

it('keeps the loose entries if the commit that would replace them fails', async () => {
  const file = scratch.path();
  const log = new SqliteLog(file);
  await log.append(long(1, 26));
  const refuse = "CREATE TRIGGER full BEFORE INSERT ON entries BEGIN SELECT raise(ABORT, 'full'); END";
  inFile(file, (database) => database.exec(refuse));
  await expect(log.append(long(27, 1))).rejects.toMatchObject({ message: 'full' });
  expect(await collect(log.read(1))).toEqual(long(1, 26));
  inFile(file, (database) => database.exec('DROP TRIGGER full'));
  await log.append(long(27, 1));
  await log.close();
  expect(rowsOf(file)).toEqual(['to 27']);
});

it.each([
  ['is cut short', 'substr(text, 1, 100)'],
  ['is another block', '(SELECT text FROM entries WHERE number = 27)'],
])('names the first entry of a block that %s, after giving all before it', async (_, text) => {
  const file = await written(long(1, 56));
  inFile(file, (database) => database.exec(`UPDATE entries SET text = ${text} WHERE number = 54`));
  const log = new SqliteLog(file, { readOnly: true });
  const batches = log.read(1);
  expect((await batches.next()).value).toEqual(long(1, 27));
  await expect(batches.next()).rejects.toThrow('damaged at entry 28: its block, which ends with entry 54, cannot be');
  await log.close();
});

describe('a file of layout 1', () => {
  it('is read as it is', async () => {
    const file = fileOfLayout1(long(1, 30));
    expect(await readFrom(file, 1)).toEqual(long(1, 30));
    expect(inFile(file, (database) => database.prepare('SELECT number FROM log').all())).toHaveLength(30);
  });

  it('keeps its entries and goes on in blocks, and then tells a reader of the old table why it fails', async () => {
    const file = fileOfLayout1(long(1, 2));
    const log = new SqliteLog(file);
    await log.append(long(3, 28));
    await log.close();
    expect(rowsOf(file)).toEqual([1, 2, 'to 29', 30]);
    expect(await readFrom(file, 1)).toEqual(long(1, 30));
    expect(() => inFile(file, (database) => database.prepare('SELECT * FROM log'))).toThrow('this log has layout 2');
  });
});

it.each([true, false])('refuses a later layout (read-only: %s)', async (readOnly) => {
  const file = await written(long(1, 1));
  inFile(file, (database) => database.exec('PRAGMA user_version=3'));
  expect(() => new SqliteLog(file, { readOnly })).toThrow('layout 3, and this release of payapay reads up to layout 2');
});
