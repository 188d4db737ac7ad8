import { ensure, invariant } from '@payapay/kernel';
import { type Diagnostics, LostMessages, type Scheduler } from '@payapay/runtime';
import { topicName } from '@payapay/topics';
import { countAfter, type FeedEnd, isLost, seqOf } from '../store/numbering';
import { compare, type Sources } from './comparison';

export interface PublisherOptions extends Sources {
  market: string;
  scheduler: Scheduler;
  diagnostics: Diagnostics;
}

interface Topic extends FeedEnd {
  name: string;
  /** The last `seq` that the bus is known to have had. */
  published: number;
  /** False at the start and after a failure, when only the bus can say where to go on from. */
  sure: boolean;
  /** It has a hole after `published`, so its newest message does not say where to go on from. */
  holed: boolean;
  /** It disagrees with the log, and gets nothing until it has been emptied. */
  stopped: boolean;
  busy: boolean;
  /** How many milliseconds it last waited for a retry; 0 after a success. */
  delay: number;
}

const UNSEEN = { published: 0, sure: false, holed: false, stopped: false, busy: false, delay: 0 };
const MOST_AT_ONCE = 8;
const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 5000;

/**
 * Brings each topic up to its feed. It holds no message: they wait in the read model, so a bus that is down costs
 * neither memory nor the market's time. A topic that fails or is stopped waits by itself, and holds no other up.
 */
export class Publisher {
  private readonly topics = new Map<string, Topic>();
  private readonly due = new Set<Topic>();
  /** The topics that wait for a retry, and how to cancel each wait. */
  private readonly waiting = new Map<Topic, () => void>();
  private readonly failing = new Set<Topic>();
  private readonly running = new Set<Promise<void>>();
  private closed = false;

  constructor(private readonly options: PublisherOptions) {}

  /** How many messages the bus is not known to have. */
  get unpublished(): number {
    return [...this.topics.values()].reduce((sum, topic) => sum + countAfter(topic, topic.published), 0);
  }

  /** The names of the topics that disagree with the log. */
  get stoppedTopics(): string[] {
    return [...this.topics.values()].flatMap(({ name, stopped }) => (stopped ? name : []));
  }

  offer(ends: FeedEnd[]): void {
    for (const { feed, last, gaps } of ends) {
      const name = topicName(this.options.market, feed);
      const topic = ensure(this.topics, name, () => ({ feed, last, gaps, name, ...UNSEEN }));
      topic.last = last;
      topic.gaps = gaps;
      if (!topic.busy) this.due.add(topic);
    }
    this.next();
  }

  /** Compares the topics that have nothing to send again, since no send would show that they have lost their end. */
  recheck(): void {
    for (const topic of this.topics.values()) {
      if (topic.busy) continue;
      topic.sure = false;
      this.due.add(topic);
    }
    this.next();
  }

  /** Cuts every wait short. */
  retryNow(): void {
    for (const [topic, cancel] of this.waiting) {
      cancel();
      this.due.add(topic);
    }
    this.waiting.clear();
    this.next();
  }

  /** Resolves once nothing is being sent: all is published, or what is left waits for a retry. */
  async idle(): Promise<void> {
    while (this.running.size > 0) await Promise.all(this.running);
  }

  close(): void {
    this.closed = true;
    for (const cancel of this.waiting.values()) cancel();
  }

  private next(): void {
    for (const topic of this.due) {
      if (this.closed || this.running.size >= MOST_AT_ONCE) return;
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
    if (!topic.sure) await this.findPlace(topic);
    if (this.closed || !topic.sure || topic.published >= topic.last) return;
    const messages = this.options.read(topic.feed, topic.published);
    invariant(messages.length > 0, 'a feed holds the messages that it has told of');
    await this.options.bus.publish(topic.name, messages);
    topic.published = seqOf(messages.at(-1));
    topic.holed = false;
  }

  /** Asks the bus where a topic stands. It is `sure` afterwards only if it agrees with its feed. */
  private async findPlace(topic: Topic): Promise<void> {
    const { bus, diagnostics } = this.options;
    const found = await compare(this.options, topic);
    if (found.is === 'agreeing') {
      if (topic.stopped) diagnostics.info({ topic: topic.name }, 'A stopped topic is being filled again');
      topic.published = topic.holed ? Math.min(topic.published, found.upTo) : found.upTo;
      topic.stopped = false;
      topic.sure = true;
    } else if (found.is === 'disagreeing') {
      const advice = `empty it with: payapay reset-topic ${topic.name}`;
      if (!topic.stopped)
        diagnostics.warn(
          { topic: topic.name, seq: found.seq },
          `A topic disagrees with the log and is stopped; ${advice}`,
        );
      topic.stopped = true;
      topic.published = 0;
      if (found.untold !== undefined) await bus.publish(topic.name, [found.untold]);
    }
  }

  private sent(topic: Topic): void {
    this.failing.delete(topic);
    if (!topic.sure) return this.retry(topic);
    topic.delay = 0;
    topic.busy = false;
    if (topic.published < topic.last) this.due.add(topic);
  }

  private failed(topic: Topic, err: unknown): void {
    if (this.closed) return;
    if (this.failing.size === 0)
      this.options.diagnostics.warn({ err, topic: topic.name }, 'A topic takes no messages; retrying');
    this.failing.add(topic);
    if (err instanceof LostMessages) {
      const kept = Math.max(0, topic.published - err.count);
      topic.published = isLost(topic, kept) ? 0 : kept;
      topic.holed = true;
    }
    topic.sure = false;
    this.retry(topic);
  }

  private retry(topic: Topic): void {
    if (this.closed) return;
    topic.delay = Math.min(Math.max(2 * topic.delay, FIRST_RETRY_MS), LONGEST_RETRY_MS);
    const cancel = this.options.scheduler.after(topic.delay, () => {
      this.waiting.delete(topic);
      this.due.add(topic);
      this.next();
    });
    this.waiting.set(topic, cancel);
  }
}
