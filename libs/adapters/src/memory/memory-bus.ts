import { ensure } from '@payapay/kernel';
import type { Bus, Subscription } from '@payapay/runtime';

interface Topic {
  messages: string[];
  readers: Set<(messages: string[]) => void>;
}

/** The bus within one process. It keeps each topic's latest messages only: the log has the rest. */
export class MemoryBus implements Bus {
  private readonly topics = new Map<string, Topic>();

  constructor(private readonly retained = 10_000) {}

  publish(name: string, messages: readonly string[]): Promise<void> {
    const topic = this.topic(name);
    topic.messages = topic.messages.concat(messages).slice(-this.retained);
    for (const receive of topic.readers) queueMicrotask(() => topic.readers.has(receive) && receive([...messages]));
    return Promise.resolve();
  }

  subscribe(name: string, from: 'start' | 'end', receive: (messages: string[]) => void): Promise<Subscription> {
    const { messages, readers } = this.topic(name);
    readers.add(receive);
    if (from === 'start' && messages.length > 0) queueMicrotask(() => receive([...messages]));
    return Promise.resolve({ close: () => Promise.resolve(void readers.delete(receive)) });
  }

  last(name: string, back = 0): Promise<string | undefined> {
    return Promise.resolve(this.topics.get(name)?.messages.at(-1 - back));
  }

  close(): Promise<void> {
    for (const { readers } of this.topics.values()) readers.clear();
    return Promise.resolve();
  }

  private topic(name: string): Topic {
    return ensure(this.topics, name, () => ({ messages: [], readers: new Set() }));
  }
}
