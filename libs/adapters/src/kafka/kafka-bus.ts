import { batchesOf } from '@payapay/kernel';
import { Partitioners, type Producer } from 'kafkajs';
import { type Bus, type Diagnostics, noDiagnostics, type Subscription } from '@payapay/runtime';
import { disconnect, type KafkaSettings } from './client';
import { Reader } from './reader';
import { Topics } from './topics';

/** Kafka's limit of 1,048,588 bytes is for all that one send gives a partition. */
const MOST_SEND_BYTES = 1_000_000;
const BYTES_BESIDE_VALUE = 32;

const bytesOf = (message: string): number => Buffer.byteLength(message) + BYTES_BESIDE_VALUE;

/** A cluster's bus. Each topic has one partition, and is made when first needed. */
export class KafkaBus implements Bus {
  private readonly topics: Topics;
  private readonly diagnostics: Diagnostics;
  private readonly readers = new Set<Reader>();
  /** The topics seen to exist since the last failure. */
  private readonly existing = new Set<string>();
  private producer?: Promise<Producer>;
  private closed = false;

  /** Nothing connects until the first call. A call that fails leaves the bus fit for the next. */
  constructor(settings: KafkaSettings) {
    this.topics = new Topics(settings);
    this.diagnostics = settings.diagnostics ?? noDiagnostics;
  }

  async publish(topic: string, messages: readonly string[]): Promise<void> {
    if (!this.existing.has(topic)) {
      await (await this.topics.findOrMake(topic)).partition.close();
      this.existing.add(topic);
    }
    this.checkOpen();
    const connecting = (this.producer ??= this.connect());
    try {
      const producer = await connecting;
      for (const batch of batchesOf(messages, bytesOf, MOST_SEND_BYTES)) {
        await producer.send({ topic, messages: batch.map((value) => ({ value, partition: 0 })) });
      }
    } catch (error) {
      // A producer that has seen a deleted topic fails on every other one too.
      if (this.producer === connecting) this.producer = undefined;
      this.existing.delete(topic);
      await connecting.then(disconnect, () => undefined);
      throw error;
    }
  }

  async subscribe(topic: string, from: 'start' | 'end', receive: (messages: string[]) => void): Promise<Subscription> {
    const { topics, diagnostics, readers } = this;
    const found = await topics.findOrMake(topic);
    if (this.closed) await found.partition.close();
    this.checkOpen();
    const reader = new Reader({ topics, topic, diagnostics, receive }, found.partition, found[from]);
    readers.add(reader);
    return { close: () => reader.close().then(() => void readers.delete(reader)) };
  }

  async last(topic: string): Promise<string | undefined> {
    const found = await this.topics.find(topic);
    if (!found) return undefined;
    const { partition, start, end } = found;
    try {
      return start === end ? undefined : (await partition.fetch(end - 1)).messages.at(-1);
    } finally {
      await partition.close();
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.readers].map((reader) => reader.close()));
    await this.producer?.then(disconnect, () => undefined);
  }

  private checkOpen(): void {
    if (this.closed) throw new Error('The bus is closed');
  }

  private async connect(): Promise<Producer> {
    const producer = this.topics.kafka.producer({
      allowAutoTopicCreation: false,
      createPartitioner: Partitioners.DefaultPartitioner,
    });
    await producer.connect();
    return producer;
  }
}
