import { MemoryBus, MemoryLog, MemorySnapshots } from '@payapay/adapters/memory';
import { momentOf } from '@payapay/kernel';
import { type Entry, MAX_ENTRY_BYTES } from '@payapay/messages';
import { eventually } from '@payapay/testing/processes';
import { decodeEntry, hashOf, Host, type HostOptions, type Rules, Service, type SnapshotStore } from '.';

const AT = momentOf('1402/01/20 10:00:00.000');
const TOPIC = 'market.log';

/** Each toy service remembers the types of the events that it has followed. */
const toy = (name, decide?): Rules<string[]> => ({
  name,
  version: 2,
  initial: () => [],
  evolve: (seen, { type }) => void seen.push(type),
  decide,
});
const TOYS = {
  gateway: toy('gateway'),
  margin: toy('margin', function* (seen, { order, copies = 1 }) {
    for (let copy = 0; copy < copies; copy++) yield { type: 'CancelPassed', order, after: seen.length };
    if (order.startsWith('poison')) throw new Error('a broken invariant');
  }),
  matching: toy('matching', (_, { order }) => [{ type: 'OrderEnded', order: order.slice(0, 5) }]),
};
const ROUND = ['CancelOrder', 'CancelPassed', 'OrderEnded'];

type Options = Partial<HostOptions> & { names?: string[]; snapshots?: SnapshotStore };

let log: MemoryLog;
const hosts: Host[] = [];
beforeEach(() => void (log = new MemoryLog()));
afterEach(() => Promise.all(hosts.splice(0).map((host) => host.stop())));

function assemble({ names = Object.keys(TOYS), snapshots, ...options }: Options = {}) {
  const host = new Host({ log, ...options });
  const services = names.map((name) => new Service<string[]>(TOYS[name], snapshots));
  const folds = services.map((service) => jest.spyOn(service, 'fold'));
  const followed: Entry[] = [];
  for (const service of services) host.join(service);
  hosts.push(host);
  const open = (event) => host.openRound(AT, (opening) => void opening.add(event));
  return {
    host,
    open,
    followed,
    states: () => services.map(({ state }) => state),
    folded: () => folds.map(({ mock }) => mock.calls.length),
    follow: (restoredTo?) =>
      host.attach({ name: 'reports', restore: async () => restoredTo, reset() {}, follow: (e) => followed.push(...e) }),
    cancel: (order = 'A', copies?: number) => (open({ type: 'CancelOrder', order, copies }), host.durable()),
  };
}

async function started(options?: Options) {
  const process = assemble(options);
  await process.host.start();
  return process;
}

const entries = () => log.entries.map(decodeEntry);
const writers = () => entries().map(({ writer }) => writer);
const prefixOf = (count: number) => new MemoryLog(log.entries.slice(0, count));
const rewrite = (number: number, from: string, to: string, { rehash }) => {
  const { hash, text: before } = log.entries[number - 1];
  const text = before.replace(from, to);
  log.entries[number - 1] = { number, text, hash: rehash ? hashOf(text) : hash };
};

async function changeMargins(snapshots: SnapshotStore, change: object) {
  const { state, ...kept } = await snapshots.load('margin');
  await snapshots.save('margin', { ...kept, parts: [state], ...change });
}

/** Entries 1 to 3 are a round, 4 a day end, and 5 to 7 another round. */
async function twoDays(snapshots?: SnapshotStore, order = 'A') {
  const process = await started({ snapshots });
  await process.cancel(order);
  process.open({ type: 'DayEnded', date: '1402/01/20' });
  await process.cancel('B');
  await process.host.stop();
  return process.states();
}

