import type { Cluster, Kafka } from 'kafkajs';
import { known } from '@payapay/kernel';
import type { Connection, Servers } from './connection';

/** The offset of a topic's oldest message, and the offset that its next one will have. */
export interface Bounds {
  start: number;
  end: number;
}

interface Fetched {
  responses: { partitions: { messages: { offset: string; value: Buffer | null; isControlRecord?: boolean }[] }[] }[];
}

/** A fetch returns as soon as there is a message, so this only bounds how long closing takes. */
const FETCH_WAIT_MS = 250;
const FETCH_BYTES = 4 * 1024 * 1024;

/** kafkajs hands its connection to a cluster only to a consumer's partition assigner. The consumer never runs. */
function clusterOf(kafka: Kafka): Cluster {
  let found: Cluster | undefined;
  kafka.consumer({
    groupId: 'unused',
    allowAutoTopicCreation: false,
    partitionAssigners: [({ cluster }) => void (found = cluster) as never],
  });
  return known(found, "kafkajs's cluster");
}

/**
 * A topic's one partition, read by offset on a connection of its own. It joins no consumer group, so a start waits for
 * no rebalance, a killed reader blocks nobody, and a long day end misses no heartbeat.
 */
export class Partition {
  private constructor(
    private readonly connection: Connection<Cluster>,
    private readonly topic: string,
  ) {}

  /** Rejects if the topic is missing. After any failure, close it and open another. */
  static async open(servers: Servers, topic: string): Promise<Partition> {
    const connection = await servers.connect(clusterOf);
    try {
      await connection.client.addTargetTopic(topic);
    } catch (error) {
      await connection.close();
      throw error;
    }
    return new Partition(connection, topic);
  }

  async bounds(): Promise<Bounds> {
    return { start: await this.edge(true), end: await this.edge(false) };
  }

  /** The messages from an offset on, after a short wait if there are none yet. */
  async fetch(offset: number): Promise<{ messages: string[]; next: number }> {
    const [cluster, topic] = [this.connection.client, this.topic];
    const [nodeId = ''] = Object.keys(cluster.findLeaderForPartitions(topic, [0]));
    const server = await cluster.findBroker({ nodeId });
    const { responses } = (await server.fetch({
      maxWaitTime: FETCH_WAIT_MS,
      topics: [{ topic, partitions: [{ partition: 0, fetchOffset: String(offset), maxBytes: FETCH_BYTES }] }],
    })) as Fetched;
    // Kafka sends whole batches, so the first may begin before the offset.
    const records = (responses[0]?.partitions[0]?.messages ?? []).filter((record) => Number(record.offset) >= offset);
    const last = records.at(-1);
    return {
      messages: records.filter((record) => !record.isControlRecord).map(({ value }) => value?.toString() ?? ''),
      next: last ? Number(last.offset) + 1 : offset,
    };
  }

  close(): Promise<void> {
    return this.connection.close();
  }

  private async edge(fromBeginning: boolean): Promise<number> {
    const [found] = await this.connection.client.fetchTopicsOffset([
      { topic: this.topic, partitions: [{ partition: 0 }], fromBeginning },
    ]);
    return Number(known(found?.partitions[0], `an offset of ${this.topic}`).offset);
  }
}
