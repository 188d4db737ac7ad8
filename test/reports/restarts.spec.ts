import { readFileSync, writeFileSync } from 'node:fs';
import { brotliCompressSync, brotliDecompressSync } from 'node:zlib';
import { MemoryBus, MemoryLog } from '@payapay/adapters/memory';
import { openDatabase, openDisposable } from '@payapay/adapters/sqlite';
import { Host } from '@payapay/runtime';
import { Scratch } from '@payapay/testing/contracts';
import { randomMarket, TestMarket, withGuarantee } from '@payapay/testing/market';
import { eventually } from '@payapay/testing/processes';
import { topicName } from '@payapay/topics';
import { allItems, feedsOf, messagesOf, newReports, reported, SUNDAY, workedDay } from './worked-day';

/** Keeps all that is published. While it is `flaky`, every third call fails, half of them after taking the messages. */
class RecordingBus extends MemoryBus {
  readonly sent: Record<string, string[]> = {};
  flaky = false;
  private calls = 0;

  override async publish(topic: string, messages: readonly string[]) {
    const call = ++this.calls;
    if (this.flaky && call % 6 === 0) throw new Error('The bus is down');
    (this.sent[topic] ??= []).push(...messages);
    await super.publish(topic, messages);
    if (this.flaky && call % 3 === 0) throw new Error('The reply was lost');
  }
}

const scratch = new Scratch();
const clean = new RecordingBus();
let market: TestMarket;
let answers;

const answersOf = (reports) => [
  ...['seals', 'accountsByRisk', 'brokers', 'calls', 'debts', 'forcedOrders', 'deliveries'].map((query) =>
    allItems(reports, query),
  ),
  ...market
    .events('AccountOpened')
    .map(({ account }) => [reports.answer('statement', { account }), allItems(reports, 'accountOrders', { account })]),
];

/** Starts the service alone, on the log's first entries. */
async function started(file: string, bus: RecordingBus, count = Infinity, entries = market.log.entries) {
  const log = new MemoryLog(entries.slice(0, count));
  const [host, reports] = [new Host({ log }), newReports(log, { file, bus })];
  host.attach(reports);
  await host.start();
  reports.start();
  await host.stop();
  return reports;
}

async function expectWhole(file: string, bus = new RecordingBus()) {
  const reports = await started(file, bus);
  expect(await eventually(() => answersOf(reports))).toEqual(answers);
  await eventually(() => expect(reports.answer('counts', {}).unpublished).toBe(0));
  await reports.close();
  expect(bus.sent).toEqual(clean.sent);
}

async function finishedFile() {
  const file = scratch.path();
  await (await started(file, new RecordingBus())).close();
  return file;
}

beforeAll(async () => {
  const run = await reported(withGuarantee(randomMarket(2, { days: 3 }), 2), { bus: clean });
  market = run.market;
  await run.reports.published();
  answers = answersOf(run.reports);
  for (const feed of feedsOf(market.entries)) {
    expect((clean.sent[topicName('m', feed)] ?? []).map((json) => JSON.parse(json))).toEqual(
      messagesOf(run.reports, feed),
    );
  }
  await run.reports.close();
});
afterAll(() => scratch.remove());

it('publishes the same messages, once each, wherever it is restarted', async () => {
  const [file, bus] = [scratch.path(), new RecordingBus()];
  const sealed = market.entries.filter(({ events }) => events.some(({ type }) => type === 'DayEnded'));
  const nearSeal = (number: number) => sealed.some((seal) => Math.abs(seal.number - number) <= 1);
  const stops = market.entries.filter(({ number }) => number % 41 === 0 || nearSeal(number));
  expect(stops.length).toBeGreaterThan(30);
  for (const { number } of stops) await (await started(file, bus, number)).close();
  await expectWhole(file, bus);
});

it('fills the topics of a bus that has lost them', async () => expectWhole(await finishedFile()));

it.each([
  ['is no database', (bytes: Buffer) => Buffer.alloc(bytes.length, 'x')],
  ['is cut short', (bytes: Buffer) => bytes.subarray(0, bytes.length / 2)],
  ['lacks part of its last page', (bytes: Buffer) => bytes.subarray(0, -100)],
  ['is empty', () => ''],
])('rebuilds a file that %s', async (_, damage) => {
  const file = await finishedFile();
  writeFileSync(file, damage(readFileSync(file)));
  await expectWhole(file);
});

it('rebuilds a file of another version', async () => {
  const file = scratch.path();
  openDisposable(file, 999, { journal: 'bulk', schema: 'CREATE TABLE checkpoint (other)' }).close();
  await expectWhole(file);
});

it("rebuilds a file that is another log's", async () => {
  const [file, other] = [scratch.path(), await TestMarket.run(workedDay())];
  await (await started(file, new RecordingBus(), Infinity, other.log.entries)).close();
  await expectWhole(file);
});

it('rebuilds while it runs rather than publish a message that has changed on the disk', async () => {
  const [file, bus] = [await finishedFile(), new RecordingBus()];
  const database = openDatabase(file, { journal: 'bulk', schema: '' });
  const chunk = database.prepare("SELECT rowid, bytes FROM feed WHERE name = 'executions'").get();
  const text = brotliDecompressSync(chunk.bytes).toString();
  expect(text).toContain('"type":"Fill"');
  const changed = brotliCompressSync(text.replaceAll('"type":"Fill"', '"type":"Fall"'));
  database.prepare('UPDATE feed SET bytes = ? WHERE rowid = ?').run(changed, chunk.rowid);
  database.close();
  const reports = await started(file, bus);
  await eventually(() => expect(bus.sent).toEqual(clean.sent));
  expect(reports.status.current).toBe('ready');
  await reports.close();
});

it('works in a file of its own when a second copy has the usual one', async () => {
  const file = scratch.path();
  const first = await started(file, new RecordingBus());
  await expectWhole(file);
  await first.close();
});

it('loses and changes nothing on a bus that fails', async () => {
  const bus = Object.assign(new RecordingBus(), { flaky: true });
  const reports = await started(':memory:', bus);
  await eventually(() => expect(reports.answer('counts', {}).unpublished).toBe(0));
  await reports.close();
  expect(bus.sent).toEqual(clean.sent);
});

it('publishes and tells nothing before it is durable', async () => {
  const [log, bus] = [new MemoryLog(), new RecordingBus()];
  const reports = newReports(log, { bus });
  const live = await TestMarket.start({ log, followers: [reports] });
  await live.host.durable();
  const told = () => reports.answer('operatorFeed', { topic: 'margin' }).last;
  const append = log.append.bind(log);
  const held = new Promise<() => void>((reached) => {
    log.append = (entries) => new Promise((resolve) => reached(() => resolve((log.append = append)(entries))));
  });
  const reply = live.send({ at: `${SUNDAY} 08:00`, type: 'RegisterBroker', broker: 'K1' });
  const release = await held;
  await reports.published();
  expect([bus.sent, told()]).toEqual([{}, 0]);
  release();
  await reply;
  expect(told()).toBe(1);
  await reports.close();
  expect(bus.sent['m.margin']).toHaveLength(1);
});