describe('a round', () => {
  it('is a chain of turns that name who waits and which request each event answers', async () => {
    await (await started()).cancel('A', 2);
    expect(entries()).toMatchObject([
      { number: 1, writer: 'gateway', previous: '0'.repeat(64), first: 1, causes: [0], waiting: ['margin'] },
      { number: 2, writer: 'margin', previous: log.entries[0].hash, first: 2, causes: [1, 1], waiting: ['matching'] },
      { number: 3, writer: 'matching', previous: log.entries[1].hash, first: 4, causes: [2, 3], waiting: [] },
    ]);
    expect(entries()[1].events).toMatchObject([{ after: 1 }, { after: 2 }]);
  });

  it('is neither acknowledged nor shown to a follower before the log has it', async () => {
    const [process, acknowledged] = [assemble(), jest.fn()];
    process.follow();
    await process.host.start();
    const full = jest.spyOn(log, 'append').mockRejectedValue(new Error('disk full'));
    const reply = process.cancel().then(acknowledged);
    await eventually(() =>
      expect(process.host.status.current).toEqual({ state: 'stalled', cause: new Error('disk full') }),
    );
    expect([acknowledged.mock.calls, process.followed]).toEqual([[], []]);

    full.mockRestore();
    await reply;
    expect([process.followed.length, log.entries.length, process.host.status.current]).toEqual([
      3,
      3,
      { state: 'running' },
    ]);
  });

  it.each([1, 2, 3])('is stored once when %i of its entries land and the append fails', async (landing) => {
    const append = log.append.bind(log);
    jest.spyOn(log, 'append').mockImplementationOnce(async (group) => {
      await append(group.slice(0, landing));
      throw new Error('the reply is lost');
    });
    await (await started()).cancel();
    expect(writers()).toEqual(['gateway', 'margin', 'matching']);
  });

  it('stops the host before anything is appended if a service throws', async () => {
    const process = await started();
    const told: string[] = [];
    process.host.status.subscribe(({ state }) => told.push(state));
    await expect(process.cancel('poison')).rejects.toThrow('a broken invariant');
    await process.host.stop();
    expect([told, log.entries]).toEqual([['running', 'failed'], []]);
  });
});

describe('a long turn', () => {
  const longRound = async () => (await started()).cancel('€'.repeat(50_000), 8);

  it('spans entries within the limit in bytes, and only its last says who waits', async () => {
    await longRound();
    expect(writers()).toEqual(['gateway', 'margin', 'margin', 'margin', 'matching']);
    expect(entries().map(({ waiting }) => waiting)).toEqual([['margin'], undefined, undefined, ['matching'], []]);
    expect(Math.max(...log.entries.map(({ text }) => Buffer.byteLength(text)))).toBeLessThanOrEqual(MAX_ENTRY_BYTES);
  });

  it.each([1, 2, 3, 4])('cut after entry %i is decided again and finished with the same bytes', async (count) => {
    await longRound();
    const cut = prefixOf(count);
    const { host, states } = await started({ log: cut });
    await host.durable();
    expect(cut.entries.map(({ hash }) => hash)).toEqual(log.entries.map(({ hash }) => hash));
    expect(states()[1]).toHaveLength(1 + 8 + 8);
  });

  it('is stored in several appends if it is very long, and reaches a follower whole', async () => {
    const [{ host, cancel }, follow, append] = [assemble(), jest.fn(), jest.spyOn(log, 'append')];
    host.attach({ name: 'reports', restore: async () => undefined, reset() {}, follow });
    await host.start();
    const stored = cancel('x'.repeat(100_000), 60);
    expect(host.farAheadOfDisk).toBe(true);
    await stored;
    expect([append.mock.calls.length, host.farAheadOfDisk]).toEqual([3, false]);
    expect(follow.mock.calls.map(([batch]) => batch.at(-1).waiting)).toEqual([['margin'], []]);
  });

  describe('that pauses', () => {
    const LONG_ID = 'x'.repeat(100_000);

    it('lets other work in, and has the same bytes and events', async () => {
      await (await started()).cancel(LONG_ID, 20);
      const own = new MemoryLog();
      const { host, cancel, follow, followed } = assemble({ log: own, pausesLongTurns: true });
      follow();
      await host.start();
      void cancel(LONG_ID, 20);
      await new Promise(setImmediate);
      expect([host.midTurn, host.quiet]).toEqual([true, false]);
      await host.durable(log.entries.length);
      expect(own.entries).toEqual(log.entries);
      expect(followed).toMatchObject(entries().map(({ events, causes }) => ({ events, causes })));
      expect([host.midTurn, host.readsRestOn]).toEqual([false, 1]);
    });

    it('appends nothing of its round if it then throws', async () => {
      const { cancel } = await started({ pausesLongTurns: true });
      await expect(cancel(`poison${LONG_ID}`, 10)).rejects.toThrow('a broken invariant');
      expect(log.entries).toEqual([]);
    });

    it('is finished and stored before the host stops', async () => {
      const { host, cancel } = await started({ pausesLongTurns: true });
      await Promise.all([cancel(LONG_ID, 10), host.stop()]);
      expect(entries().at(-1)).toMatchObject({ number: 12, waiting: [] });
    });
  });

  it('counts for no other service until it is whole', async () => {
    await longRound();
    const { host, states } = await started({ log: prefixOf(3), names: ['matching'] });
    expect([states(), host.head.number, host.quiet]).toEqual([[['CancelOrder']], 1, false]);
  });
});

