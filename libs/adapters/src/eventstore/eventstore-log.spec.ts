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
const { username, password } = new URL(REAL || 'esdb://any:any@host');
const credentials = { username: username || 'any', password: password || 'any' };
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
    const event = (data: string, id: string = randomUUID()) => binaryEvent({ id, type: 'T', data: Buffer.from(data) });
    const append = (stream: string, expectedRevision, ...events) =>
      client.appendToStream(stream, events, { expectedRevision, credentials });

    async function revisionsOf(stream: string) {
      const revisions = [];
      for await (const { event } of client.readStream(stream)) revisions.push(event?.revision);
      return revisions;
    }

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

    it('shows nothing of a deleted stream, and takes a first event for it at its old revision', async () => {
      const stream = newMarket();
      await append(stream, NO_STREAM, event('a'), event('b'));
      await client.deleteStream(stream);
      await expect(revisionsOf(stream)).rejects.toMatchObject({ type: 'stream-not-found' });
      expect(await append(stream, NO_STREAM, event('c'))).toMatchObject({ nextExpectedRevision: 2n });
      await eventually(async () => expect(await revisionsOf(stream)).toEqual([2n]));
    });

    it.each([{ truncateBefore: 2 }, { maxCount: 1 }])('hides early events under %j, and takes more', async (limit) => {
      const stream = newMarket();
      await append(stream, NO_STREAM, event('a'), event('b'));
      await client.setStreamMetadata(stream, limit, { credentials });
      await append(stream, 1n, event('c'));
      expect(await revisionsOf(stream)).toEqual([2n]);
    });

    it('may hold an event that payapay did not write, which reads as damage at its number', async () => {
      const market = newMarket();
      await append(`${market}.log`, NO_STREAM, jsonEvent({ type: 'Other', data: { number: 1 } }));
      await expect(collect(readChain(new EventStoreLog({ url, market })))).rejects.toThrow('damaged at entry 1');
    });
  });

  describe('a stream that hides entries', () => {
    const open = (market: string, recheckMilliseconds?: number) =>
      new EventStoreLog({ url, market, recheckMilliseconds });
    const setMetadata = (metadata: object) => (stream: string) =>
      client.setStreamMetadata(stream, { ...metadata }, { credentials });

    it.each([
      ['was deleted', (stream: string) => client.deleteStream(stream)],
      ['has $tb set to 2', setMetadata({ truncateBefore: 2 })],
      ['has $maxCount set to 2', setMetadata({ maxCount: 2 })],
      ['has $maxAge set to 86400', setMetadata({ maxAge: 86_400 })],
    ])('as one that %s does, is neither read nor added to, by a new process or a running one', async (fault, spoil) => {
      const market = newMarket();
      const running = open(market, 0);
      await running.append(entriesFrom(1, 3));
      await spoil(`${market}.log`);
      const damage = `The log is damaged at entry 1: the stream ${market}.log ${fault}`;
      for (const log of [open(market), running]) {
        await expect(log.last()).rejects.toThrow(damage);
        await expect(collect(log.read(1))).rejects.toThrow(damage);
        await expect(log.append(entriesFrom(4, 1))).rejects.toThrow(damage);
      }
    });

    it('is whole again once its metadata is cleared', async () => {
      const market = newMarket();
      await open(market).append(entriesFrom(1, 3));
      await setMetadata({ maxCount: 2 })(`${market}.log`);
      await setMetadata({})(`${market}.log`);
      expect(await collect(open(market).read(1))).toEqual(entriesFrom(1, 3));
    });

    it('is known at once if it is deleted between two checks', async () => {
      const market = newMarket();
      const log = open(market, Infinity);
      await log.append(entriesFrom(1, 3));
      await client.deleteStream(`${market}.log`);
      await expect(collect(log.read(4))).rejects.toThrow('was deleted');
    });

    it('is known by the revision at which a first entry lands', async () => {
      const market = newMarket();
      const log = open(market, Infinity);
      await log.append(entriesFrom(1, 3));
      await client.deleteStream(`${market}.log`);
      await expect(log.append(entriesFrom(1, 2, 'anew'))).rejects.toThrow('EventStoreDB stored it as entry 4');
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
    await eventually(() => impatient.append(entriesFrom(1, 1)));
    standIn.mishaps.push('withholdReply');
    await expect(impatient.append(entriesFrom(2, 1))).rejects.toMatchObject({ type: 'deadline-exceeded' });
  });

  it('gives up on a read that is never answered', async () => {
    standIn.ignoresReads = true;
    await expect(impatient.last()).rejects.toThrow('EventStoreDB did not answer a read within 100 ms');
  });

  it.each([13, 14])('resumes a read that is dropped with code %i, however often, while it gets on', async (code) => {
    await log.append(entriesFrom(1, 300));
    standIn.drops.push(...[0, 40, 0, 0, 5, 5, 5, 5, 5].map((after) => ({ after, code })));
    expect(await collect(log.read(1))).toEqual(entriesFrom(1, 300));
    expect(standIn.drops).toEqual([]);
  });

  it('gives up on a read that is dropped again and again with nothing read', async () => {
    standIn.drops.push(...Array(4).fill({ after: 0, code: 14 }));
    await expect(log.last()).rejects.toThrow('The connection dropped');
  });

  it('reads the leader, though its address is that of a follower that is behind', async () => {
    const leader = await EventStoreStandIn.start(scratch.path());
    await new EventStoreLog({ url: leader.url, market: 'm' }).append(entriesFrom(1, 3));
    await log.append(entriesFrom(1, 2));
    standIn.leaderPort = leader.port;
    const entries = await collect(log.read(1)).finally(() => leader.goDown());
    expect(entries).toEqual(entriesFrom(1, 3));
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

describe('where the stand-in enforces ACLs', () => {
  let standIn: EventStoreStandIn;
  const urlOf = (login: string) => `${standIn.url.replace('//', `//${login}:any@`)}&connectionName=${login}`;
  const logOf = (login: string) => new EventStoreLog({ url: urlOf(login), market: 'm' });
  const clientOf = (login: string) => EventStoreDBClient.connectionString(urlOf(login));
  const DENIED = { type: 'access-denied' };

  beforeEach(async () => {
    standIn = await EventStoreStandIn.start(scratch.path());
    standIn.groups = { admin: ['$admins'], margin: ['payapay-writers'] };
  });
  afterEach(() => standIn.goDown());

  it('an auditor only reads, writers also append, and neither can delete or truncate the log', async () => {
    await logOf('gateway').append(entriesFrom(1, 1));
    await logOf('margin').append(entriesFrom(2, 1));
    await expect(logOf('auditor').append(entriesFrom(3, 1))).rejects.toMatchObject(DENIED);
    for (const client of ['auditor', 'gateway'].map(clientOf)) {
      await expect(client.deleteStream('m.log')).rejects.toMatchObject(DENIED);
      await expect(client.setStreamMetadata('m.log', { maxCount: 1 }, { credentials })).rejects.toMatchObject(DENIED);
    }
    expect(await collect(logOf('auditor').read(1))).toEqual(entriesFrom(1, 2));
  });

  it('what an admin has set stays, and the rest is added', async () => {
    const admin = clientOf('admin');
    await admin.setStreamMetadata('m.log', { owner: 'desk', acl: { writeRoles: ['gateway'] } }, { credentials });
    await logOf('gateway').append(entriesFrom(1, 1));
    expect((await admin.getStreamMetadata('m.log')).metadata).toEqual({
      owner: 'desk',
      acl: { writeRoles: ['gateway'], deleteRoles: ['$admins'], metaWriteRoles: ['$admins'] },
    });
  });

  it('a writer goes on where an admin has kept the metadata to admins', async () => {
    await clientOf('admin').setStreamMetadata('m.log', { acl: { metaWriteRoles: ['$admins'] } }, { credentials });
    await logOf('gateway').append(entriesFrom(1, 1));
    expect(await collect(logOf('gateway').read(1))).toEqual(entriesFrom(1, 1));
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
