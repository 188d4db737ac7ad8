import { randomUUID } from 'node:crypto';
import { type Admin, ConfigResourceTypes, Kafka, logLevel } from 'kafkajs';
import { emptyTopic, KafkaBus } from '@payapay/adapters/kafka';
import { eventually } from '@payapay/testing/processes';
import { Sender } from '../../libs/adapters/src/kafka/sender';
import { backbone } from './servers';

const { kafka } = backbone;
const buses: KafkaBus[] = [];

const newBus = () => buses[buses.push(new KafkaBus({ servers: kafka.address.internal })) - 1];
const newTopic = () => `test.${randomUUID()}`;

async function withAdmin<Result>(work: (admin: Admin) => Promise<Result>) {
  const admin = new Kafka({ brokers: kafka.address.internal, logLevel: logLevel.NOTHING }).admin();
  await admin.connect();
  return work(admin).finally(() => admin.disconnect());
}

const partitionOf = (topic: string) =>
  withAdmin(async (admin) => (await admin.fetchTopicMetadata({ topics: [topic] })).topics[0].partitions[0]);

const settingsOf = (name: string) =>
  withAdmin(async (admin) => {
    const resources = [{ type: ConfigResourceTypes.TOPIC, name }] as never;
    const [{ configEntries }] = (await admin.describeConfigs({ resources, includeSynonyms: false })).resources;
    return Object.fromEntries(configEntries.map(({ configName, configValue }) => [configName, configValue]));
  });

async function holds(topic: string, expected: string[]) {
  const heard: string[] = [];
  await eventually(() => newBus().subscribe(topic, 'start', (messages) => heard.push(...messages)));
  await eventually(() => expect([...new Set(heard)]).toEqual(expected));
}

/** Leaves a topic with only its first messages, as a node that has lost its end would. */
async function cutBack(topic: string, kept: string[]) {
  await withAdmin((admin) => admin.deleteTopics({ topics: [topic], timeout: 30_000 }));
  await eventually(async () => expect(await newBus().last(topic)).toBeUndefined());
  await eventually(() => newBus().publish(topic, kept));
}

afterEach(async () => {
  jest.restoreAllMocks();
  await Promise.all(buses.splice(0).map((bus) => bus.close()));
});

const SAFE = {
  ...{ 'min.insync.replicas': '2', 'unclean.leader.election.enable': 'false', 'cleanup.policy': 'delete' },
  ...{ 'retention.ms': '-1', 'retention.bytes': '-1', 'segment.ms': '604800000', 'compression.type': 'uncompressed' },
};

it("makes a topic with three copies, and with none of the server's harmful defaults", async () => {
  const [bus, topic] = [newBus(), newTopic()];
  await bus.publish(topic, ['a']);
  expect(await bus.last(topic)).toBe('a');
  expect((await partitionOf(topic)).replicas).toHaveLength(3);
  await eventually(async () => expect(await settingsOf(topic)).toMatchObject(SAFE));
});

it('completes the settings of a topic that was there already, and keeps those that were chosen', async () => {
  const [topic, configEntries] = [newTopic(), [{ name: 'segment.ms', value: '7200000' }]];
  await withAdmin((admin) =>
    admin.createTopics({ topics: [{ topic, replicationFactor: 3, configEntries }], waitForLeaders: false }),
  );
  await newBus().publish(topic, ['a']);
  await eventually(async () => expect(await settingsOf(topic)).toMatchObject({ ...SAFE, 'segment.ms': '7200000' }));
  await holds(topic, ['a']);
});

describe('a topic that has lost messages since its last was asked for', () => {
  let [bus, topic] = [] as unknown as [KafkaBus, string];
  beforeEach(async () => {
    [bus, topic] = [newBus(), newTopic()];
    await bus.last(topic);
    await bus.publish(topic, ['1', '2', '3', '4']);
  });

  it('takes nothing more, so that it has no hole', async () => {
    await cutBack(topic, ['1', '2']);
    await expect(bus.publish(topic, ['5', '6'])).rejects.toThrow();
    expect(await bus.last(topic)).toBe('2');
  });

  it("is found out by a send's offset, if it lost them just before the send", async () => {
    jest.spyOn(Sender.prototype, 'boundsOf').mockImplementationOnce(async () => {
      await cutBack(topic, ['1', '2']);
      return { start: 0, end: 4 };
    });
    await expect(bus.publish(topic, ['5', '6'])).rejects.toMatchObject({ name: 'LostMessages', count: 2 });
  });

  it('is empty after a reset, and its offsets go on', async () => {
    await emptyTopic({ servers: kafka.address.internal }, topic);
    await expect(bus.publish(topic, ['5'])).rejects.toThrow('no longer has all');
    expect(await bus.last(topic)).toBeUndefined();
    await bus.publish(topic, ['1']);
    expect(await withAdmin((admin) => admin.fetchTopicOffsets(topic))).toMatchObject([{ low: '4', high: '5' }]);
  });
});

it.each([
  ['cut off', () => kafka.nodes[0].link.cut(), () => kafka.nodes[0].link.mend()],
  ['frozen', () => kafka.nodes[0].freeze(), () => kafka.nodes[0].thaw()],
])('connects while the first node of the list is %s', async (_, fail, mend) => {
  let topic: string;
  do await newBus().publish((topic = newTopic()), ['a']);
  while ((await partitionOf(topic)).leader === 1);
  fail();
  try {
    await eventually(async () => expect(await newBus().last(topic)).toBe('a'));
  } finally {
    mend();
  }
});

it('loses nothing when the node that leads a topic is killed, and makes topics of three copies meanwhile', async () => {
  const [bus, topic, later] = [newBus(), newTopic(), newTopic()];
  await eventually(() => bus.publish(topic, ['before']));
  await eventually(async () => expect((await partitionOf(topic)).isr).toHaveLength(3));
  const leader = kafka.nodes[(await partitionOf(topic)).leader - 1];
  await leader.goDown();
  await eventually(() => bus.publish(topic, ['meanwhile']));
  await eventually(() => bus.publish(later, ['new']));
  await leader.comeUp();
  await eventually(() => bus.publish(topic, ['after']));
  await holds(topic, ['before', 'meanwhile', 'after']);
  expect((await partitionOf(later)).replicas).toHaveLength(3);
});
