import { setTimeout as sleep } from 'node:timers/promises';
import type { Diagnostics, Subscription } from '@payapay/runtime';
import type { Partition } from './partition';
import type { Topics } from './topics';

export interface ReaderOptions {
  topics: Topics;
  topic: string;
  diagnostics: Diagnostics;
  receive(messages: string[]): void;
}

const REOPEN_MS = 250;

/** Follows a topic until it is closed, through restarts of Kafka and deletions of the topic. */
export class Reader implements Subscription {
  private closed = false;
  private failing = false;
  private readonly done: Promise<void>;

  constructor(
    private readonly options: ReaderOptions,
    private partition: Partition | undefined,
    private offset: number,
  ) {
    this.done = this.run();
  }

  close(): Promise<void> {
    this.closed = true;
    return this.done;
  }

  private async run(): Promise<void> {
    const { options } = this;
    while (!this.closed) {
      const messages = await this.next();
      try {
        if (messages.length > 0 && !this.closed) options.receive(messages);
      } catch (err) {
        options.diagnostics.warn({ err, topic: options.topic }, "A topic's reader failed on messages, and goes on");
      }
    }
    await this.partition?.close();
  }

  private async next(): Promise<string[]> {
    const { topic, diagnostics } = this.options;
    try {
      const { messages, next } = await (this.partition ?? (await this.reopen())).fetch(this.offset);
      if (this.failing) diagnostics.info({ topic }, 'Kafka can be read again');
      [this.offset, this.failing] = [next, false];
      return messages;
    } catch (err) {
      if (!this.failing) diagnostics.warn({ err, topic }, 'Kafka cannot be read; retrying');
      this.failing = true;
      await this.partition?.close();
      this.partition = undefined;
      await sleep(REOPEN_MS);
      return [];
    }
  }

  /** A topic that was made anew counts from 0 again, so the offset is only a hint. */
  private async reopen(): Promise<Partition> {
    const { partition, start, end } = await this.options.topics.findOrMake(this.options.topic);
    if (this.offset < start || this.offset > end) this.offset = start;
    return (this.partition = partition);
  }
}
