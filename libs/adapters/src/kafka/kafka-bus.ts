import { batchesOf } from '@payapay/kernel';
import { type Bus, type Diagnostics, LostMessages, noDiagnostics, type Subscription } from '@payapay/runtime';
import type { KafkaSettings } from './client';
import { Servers } from './connection';
import type { Bounds } from './partition';
import { Reader } from './reader';
import { Sender } from './sender';
import { completeSettings } from './topic-settings';
import { Topics } from './topics';

/** Below a topic's `max.message.bytes`, which is for all that one send gives it. */
const MOST_SEND_BYTES = 1_000_000;
const BYTES_BESIDE_VALUE = 32;

const bytesOf = (message: string): number => Buffer.byteLength(message) + BYTES_BESIDE_VALUE;

const closeOpened = (opening: Promise<Sender> | undefined): Promise<void> | undefined =>
  opening?.then(
    (sender) => sender.close(),
    () => undefined,
  );

/** A cluster's bus. Each topic has one partition, and is made when first needed. */
export class KafkaBus implements Bus {
  private readonly servers: Servers;
  private readonly topics: Topics;
  private readonly diagnostics: Diagnostics;
  private readonly readers = new Set<Reader>();
  /** The topics seen to exist since the last failure. */
  private readonly existing = new Set<string>();
  /** What each topic held when `last` was asked, with what has been sent since. */
  private readonly held = new Map<string, Bounds>();
  private sender?: Promise<Sender>;
  private closed = false;

  /** Nothing connects until the first call. A call that fails leaves the bus fit for the next. */
  constructor(settings: KafkaSettings) {
    this.servers = new Servers(settings);
    this.topics = new Topics(this.servers);
    this.diagnostics = settings.diagnostics ?? noDiagnostics;
  }

  async publish(topic: string, messages: readonly string[]): Promise<void> {
    if (!this.existing.has(topic)) await this.prepare(topic);
    this.checkOpen();
    const opening = (this.sender ??= Sender.open(this.servers));
    try {
      const sender = await opening;
      for (const batch of batchesOf(messages, bytesOf, MOST_SEND_BYTES)) await this.send(sender, topic, batch);
    } catch (error) {
      // A producer that has seen a deleted topic fails on every other one too.
      if (this.sender === opening) this.sender = undefined;
      this.existing.delete(topic);
      this.held.delete(topic);
      await closeOpened(opening);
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

  async last(topic: string, back = 0): Promise<string | undefined> {
    const found = await this.topics.find(topic);
    const { start = 0, end = 0 } = found ?? {};
    if (back === 0) this.held.set(topic, { start, end });
    if (!found) return undefined;
    const { partition } = found;
    try {
      return end - back <= start ? undefined : (await partition.fetch(end - back - 1)).messages[0];
    } finally {
      await partition.close();
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.readers].map((reader) => reader.close()));
    await closeOpened(this.sender);
  }

  private checkOpen(): void {
    if (this.closed) throw new Error('The bus is closed');
  }

  private async prepare(topic: string): Promise<void> {
    await (await this.topics.findOrMake(topic)).partition.close();
    await this.servers
      .withAdmin((admin) => completeSettings(admin, topic))
      .catch((err: unknown) => this.diagnostics.warn({ err, topic }, "A topic's settings could not be checked"));
    this.existing.add(topic);
  }

  /** It asks first, so that a lost end leaves no hole, and checks the send's offset for an end that was lost meanwhile. */
  private async send(sender: Sender, topic: string, batch: readonly string[]): Promise<void> {
    const held = this.held.get(topic);
    if (!held) return void (await sender.send(topic, batch));
    const { start, end } = await sender.boundsOf(topic);
    if (end < held.end || start > held.start) throw new Error(`Kafka no longer has all that ${topic} held`);
    const offset = await sender.send(topic, batch);
    if (offset < held.end) throw new LostMessages(topic, held.end - offset);
    held.end = offset + batch.length;
  }
}
