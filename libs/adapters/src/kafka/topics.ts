import { setTimeout as sleep } from 'node:timers/promises';
import type { Kafka } from 'kafkajs';
import { faultOf, type KafkaSettings, kafkaOf, withAdmin } from './client';
import { Partition } from './partition';

const LEGAL_NAME = /^[A-Za-z0-9._-]{1,249}$/;
const LOG_TOPIC = /^[^.]+\.log$/;
const DAY_MS = 86_400_000;
const MISSING = 'UNKNOWN_TOPIC_OR_PARTITION';
const NOT_YET_LED = [MISSING, 'LEADER_NOT_AVAILABLE', 'NOT_LEADER_FOR_PARTITION', 'OFFSET_NOT_AVAILABLE'];
const LEADER_WAIT_MS = 20_000;

export interface OpenTopic {
  partition: Partition;
  start: number;
  end: number;
}

/** Finds topics, and makes those that are missing. */
export class Topics {
  readonly kafka: Kafka;

  constructor(private readonly settings: KafkaSettings) {
    this.kafka = kafkaOf(settings);
  }

  /** The caller closes the partition. */
  async find(topic: string): Promise<OpenTopic | undefined> {
    if (!LEGAL_NAME.test(topic)) {
      throw new Error(`Kafka allows no topic ${JSON.stringify(topic)}: use up to 249 of A-Z, a-z, 0-9, ".", "_", "-"`);
    }
    let partition: Partition;
    try {
      partition = await Partition.open(this.kafka, topic);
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

  /** The log's topic only brings entries sooner, so it keeps them for a day. The others keep everything. */
  private async make(topic: string): Promise<void> {
    const { replicationFactor = -1 } = this.settings;
    const configEntries = [{ name: 'retention.ms', value: String(LOG_TOPIC.test(topic) ? DAY_MS : -1) }];
    try {
      await withAdmin(this.kafka, (admin) =>
        admin.createTopics({
          topics: [{ topic, numPartitions: 1, replicationFactor, configEntries }],
          waitForLeaders: false,
        }),
      );
    } catch (error) {
      const [cause = error as Error] = (error as { errors?: Error[] }).errors ?? [];
      throw new Error(`Kafka did not make the topic ${topic}: ${cause.message}`, { cause: error });
    }
  }
}
