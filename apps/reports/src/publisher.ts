import { ensure, invariant } from '@payapay/kernel';
import type { Bus, Diagnostics, Scheduler } from '@payapay/runtime';
import { type Feed, topicName } from '@payapay/topics';
import type { FeedEnd } from './store/feed-store';

export interface PublisherOptions {
  bus: Bus;
  market: string;
  scheduler: Scheduler;
  diagnostics: Diagnostics;
  /** Some of a feed's messages after a `seq`. */
  read(feed: Feed, after: number): string[];
}

interface Topic extends FeedEnd {
  name: string;
  /** The last `seq` that the bus is known to have had. */
  published: number;
  /** False at the start and after a failure, when only the bus can say where to go on from. */
  sure: boolean;
  busy: boolean;
}

const MOST_AT_ONCE = 8;
const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 5000;

/** The `seq` of a topic's last message. What is not one of ours counts as none, and all is published again. */
const seqOf = (message: string | undefined): number =>
  Number(/^\{"schema":"[^"]*","seq":(\d+),/.exec(message ?? '')?.[1] ?? 0);

/**
 * Brings each topic up to its feed. It holds no message: they wait in the read model, so a bus that is down costs
 * neither memory nor the market's time. A topic that fails waits by itself, and holds no other up.
 */
export class Publisher {
  private readonly topics = new Map<string, Topic>();
  private readonly due = new Set<Topic>();
  private readonly retries = new Map<Topic, { delay: number; cancel: () => void }>();
  private readonly running = new Set<Promise<void>>();
  private stopped = false;

  constructor(private readonly options: PublisherOptions) {}

  /** How many messages the bus is not known to have. */
  get unpublished(): number {
    return [...this.topics.values()].reduce((sum, { last, published }) => sum + Math.max(0, last - published), 0);
  }

  offer(ends: FeedEnd[]): void {
    for (const { feed, last } of ends) {
      const name = topicName(this.options.market, feed);
      const topic = ensure(this.topics, name, () => ({ feed, last, name, published: 0, sure: false, busy: false }));
      topic.last = last;
      if (!topic.busy) this.due.add(topic);
    }
    this.next();
  }

  /** Resolves once nothing is being sent: all is published, or what is left waits for a retry. */
  async idle(): Promise<void> {
    while (this.running.size > 0) await Promise.all(this.running);
  }

  stop(): void {
    this.stopped = true;
    for (const { cancel } of this.retries.values()) cancel();
  }

  private next(): void {
    for (const topic of this.due) {
      if (this.stopped || this.running.size >= MOST_AT_ONCE) return;
      this.due.delete(topic);
      topic.busy = true;
      const work: Promise<void> = this.send(topic)
        .then(
          () => this.sent(topic),
          (error: unknown) => this.failed(topic, error),
        )
        .finally(() => {
          this.running.delete(work);
          this.next();
        });
      this.running.add(work);
    }
  }

  private async send(topic: Topic): Promise<void> {
    const { bus } = this.options;
    if (!topic.sure) topic.published = seqOf(await bus.last(topic.name));
    topic.sure = true;
    if (this.stopped || topic.published >= topic.last) return;
    const messages = this.options.read(topic.feed, topic.published);
    invariant(messages.length > 0, 'a feed holds the messages that it has told of');
    await bus.publish(topic.name, messages);
    topic.published += messages.length;
  }

  private sent(topic: Topic): void {
    this.retries.delete(topic);
    topic.busy = false;
    if (topic.published < topic.last) this.due.add(topic);
  }

  private failed(topic: Topic, err: unknown): void {
    const { scheduler, diagnostics } = this.options;
    if (this.stopped) return;
    if (this.retries.size === 0) diagnostics.warn({ err, topic: topic.name }, 'A topic takes no messages; retrying');
    const delay = Math.min(2 * (this.retries.get(topic)?.delay ?? FIRST_RETRY_MS / 2), LONGEST_RETRY_MS);
    const cancel = scheduler.after(delay, () => {
      this.due.add(topic);
      this.next();
    });
    topic.sure = false;
    this.retries.set(topic, { delay, cancel });
  }
}
