import { setTimeout as sleep } from 'node:timers/promises';
import { faultOf, type KafkaSettings } from './client';
import { Servers } from './connection';
import { type Bounds, Partition } from './partition';
import { settingsOf } from './topic-settings';

const LEGAL_NAME = /^[A-Za-z0-9._-]{1,249}$/;
/** The most copies first. Kafka counts the nodes that it knows of, so one that is down still gets its copy. */
const REPLICAS = [3, 2, 1];
const MISSING = 'UNKNOWN_TOPIC_OR_PARTITION';
const NOT_YET_LED = [MISSING, 'LEADER_NOT_AVAILABLE', 'NOT_LEADER_FOR_PARTITION', 'OFFSET_NOT_AVAILABLE'];
const LEADER_WAIT_MS = 20_000;

export interface OpenTopic extends Bounds {
  partition: Partition;
}

/** Finds topics, and makes those that are missing. */
export class Topics {
  constructor(private readonly servers: Servers) {}

  /** The caller closes the partition. */
  async find(topic: string): Promise<OpenTopic | undefined> {
    if (!LEGAL_NAME.test(topic)) {
      throw new Error(`Kafka allows no topic ${JSON.stringify(topic)}: use up to 249 of A-Z, a-z, 0-9, ".", "_", "-"`);
    }
    let partition: Partition;
    try {
      partition = await Partition.open(this.servers, topic);
    } catch (error) {
      if (faultOf(error) === MISSING) return undefined;
      throw error;
    }
    try {
      return { partition, ...(await partition.bounds()) };
    } catch (error) {
      await partition.close();
      throw error;
    }
  }

  /** Waits for the topic's leader itself, as kafkajs's own wait fails on what a new topic may answer. */
  async findOrMake(topic: string): Promise<OpenTopic> {
    const deadline = Date.now() + LEADER_WAIT_MS;
    for (let delay = 10; Date.now() < deadline; delay = Math.min(2 * delay, 500)) {
      try {
        const found = await this.find(topic);
        if (found) return found;
        await this.make(topic);
      } catch (error) {
        if (!NOT_YET_LED.includes(faultOf(error) ?? '')) throw error;
      }
      await sleep(delay);
    }
    throw new Error(`Kafka's topic ${topic} has no leader after ${LEADER_WAIT_MS / 1000} seconds`);
  }

  private async make(topic: string): Promise<void> {
    const { replicationFactor: given } = this.servers.settings;
    const choices = given === undefined ? REPLICAS : [given];
    for (const replicationFactor of choices) {
      const configEntries = settingsOf(topic, replicationFactor);
      const topics = [{ topic, numPartitions: 1, replicationFactor, configEntries }];
      try {
        return void (await this.servers.withAdmin((admin) => admin.createTopics({ topics, waitForLeaders: false })));
      } catch (error) {
        const [cause = error as Error] = (error as { errors?: Error[] }).errors ?? [];
        if (faultOf(cause) === 'INVALID_REPLICATION_FACTOR' && replicationFactor !== choices.at(-1)) continue;
        throw new Error(`Kafka did not make the topic ${topic}: ${cause.message}`, { cause: error });
      }
    }
  }
}

/** Deletes all of a topic's messages. Its offsets go on rising and its ACLs stay, so consumer groups keep their places. */
export async function emptyTopic(settings: KafkaSettings, topic: string): Promise<void> {
  const servers = new Servers(settings);
  const found = await new Topics(servers).find(topic);
  if (!found) throw new Error('Kafka has no such topic');
  await found.partition.close();
  await servers.withAdmin(async (admin) => {
    // This also loads the topic's metadata, without which kafkajs cannot delete.
    const partitions = (await admin.fetchTopicOffsets(topic)).map(({ partition, high }) => ({
      partition,
      offset: high,
    }));
    await admin.deleteTopicRecords({ topic, partitions });
  });
}
