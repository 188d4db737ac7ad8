import { type Admin, Partitioners, type Producer } from 'kafkajs';
import { known } from '@payapay/kernel';
import type { Connection, Servers } from './connection';
import type { Bounds } from './partition';

/** A producer, and beside it the means to ask where a topic ends. After any failure, close it and open another. */
export class Sender {
  private admin?: Promise<Connection<Admin>>;

  private constructor(
    private readonly servers: Servers,
    private readonly producer: Connection<Producer>,
  ) {}

  static async open(servers: Servers): Promise<Sender> {
    const options = { allowAutoTopicCreation: false, createPartitioner: Partitioners.DefaultPartitioner };
    return new Sender(servers, await servers.connect((kafka) => kafka.producer(options)));
  }

  /** Resolves once every copy that is in step has the messages, with the offset of the first. */
  async send(topic: string, values: readonly string[]): Promise<number> {
    const messages = values.map((value) => ({ value, partition: 0 }));
    const [receipt] = await this.producer.client.send({ topic, acks: -1, messages });
    return Number(known(receipt?.baseOffset, `the offset of a send to ${topic}`));
  }

  async boundsOf(topic: string): Promise<Bounds> {
    const { client } = await (this.admin ??= this.servers.connect((kafka) => kafka.admin()));
    const { low, high } = known((await client.fetchTopicOffsets(topic))[0], `the offsets of ${topic}`);
    return { start: Number(low), end: Number(high) };
  }

  async close(): Promise<void> {
    await Promise.all([
      this.producer.close(),
      this.admin?.then(
        ({ close }) => close(),
        () => undefined,
      ),
    ]);
  }
}