describe('rebuilding', () => {
  it('folds the whole log, and decides and writes nothing', async () => {
    await twoDays();
    const decide = jest.spyOn(Service.prototype, 'decide');
    const { host, states } = await started();
    expect(decide).not.toHaveBeenCalled();
    decide.mockRestore();
    expect(states()[1]).toEqual([...ROUND, 'DayEnded', ...ROUND]);
    expect([host.head.number, host.durableTo, host.quiet]).toEqual([7, 7, true]);
  });

  it("folds only what follows the last day end's snapshot", async () => {
    const snapshots = new MemorySnapshots();
    const before = await twoDays(snapshots);
    const { states, folded } = await started({ snapshots });
    expect([states(), folded()]).toEqual([before, [3, 3, 3]]);
  });

  it('has a snapshot of the day end, captured only once that is stored', async () => {
    const snapshots = new MemorySnapshots();
    const { host, open } = await started({ snapshots });
    const capture = jest.spyOn(Service.prototype, 'checkpoint');
    open({ type: 'DayEnded', date: '1402/01/20' });
    const unstored = [capture.mock.calls.length, host.farAheadOfDisk];
    await host.stop();
    capture.mockRestore();
    expect([unstored, host.farAheadOfDisk]).toEqual([[0, true], false]);
    expect((await snapshots.load('margin')).position.number).toBe(1);
  });

  it.each([
    ['that waits for it', true],
    ['that does not', false],
  ])('has the day end in a snapshot of many parts, with a round after it %s', async (_, waits) => {
    const snapshots = new MemorySnapshots();
    const save = snapshots.save.bind(snapshots);
    jest.spyOn(snapshots, 'save').mockImplementation((...args) => new Promise(setImmediate).then(() => save(...args)));
    const { host, open, cancel, states } = await started({ snapshots });
    for (let line = 0; line < 1000; line++) states()[1].push('x'.repeat(1000));
    open({ type: 'DayEnded', date: '1402/01/20' });
    await host.durable();
    expect(host.farAheadOfDisk).toBe(true);
    if (waits) await host.diskProgress();
    expect(host.farAheadOfDisk).toBe(!waits);
    await cancel();
    await host.stop();
    expect((await started({ snapshots })).states()).toEqual(states());
  });

  it('that had to pass a day end leaves a snapshot, so that the next start folds nothing', async () => {
    const [states, snapshots] = [await twoDays(), new MemorySnapshots()];
    await (await started({ snapshots })).host.stop();
    const again = await started({ snapshots });
    expect([again.states(), again.folded()]).toEqual([states, [0, 0, 0]]);
  });

  it('gives a follower only what it lacks', async () => {
    await twoDays();
    const process = assemble();
    process.follow(log.entries[4]);
    await process.host.start();
    expect(process.followed.map(({ number }) => number)).toEqual([6, 7]);
  });

  it.each([
    ['of an older version', { version: 1 }],
    ['damaged', { parts: [Buffer.from('rubbish')] }],
    ['of another log', { position: { number: 4, hash: 'f'.repeat(64) } }],
  ])('drops a snapshot that is %s, and that one alone', async (_, change) => {
    const snapshots = new MemorySnapshots();
    const before = await twoDays(snapshots);
    await changeMargins(snapshots, change);
    const { states, folded } = await started({ snapshots });
    expect([states(), folded()]).toEqual([before, [3, 7, 3]]);
  });

  describe('on a log that is shorter than a snapshot says', () => {
    /** The snapshots stand at entry 4. */
    async function cutTo(length: number) {
      const snapshots = new MemorySnapshots();
      await twoDays(snapshots);
      log.entries.length = length;
      return snapshots;
    }

    it.each([
      [0, 'is empty'],
      [3, 'ends at entry 3'],
    ])('is refused with %i entries, and changes nothing', async (length, words) => {
      const snapshots = await cutTo(length);
      await expect(started({ snapshots })).rejects.toThrow(
        new RegExp(`^The log ${words}, but what \\w+ kept here goes up to entry 4.*RESTORED_TO=${length}$`),
      );
      expect([log.entries.length, (await snapshots.load('margin')).position.number]).toEqual([length, 4]);
    });

    it("is refused even if the snapshot is an earlier release's", async () => {
      const snapshots = await cutTo(0);
      await changeMargins(snapshots, { version: 1 });
      await expect(started({ snapshots, names: ['margin'] })).rejects.toThrow('The log is empty');
    });

    it('goes on once told of the restore, and need not be told twice', async () => {
      const snapshots = await cutTo(3);
      const fromLog = (await started()).states();
      await (await started({ snapshots, restoredTo: 3 })).host.stop();
      expect((await started({ snapshots })).states()).toEqual(fromLog);
    });

    it('is refused if the log is shorter than the restore that it is told of', async () => {
      await expect(started({ snapshots: await cutTo(0), restoredTo: 3 })).rejects.toThrow('The log is empty');
    });
  });

  it("refuses a newer release's snapshot by name", async () => {
    const snapshots = new MemorySnapshots();
    await twoDays(snapshots);
    await changeMargins(snapshots, { version: 3 });
    await expect(started({ snapshots })).rejects.toThrow(
      'The snapshot of margin has version 3, and this release of payapay reads up to version 2: upgrade',
    );
  });

  it("refuses a newer release's entry by name", async () => {
    await twoDays();
    rewrite(7, '"format":1', '"format":2', { rehash: true });
    await expect(started()).rejects.toThrow('Entry 7 has format 2, and this release of payapay reads up to format 1');
  });

  it.each([
    ['2: its bytes do not have the hash', () => rewrite(2, '"A"', '"Z"', { rehash: false })],
    ['3: it does not carry the hash of entry 2', () => rewrite(2, '"A"', '"Z"', { rehash: true })],
    ['2: it cannot be read', () => rewrite(2, '"events":[', '"events":', { rehash: true })],
    ['2: it calls itself entry 9', () => rewrite(2, '"number":2', '"number":9', { rehash: true })],
    ['2: it is missing', () => log.entries.splice(1, 1)],
  ])('stops at damage to entry %s', async (fault, damage) => {
    await twoDays();
    damage();
    const { host } = assemble();
    await expect(host.start()).rejects.toThrow(`The log is damaged at entry ${fault}`);
    expect([host.status.current.state, host.quiet]).toEqual(['failed', false]);
  });

  it('stops at damage to the very entry that the snapshots name', async () => {
    const snapshots = new MemorySnapshots();
    await twoDays(snapshots);
    rewrite(4, '"first":4', '"first":5', { rehash: false });
    await expect(started({ snapshots })).rejects.toThrow('The log is damaged at entry 4');
  });

  it('goes on when a snapshot cannot be kept', async () => {
    const snapshots = new MemorySnapshots();
    jest.spyOn(snapshots, 'save').mockRejectedValue(new Error('disk full'));
    await twoDays(snapshots);
    expect(log.entries).toHaveLength(7);
  });

  it("keeps the other services' snapshots when one cannot be kept", async () => {
    const snapshots = new MemorySnapshots();
    jest.spyOn(snapshots, 'save').mockRejectedValueOnce(new Error('disk full'));
    await twoDays(snapshots);
    expect(await snapshots.load('matching')).toMatchObject({ position: { number: 4 } });
  });
});

