import { MemoryBus, MemoryLog } from '@payapay/adapters/memory';
import { Host, LostMessages } from '@payapay/runtime';
import { TestMarket } from '@payapay/testing/market';
import { eventually } from '@payapay/testing/processes';
import { moveTo, OPENING, order, SUNDAY } from '../api/market';
import { MARK, restoredLog } from './restored';
import { newReports } from './worked-day';

const TOPIC = 'm.executions.K1';

/** Its topics can be read, and changed as a failing Kafka would change them. */
class OpenBus extends MemoryBus {
  readonly held: Record<string, string[]> = {};

  override publish(topic: string, messages: readonly string[]) {
    (this.held[topic] ??= []).push(...messages);
    return Promise.resolve();
  }

  override last(topic: string, back = 0) {
    return Promise.resolve(this.held[topic]?.at(-1 - back));
  }

  seqs = () => this.held[TOPIC].map((json) => JSON.parse(json).seq);
}

/** A's order meets two of B's, which gives K1 two fills. */
const trade = (id: string, price: number) =>
  [order(id, 'A', 'buy', 2, price), ...[1, 2].map((n) => order(`${id}${n}`, 'B', 'sell', 1, price))].map((each) => ({
    at: `${SUNDAY} 10:30`,
    ...each,
  }));
const BEFORE = [moveTo('08:00'), ...OPENING, ...trade('kept', 1000)];
const LATER = [...trade('new', 1020), ...trade('newer', 1020)];

const logOf = async (commands: object[]) => {
  const market = await TestMarket.start();
  for (const command of commands) await market.send(command);
  await market.host.durable();
  return market.log;
};

async function published(log: MemoryLog, bus: OpenBus) {
  const [host, reports] = [new Host({ log }), newReports(log, { bus })];
  host.attach(reports);
  await host.start();
  reports.start();
  await reports.published();
  await host.stop();
  running.push(reports);
  return reports;
}

const running: ReturnType<typeof newReports>[] = [];
let backup: MemoryLog;
let bus: OpenBus;

/** The bus holds K1's messages 1 to 4, of which the backup has 1 and 2. */
beforeEach(async () => {
  backup = await logOf(BEFORE);
  bus = new OpenBus();
  await (await published(await logOf([...BEFORE, ...trade('lost', 1010)]), bus)).close();
});
afterEach(() => Promise.all(running.splice(0).map((reports) => reports.close())));

it('tells a topic of a restore once, stops it across restarts, and fills it again when it has been emptied', async () => {
  const [log, kept] = [await restoredLog(backup.entries, LATER), bus.held[TOPIC].slice(0, 2)];
  await (await published(log, bus)).close();
  const reports = await published(log, bus);
  expect(bus.seqs()).toEqual([1, 2, 3, 4, MARK]);
  expect(JSON.parse(bus.held[TOPIC][4])).toMatchObject({ type: 'MarketRestored', keptTo: 2 });
  expect(reports.answer('counts', {}).stoppedTopics).toContain(TOPIC);

  for (const topic of reports.stoppedTopics) bus.held[topic] = [];
  await eventually(() => expect(reports.answer('counts', {})).toMatchObject({ stoppedTopics: [], unpublished: 0 }));
  expect(bus.seqs()).toEqual([1, 2, MARK, MARK + 1, MARK + 2, MARK + 3, MARK + 4]);
  expect(bus.held[TOPIC].slice(0, 2)).toEqual(kept);
});

it('goes on with a topic that a restore took nothing from', async () => {
  bus.held[TOPIC].length = 2;
  const reports = await published(await restoredLog(backup.entries, trade('new', 1020)), bus);
  expect(bus.seqs()).toEqual([1, 2, MARK, MARK + 1, MARK + 2]);
  expect(reports.stoppedTopics).not.toContain(TOPIC);
});

it.each([
  ['is shorter', BEFORE],
  ['has grown past it', [...BEFORE, ...LATER]],
])('stops a topic when the log has gone back unannounced and %s', async (_, commands) => {
  const reports = await published(await logOf(commands), bus);
  expect([bus.seqs(), reports.stoppedTopics.includes(TOPIC)]).toEqual([[1, 2, 3, 4], true]);
});

it('takes no offence at a message that an earlier release published without a field', async () => {
  const { kind, ...earlier } = JSON.parse(bus.held[TOPIC][1]);
  bus.held[TOPIC].splice(1, 3, JSON.stringify(earlier));
  expect(kind).toBe('continuous');
  await published(await logOf([...BEFORE, ...trade('new', 1020)]), bus);
  expect(bus.seqs()).toEqual([1, 2, 3, 4]);
});

describe('a topic that loses its end', () => {
  it('is filled again though nothing new comes', async () => {
    const reports = await published(await logOf([...BEFORE, ...trade('lost', 1010)]), bus);
    bus.held[TOPIC].length = 1;
    reports.recheckTopics();
    await reports.published();
    expect(bus.seqs()).toEqual([1, 2, 3, 4]);
  });

  it('gets what it lost, if that shows only after a send', async () => {
    const publish = bus.publish.bind(bus);
    bus.publish = async (topic, messages) => {
      if (topic !== TOPIC) return publish(topic, messages);
      bus.publish = publish;
      bus.held[TOPIC].length = 2;
      await publish(topic, messages);
      throw new LostMessages(topic, 2);
    };
    await published(await logOf([...BEFORE, ...trade('lost', 1010), ...trade('new', 1020)]), bus);
    await eventually(() => expect(bus.seqs()).toEqual([1, 2, 5, 6, 3, 4, 5, 6]));
  });
});

it('B2: restates a report that a restore has followed', async () => {
  const ended = await logOf([...BEFORE, moveTo('18:00')]);
  const correction = { type: 'CorrectSettlementPrice', symbol: 'F1', price: 1010, reason: 'Minute 7' };
  const reports = await published(
    await restoredLog(ended.entries, [{ at: `${SUNDAY} 18:30`, ...correction }]),
    new OpenBus(),
  );
  const { messages } = reports.answer('settlement', { broker: 'K1' });
  expect(messages.map(({ seq }) => seq)).toEqual([1, 2, 3, MARK, MARK + 1, MARK + 2, MARK + 3]);
  expect(messages.at(-1)).toMatchObject({ replaces: { seq: 3 }, totals: { variation: '200' } });
});
