import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { allowReading, emptyTopic, KafkaBus } from '@payapay/adapters/kafka';
import { readChain } from '@payapay/runtime';
import { Scratch } from '@payapay/testing/contracts';
import { eventually, kill, ROOT } from '@payapay/testing/processes';
import { MARK, restoredLog } from '../reports/restored';
import { messagesOf, newReports, reported, workedDay } from '../reports/worked-day';
import { backbone } from './servers';

const EXAMPLE = join(ROOT, 'examples/broker-consumer.mjs');
const TOPIC = 'm.settlement.K1';
const RESTORED = 'r.settlement.K1';

const { kafka } = backbone;
const scratch = new Scratch();
const children: ChildProcess[] = [];
let bus: KafkaBus;

function consume(topic: string, folder: string) {
  const { external, passwords, ca } = kafka.address;
  const env = {
    KAFKA_SERVERS: external.join(','),
    KAFKA_USER: 'consumer',
    KAFKA_PASSWORD: passwords.consumer,
    KAFKA_CA_FILE: scratch.path(),
  };
  writeFileSync(env.KAFKA_CA_FILE, ca);
  const child = spawn(process.execPath, [EXAMPLE, topic, folder], { env });
  const consumer = { child, said: '', complained: '' };
  child.stdout.on('data', (text) => (consumer.said += text));
  child.stderr.on('data', (text) => (consumer.complained += text));
  children.push(child);
  return consumer;
}

beforeAll(async () => {
  const internal = { servers: kafka.address.internal };
  bus = new KafkaBus(internal);
  await allowReading(internal, { market: 'm', user: 'consumer', topics: [TOPIC] });
  await allowReading(internal, { market: 'r', user: 'consumer', topics: [RESTORED] });
});
afterAll(async () => {
  await Promise.all(children.map((child) => kill(child)));
  await bus?.close();
  scratch.remove();
});

it('takes each report exactly once, across kills, repeated messages and a report cut in two', async () => {
  const { market, reports } = await reported([...workedDay(), { at: '1402/01/22 09:00', type: 'AdvanceClock' }]);
  const messages = messagesOf(reports, { kind: 'settlement', broker: 'K1' });
  const publish = (from: number, to: number) =>
    bus.publish(
      TOPIC,
      messages.slice(from - 1, to).map((each) => JSON.stringify(each)),
    );
  const took = (consumer) => consumer.said.match(/(?<=Took ).*/g);
  const folder = scratch.path();

  // Sunday's report is messages 1 to 3, Monday's 4 and 5, and Tuesday's 6 and 7.
  await publish(1, 2);
  await publish(1, 4);
  const first = consume(TOPIC, folder);
  await eventually(() => expect(took(first)).toEqual(['1402-01-20_3.json']));
  await kill(first.child);

  await publish(2, 4);
  const service = newReports(market.log, { bus });
  service.follow(market.entries);
  const second = consume(TOPIC, folder);
  await eventually(() => expect(took(second)).toEqual(['1402-01-21_5.json', '1402-01-22_7.json']));
  await service.close();

  const kept = readdirSync(folder).map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')));
  expect(kept.flatMap(({ pages, summary }) => [...pages, summary])).toEqual(messages);
  expect(readFileSync(EXAMPLE, 'utf8').split('\n').length).toBeLessThan(60);
});

it('undoes the reports that a restore has lost, and takes the new ones once the topic is reset', async () => {
  const tuesday = { at: '1402/01/22 09:00', type: 'AdvanceClock' };
  const { market, reports } = await reported([...workedDay(), tuesday], { bus, market: 'r' });
  await eventually(() => expect(reports.answer('counts', {}).unpublished).toBe(0));
  await reports.close();
  const folder = scratch.path();
  const consumer = consume(RESTORED, folder);
  await eventually(() => expect(consumer.said).toContain('1402-01-22_7.json'));

  // The backup ends with Sunday's day end, and the restored market goes on to Tuesday morning.
  const sealed = market.entries.find(({ events }) => events.some(({ type }) => type === 'DayEnded'));
  const log = await restoredLog(market.log.entries.slice(0, sealed.number), [tuesday]);
  const service = newReports(log, { bus, market: 'r' });
  for await (const entries of readChain(log)) service.follow(entries);
  await eventually(() => expect(consumer.said).toContain(`restored_${MARK}.json`));
  expect(service.stoppedTopics).toContain(RESTORED);

  await emptyTopic({ servers: kafka.address.internal }, RESTORED);
  await eventually(() => expect(consumer.said).toContain(`1402-01-21_${MARK + 2}.json`));
  await service.close();
  expect(readdirSync(folder).sort()).toEqual([
    '1402-01-20_3.json',
    `1402-01-21_${MARK + 2}.json`,
    '1402-01-21_5.json.void',
    '1402-01-22_7.json.void',
    `restored_${MARK}.json`,
  ]);
});

it("stops with Kafka's refusal when given another broker's topic", async () => {
  await bus.publish('m.settlement.K2', ['{"seq":1}']);
  const consumer = consume('m.settlement.K2', scratch.path());
  expect(await once(consumer.child, 'close')).toEqual([1, null]);
  expect(consumer.complained).toMatch(/Not authorized/);
});
