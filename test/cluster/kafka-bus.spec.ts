import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { type Admin, ConfigResourceTypes, Kafka, logLevel } from 'kafkajs';
import { allowReading, KafkaBus, type KafkaSettings } from '@payapay/adapters/kafka';
import { Scratch } from '@payapay/testing/contracts';
import { busContract } from '@payapay/testing/contracts/bus.contract';
import { KafkaCluster } from '@payapay/testing/kafka';
import { eventually, ROOT } from '@payapay/testing/processes';

const scratch = new Scratch();
const buses: KafkaBus[] = [];
let kafka: KafkaCluster;

const internal = (): KafkaSettings => ({ servers: kafka.address.internal });
const signedIn = (username: string, password = kafka.address.passwords[username]): KafkaSettings => ({
  servers: kafka.address.external,
  tls: { ca: kafka.address.ca },
  sasl: { mechanism: 'scram-sha-256', username, password },
});
const busOn = (settings = internal()) => buses[buses.push(new KafkaBus(settings)) - 1];
const newTopic = () => `test.${randomUUID()}`;

async function withAdmin<Result>(work: (admin: Admin) => Promise<Result>) {
  const admin = new Kafka({ brokers: kafka.address.internal, logLevel: logLevel.NOTHING }).admin();
  await admin.connect();
  return work(admin).finally(() => admin.disconnect());
}

async function listen(bus: KafkaBus, topic: string) {
  const heard: string[] = [];
  await bus.subscribe(topic, 'end', (messages) => heard.push(...messages));
  return heard;
}

/** One node, as docker-compose.yml has. kafka-faults.spec.ts has three. */
beforeAll(async () => {
  kafka = await KafkaCluster.start(scratch.path(), { users: ['a', 'b'], nodes: 1 });
});
afterEach(() => Promise.all(buses.splice(0).map((bus) => bus.close())));
afterAll(async () => {
  await kafka?.stop();
  scratch.remove();
});

describe('the contract', () => busContract(() => new KafkaBus(internal())));

it("makes topics of one partition, and keeps all but the log's for ever", async () => {
  const topics = ['m.log', 'm.settlement.log', 'm.market-data'];
  await Promise.all(topics.flatMap((topic) => [busOn().publish(topic, ['x']), busOn().publish(topic, ['y'])]));
  const found = await withAdmin(async (admin) => {
    const facts = [];
    for (const name of topics) {
      const resources = [{ type: ConfigResourceTypes.TOPIC, name, configNames: ['retention.ms'] }];
      const [{ configEntries }] = (await admin.describeConfigs({ resources, includeSynonyms: false })).resources;
      facts.push([configEntries[0].configValue, (await admin.fetchTopicOffsets(name)).map(({ high }) => high)]);
    }
    return facts;
  });
  expect(found).toEqual([
    ['86400000', ['2']],
    ['-1', ['2']],
    ['-1', ['2']],
  ]);
});

it('names the cause when a topic cannot be made or a message is too large, and goes on', async () => {
  const [bus, topic] = [busOn(), newTopic()];
  await expect(bus.publish('m.settlement.مفید', ['x'])).rejects.toThrow('Kafka allows no topic "m.settlement.مفید"');
  await expect(busOn({ ...internal(), replicationFactor: 3 }).publish(topic, ['x'])).rejects.toThrow(/replication/i);
  await expect(bus.publish(topic, ['x'.repeat(1_100_000)])).rejects.toThrow(/larger than the max/);
  await bus.publish(topic, ['small']);
  expect(await bus.last(topic)).toBe('small');
});

it('neither repeats a batch nor stops when a reader throws', async () => {
  const [bus, topic, heard] = [busOn(), newTopic(), [] as string[]];
  await bus.subscribe(topic, 'start', (messages) => {
    heard.push(...messages);
    throw new TypeError('a fault of the reader');
  });
  await bus.publish(topic, ['a']);
  await eventually(() => expect(heard).toEqual(['a']));
  await bus.publish(topic, ['b']);
  await eventually(() => expect(heard).toEqual(['a', 'b']));
});

it('joins no consumer group, so nothing waits on a reader that was killed or is busy', async () => {
  await listen(busOn(), newTopic());
  expect(await withAdmin((admin) => admin.listGroups())).toEqual({ groups: [] });
});

it('spins no timer on an idle connection', async () => {
  const [bus, topic] = [busOn(), newTopic()];
  const timers = jest.spyOn(global, 'setTimeout');
  await bus.publish(topic, ['a']);
  const spinning = timers.mock.calls.filter(([, delay = 0]) => delay < 0);
  timers.mockRestore();
  expect(spinning).toEqual([]);
});