describe('stopping', () => {
  it('stores what has been decided', async () => {
    const { host, cancel } = await started();
    await Promise.all([cancel(), host.stop()]);
    expect(log.entries).toHaveLength(3);
  });

  it('does not wait for a log that goes down, and acknowledges nothing', async () => {
    const { host, cancel } = await started();
    jest.spyOn(log, 'append').mockRejectedValue(new Error('down'));
    await Promise.all([expect(cancel()).rejects.toThrow('Stopped before the log had the entry'), host.stop()]);
  });

  it('during a rebuild takes no turn afterwards', async () => {
    await twoDays();
    const cut = prefixOf(1);
    const { host } = assemble({ log: cut });
    await Promise.all([host.start(), host.stop()]);
    expect([host.status.current.state, host.head.number, cut.entries.length]).toEqual(['stopped', 0, 1]);
  });
});

describe('processes that share a log', () => {
  let bus: MemoryBus;
  beforeEach(() => void (bus = new MemoryBus()));

  const NEVER = 3_600_000;
  const sharing = (pollMilliseconds: number, ...names: string[]) =>
    Promise.all(names.map((name) => started({ names: [name], sharing: { bus, topic: TOPIC, pollMilliseconds } })));
  async function embeddedHashes() {
    const alone = new MemoryLog();
    await (await started({ log: alone })).cancel();
    return alone.entries.map(({ hash }) => hash);
  }
  async function playsAsEmbedded([gateway]) {
    await gateway.cancel();
    await gateway.host.durable(3);
    expect(log.entries.map(({ hash }) => hash)).toEqual(await embeddedHashes());
  }

  it('write the same bytes as one process does', async () => {
    await playsAsEmbedded(await sharing(NEVER, 'gateway', 'margin', 'matching'));
  });

  it('write each turn once when a service has two copies, and both go on', async () => {
    const processes = await sharing(NEVER, 'gateway', 'margin', 'margin', 'matching');
    await playsAsEmbedded(processes);
    await Promise.all(processes.map(({ host }) => host.durable(3)));
    expect(processes.map(({ states }) => states())).toEqual(Array(4).fill([ROUND]));
  });

  it('let a slow copy go on when the other has stored several of its turns', async () => {
    const slowLog = new MemoryLog(log.entries);
    const release = new Promise<() => void>((resolve) =>
      jest.spyOn(slowLog, 'append').mockImplementationOnce(() => new Promise((done) => resolve(done))),
    );
    const slow = await started({
      log: slowLog,
      names: ['margin'],
      sharing: { bus, topic: TOPIC, pollMilliseconds: NEVER },
    });
    const [gateway] = await sharing(NEVER, 'gateway', 'margin', 'matching');
    for (const last of [3, 6, 9]) await Promise.all([gateway.cancel(), gateway.host.durable(last)]);
    (await release)();
    await slow.host.stop();
    expect([slow.host.status.current.state, slow.host.head.number]).toEqual(['stopped', 9]);
  });

  it('read the log when the bus takes nothing', async () => {
    jest.spyOn(bus, 'publish').mockRejectedValue(new Error('down'));
    await playsAsEmbedded(await sharing(1, 'gateway', 'margin', 'matching'));
  });

  it('read all that the log has at any news', async () => {
    const [{ host, states }] = await sharing(NEVER, 'gateway');
    await (await started()).cancel();
    await bus.publish(TOPIC, [log.entries[2].text]);
    await host.durable(3);
    expect(states()).toEqual([ROUND]);
  });

  it('take no harm from a message that is not of their log', async () => {
    const processes = await sharing(NEVER, 'gateway', 'margin', 'matching');
    for (const stray of ['', 'rubbish', '{"number":1,', '{"number":1,"format":2}', '{"number":77,"format":1}']) {
      await bus.publish(TOPIC, [stray]);
    }
    await playsAsEmbedded(processes);
  });

  it('take no entry from the bus, however well it chains', async () => {
    const [{ host, states }] = await sharing(NEVER, 'gateway');
    const forged = new MemoryLog();
    await (await started({ log: forged })).cancel();
    await bus.publish(
      TOPIC,
      forged.entries.map(({ text }) => text),
    );
    await new Promise(setImmediate);
    expect([host.head.number, host.durableTo, states()]).toEqual([0, 0, [[]]]);
  });

  it('fence a gateway that is behind the log, which acknowledges nothing', async () => {
    const [stale, fresh] = [await started(), await started()];
    await fresh.cancel('A');
    await expect(stale.cancel('B')).rejects.toThrow('Another process wrote entry 1 first');
    expect(stale.host.status.current).toMatchObject({ state: 'failed', cause: { name: 'Fenced' } });
    expect(fresh.host.status.current.state).toBe('running');
    expect(log.entries.map(({ hash }) => hash)).toEqual(await embeddedHashes());
  });
});
