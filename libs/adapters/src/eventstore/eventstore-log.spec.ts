import { randomUUID } from 'node:crypto';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { binaryEvent, EventStoreDBClient, jsonEvent, NO_STREAM } from '@eventstore/db-client';
import { readChain } from '@payapay/runtime';
import { collect, entriesFrom, Scratch } from '@payapay/testing/contracts';
import { eventLogContract } from '@payapay/testing/contracts/event-log.contract';
import { EventStoreStandIn } from '@payapay/testing/eventstore';
import { eventually } from '@payapay/testing/processes';
import { EventStoreLog } from '.';

const REAL = process.env.EVENTSTORE_URL;
const scratch = new Scratch();
const newMarket = () => `test-${randomUUID()}`;
afterAll(() => scratch.remove());

describe(REAL ? 'on the server at EVENTSTORE_URL' : 'on the stand-in', () => {
  let standIn: EventStoreStandIn | undefined;
  let url: string;
  let client: EventStoreDBClient;

  beforeAll(async () => {
    url = REAL || (standIn = await EventStoreStandIn.start(scratch.path())).url;
    client = EventStoreDBClient.connectionString(url);
  });
  afterAll(async () => {
    await client.dispose();
    standIn?.goDown();
  });

  eventLogContract(() => {
    const market = newMarket();
    return () => new EventStoreLog({ url, market });
  });

  // What the log relies on. Run against a real server, these check the stand-in's likeness.
  describe('the server', () => {
    const { username, password } = new URL(REAL || 'esdb://any:any@host');
    const credentials = { username: username || 'any', password: password || 'any' };
    const event = (data: string, id: string = randomUUID()) => binaryEvent({ id, type: 'T', data: Buffer.from(data) });
    const append = (stream: string, expectedRevision, ...events) =>
      client.appendToStream(stream, events, { expectedRevision, credentials });

    it('counts revisions from 0, and refuses one that is too high or too low', async () => {
      const stream = newMarket();
      expect(await append(stream, NO_STREAM, event('a'), event('b'))).toMatchObject({ nextExpectedRevision: 1n });
      for (const wrong of [NO_STREAM, 0n, 2n]) {
        await expect(append(stream, wrong, event('c'))).rejects.toMatchObject({ type: 'wrong-expected-version' });
      }
    });

    it('takes known ids for a repeat without comparing their data', async () => {
      const [market, id] = [newMarket(), randomUUID()];
      await append(`${market}.log`, NO_STREAM, event('first', id), event('second'));
      expect(await append(`${market}.log`, NO_STREAM, event('other', id))).toMatchObject({ nextExpectedRevision: 0n });
      const stored = await collect(new EventStoreLog({ url, market }).read(1));
      expect(stored.map(({ text }) => text)).toEqual(['first', 'second']);
    });

    it('refuses an append of over 1 MiB', async () => {
      const halves = [event('x'.repeat(600_000)), event('x'.repeat(600_000))];
      await expect(append(newMarket(), NO_STREAM, ...halves)).rejects.toMatchObject({
        type: 'maximum-append-size-exceeded',
      });
    });

    it('may hold an event that payapay did not write, which reads as damage at its number', async () => {
      const market = newMarket();
      await append(`${market}.log`, NO_STREAM, jsonEvent({ type: 'Other', data: { number: 1 } }));
      await expect(collect(readChain(new EventStoreLog({ url, market })))).rejects.toThrow('damaged at entry 1');
    });
  });

  it('refuses a taken number even where the address turns the error off', async () => {
    const lenient = `${url}${url.includes('?') ? '&' : '?'}throwOnAppendFailure=false`;
    const log = new EventStoreLog({ url: lenient, market: newMarket() });
    await log.append(entriesFrom(1, 1));
    await expect(log.append(entriesFrom(1, 1, 'other'))).rejects.toThrow('The next entry is not 1');
  });
});

describe('when the stand-in fails', () => {
  let folder: string;
  let standIn: EventStoreStandIn;
  let log: EventStoreLog;
  let impatient: EventStoreLog;

  beforeEach(async () => {
    standIn = await EventStoreStandIn.start((folder = scratch.path()));
    log = new EventStoreLog({ url: standIn.url, market: 'm' });
    impatient = new EventStoreLog({ url: standIn.url, market: 'm', timeoutMilliseconds: 100 });
  });
  afterEach(async () => {
    await Promise.all([log.close(), impatient.close()]);
    standIn.goDown();
  });

  it.each([
    ['refuse', 0],
    ['loseReply', 2],
  ] as const)('stores a retried append once after "%s"', async (mishap, landed) => {
    standIn.mishaps.push(mishap);
    await expect(log.append(entriesFrom(1, 2))).rejects.toBeDefined();
    expect(await collect(log.read(1))).toHaveLength(landed);
    await log.append(entriesFrom(1, 2));
    expect(await collect(log.read(1))).toEqual(entriesFrom(1, 2));
  });

  it('gives up on an append that is never answered', async () => {
    standIn.mishaps.push('withholdReply');
    await expect(impatient.append(entriesFrom(1, 1))).rejects.toMatchObject({ type: 'deadline-exceeded' });
  });

  it('gives up on a read that is never answered', async () => {
    standIn.ignoresReads = true;
    await expect(impatient.last()).rejects.toThrow('EventStoreDB did not answer a read within 100 ms');
  });

  it("does not let one client's failure reject another's append", async () => {
    const other = await EventStoreStandIn.start(scratch.path());
    other.mishaps.push('loseReply');
    const results = await Promise.allSettled([
      new EventStoreLog({ url: other.url, market: 'm' }).append(entriesFrom(1, 1)),
      log.append(entriesFrom(1, 200)),
    ]);
    other.goDown();
    expect(results.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
  });

  it('never takes a server that is down for an empty log, and goes on once it is back', async () => {
    await log.append(entriesFrom(1, 2));
    standIn.goDown();
    await expect(collect(log.read(1))).rejects.toBeDefined();
    await expect(log.last()).rejects.toBeDefined();
    await expect(log.append(entriesFrom(3, 1))).rejects.toBeDefined();

    appendFileSync(join(folder, 'streams.jsonl'), '["m.log",[{"id":"cut short');
    standIn = await EventStoreStandIn.start(folder, standIn.port);
    await eventually(() => log.append(entriesFrom(3, 1)));
    expect(await collect(log.read(1))).toEqual(entriesFrom(1, 3));
  });
});

describe('an address', () => {
  it.each(['http://admin:hunter2@127.0.0.1:2113', 'esdb://admin:hunter2@127.0.0.1:port', ''])(
    'such as "%s" is refused without repeating its password',
    (url) => {
      expect(() => new EventStoreLog({ url, market: 'm' })).toThrow(/^An EventStoreDB address reads (?!.*hunter2)/);
    },
  );

  it('with TLS needs a user', () => {
    expect(() => new EventStoreLog({ url: 'esdb://127.0.0.1:2113', market: 'm' })).toThrow('needs USER:PASSWORD@');
  });
});