it('follows a topic that was deleted and counts from 0 again, and still publishes on the others', async () => {
  const [bus, topic, other] = [busOn(), newTopic(), newTopic()];
  const heard = await listen(busOn(), topic);
  await bus.publish(other, ['before']);
  await bus.publish(topic, ['1', '2', '3']);
  await eventually(() => expect(heard).toHaveLength(3));

  await withAdmin((admin) => admin.deleteTopics({ topics: [topic] }));
  await eventually(async () => expect(await bus.last(topic)).toBeUndefined());
  await eventually(() => bus.publish(topic, ['anew']));
  await eventually(() => expect(heard).toEqual(['1', '2', '3', 'anew']));
  await bus.publish(other, ['after']);
  expect(await bus.last(other)).toBe('after');
});

describe("on the brokers' listener, with TLS and SASL", () => {
  const denied = (user: string, topic: string) =>
    eventually(() => expect(busOn(signedIn(user)).last(topic)).rejects.toThrow(/Not authorized/));
  const reads = (user: string, topic: string) => eventually(() => busOn(signedIn(user)).last(topic));

  it('refuses a wrong password, and a certificate that is not trusted', async () => {
    await expect(busOn(signedIn('a', 'wrong')).last('m.log')).rejects.toThrow(
      /SASL SCRAM SHA256 authentication failed/,
    );
    await expect(busOn({ ...signedIn('a'), tls: true }).last('m.log')).rejects.toThrow(/self-signed certificate/);
  });

  it('lets a user read what it was last allowed of a market, and write nothing', async () => {
    const topics = ['x.one', 'x.two', 'y.one'];
    for (const topic of topics) await busOn().publish(topic, [topic]);
    await denied('a', 'x.one');
    await allowReading(internal(), { market: 'y', user: 'a', topics: ['y.one'] });
    await allowReading(internal(), { market: 'x', user: 'a', topics: ['x.one'] });
    expect(await reads('a', 'x.one')).toBe('x.one');
    await denied('a', 'x.two');
    await denied('b', 'x.one');
    await expect(busOn(signedIn('a')).publish('x.one', ['forged'])).rejects.toThrow(/Not authorized/);

    await allowReading(internal(), { market: 'x', user: 'a', topics: ['x.two'] });
    await denied('a', 'x.one');
    expect([await reads('a', 'x.two'), await reads('a', 'y.one')]).toEqual(['x.two', 'y.one']);
  });

  it("the workflow's reader passes on a whole topic, and fails on one that is short or has a gap", async () => {
    const ca = scratch.path('ca.pem');
    writeFileSync(ca, kafka.address.ca);
    await busOn().publish('w.executions', ['{"seq":1}', '{"seq":2}']);
    await allowReading(internal(), { market: 'w', user: 'b', topics: ['w.executions'] });
    const flags = ['--server', kafka.address.external[0], '--ca', ca, '--user', 'b', '--topic', 'w.executions'];
    const options = { cwd: ROOT, env: { KAFKA_PASSWORD: kafka.address.passwords.b } };
    const readUntil = (...more: string[]) =>
      promisify(execFile)(process.execPath, ['tools/read-topic.mjs', ...flags, '--until', ...more], options);
    expect((await readUntil('2')).stdout).toContain('read to seq 2, with no gap');
    await expect(readUntil('3', '--seconds', '1')).rejects.toThrow('of 3 in 1 seconds');
    await busOn().publish('w.executions', ['{"seq":4}']);
    await expect(readUntil('4')).rejects.toThrow('goes from seq 2 to 4');
  });

  it("refuses to allow Kafka's super user, or the services' own", async () => {
    const grant = (user: string) => allowReading(signedIn('b'), { market: 'x', user, topics: ['x.one'] });
    await expect(grant('ANONYMOUS')).rejects.toThrow('whoever has not signed in');
    await expect(grant('b')).rejects.toThrow("the services' own user");
  });

  it.each(['*', 'a:b', ''])('refuses to allow the user "%s"', async (user) => {
    await expect(allowReading(internal(), { market: 'x', user, topics: ['x.one'] })).rejects.toThrow("user's name");
  });
});

it('rejects while Kafka is down, never taking it for an empty topic, and goes on once it is back', async () => {
  const [bus, topic] = [busOn(), newTopic()];
  const heard = await listen(bus, topic);
  await bus.publish(topic, ['before']);
  await eventually(() => expect(heard).toEqual(['before']));

  await kafka.nodes[0].goDown('SIGTERM');
  await expect(bus.publish(topic, ['lost'])).rejects.toBeDefined();
  await expect(bus.last(topic)).rejects.toBeDefined();
  await kafka.comeUp();
  await eventually(() => bus.publish(topic, ['after']));
  await eventually(() => expect([...new Set(heard)]).toEqual(['before', 'after']));
});
