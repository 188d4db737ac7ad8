import { MAX_ENTRY_BYTES } from '@payapay/messages';
import { type EventLog, hashOf } from '@payapay/runtime';
import { collect, entriesFrom } from './entries';

/** What every `EventLog` keeps to. `makeLog` makes a new, empty log, and gives the way to connect to it. */
export function eventLogContract(makeLog: () => () => EventLog) {
  let connect: () => EventLog;
  let log: EventLog;
  const opened: EventLog[] = [];
  const open = () => opened[opened.push(connect()) - 1];
  const all = () => collect(log.read(1));

  beforeEach(() => {
    connect = makeLog();
    log = open();
  });
  afterEach(() => Promise.all(opened.splice(0).map((each) => each.close())));

  it('is empty at first', async () => {
    await log.append([]);
    expect([await all(), await log.last(), await log.entry(1)]).toEqual([[], undefined, undefined]);
  });

  it('gives entries back by their numbers, which count from 1', async () => {
    const entries = entriesFrom(1, 4);
    await log.append(entries.slice(0, 1));
    await log.append(entries.slice(1));
    expect(await all()).toEqual(entries);
    expect(await collect(log.read(3))).toEqual(entries.slice(2));
    expect(await collect(log.read(5))).toEqual([]);
    expect(await collect(log.read(50))).toEqual([]);
    expect({ ...(await log.entry(2)) }).toEqual(entries[1]);
    expect({ ...(await log.last()) }).toEqual(entries[3]);
    expect([await log.entry(0), await log.entry(5)]).toEqual([undefined, undefined]);
  });

  it('keeps the hashed bytes as they are', async () => {
    const text = '{"b": 9007199254740993,  "a":"ضملی۷۰۰۰\u200c 😀 \\u0000", "a": 1.0}';
    await log.append([{ number: 1, hash: hashOf(text), text }]);
    expect((await log.last())?.text).toBe(text);
  });

  it('refuses to leave a gap', async () => {
    await expect(log.append(entriesFrom(2, 1))).rejects.toBeDefined();
    await log.append(entriesFrom(1, 1));
    await expect(log.append(entriesFrom(3, 1))).rejects.toBeDefined();
    expect(await all()).toEqual(entriesFrom(1, 1));
  });

  it.each([1, 2, 3])("refuses another writer's entry at number %i, which is taken", async (number) => {
    await log.append(entriesFrom(1, 3));
    await expect(open().append(entriesFrom(number, 1, 'other'))).rejects.toBeDefined();
    expect(await all()).toEqual(entriesFrom(1, 3));
  });

  it('stores nothing twice when an append is repeated, whole or with more after it', async () => {
    await log.append(entriesFrom(1, 2));
    await Promise.allSettled([log.append(entriesFrom(1, 2)), log.append(entriesFrom(2, 1))]);
    await expect(log.append(entriesFrom(2, 2))).rejects.toBeDefined();
    expect(await all()).toEqual(entriesFrom(1, 2));
  });

  it('lets exactly one of several writers have a number', async () => {
    const rivals = ['a', 'b', 'c', 'd'].map((name) => entriesFrom(1, 2, name));
    const results = await Promise.allSettled(rivals.map((entries) => open().append(entries)));
    const winners = rivals.filter((_, index) => results[index].status === 'fulfilled');
    expect(winners).toEqual([await all()]);
  });

  it('reads a long log in order, in batches that are never empty', async () => {
    const entries = entriesFrom(1, 1024);
    await log.append(entries);
    for await (const batch of log.read(1)) expect(batch.length).toBeGreaterThan(0);
    expect((await all()).map(({ hash }) => hash)).toEqual(entries.map(({ hash }) => hash));
  });

  it('takes a turn of several entries of the largest size', async () => {
    const entries = entriesFrom(1, 3, 'ی'.repeat((MAX_ENTRY_BYTES - 2) / 2));
    await log.append(entries);
    expect((await all()).map(({ text }) => hashOf(text))).toEqual(entries.map(({ hash }) => hash));
  });

  it('keeps what it acknowledged for the next connection', async () => {
    await log.append(entriesFrom(1, 2));
    await log.close();
    expect(await collect(open().read(1))).toEqual(entriesFrom(1, 2));
  });
}
