import type { Bus } from '@payapay/runtime';
import type { Feed } from '@payapay/topics';
import { type FeedEnd, isLost, seqOf } from '../store/numbering';

export interface Sources {
  bus: Bus;
  /** Some of a feed's messages after a `seq`. */
  read(feed: Feed, after: number): string[];
  /** Whether the feeds have taken in all that the log holds now. */
  isUpToDate(): Promise<boolean>;
}

/** How a topic stands to its feed. */
export type Comparison =
  /** It holds the feed up to a `seq`. */
  | { is: 'agreeing'; upTo: number }
  /** It is beyond the feed, which is itself behind the log: a second copy of the service has been quicker. */
  | { is: 'ahead' }
  /** It holds what the log never said, or says no longer. `untold` is the notice of a restore that it still lacks. */
  | { is: 'disagreeing'; seq: number; untold?: string };

/** A later release may word a reason otherwise. */
const WORDING = ['message', 'messageFa'];

/** Whether a value says all that another does. A later release may have added fields to a message. */
function covers(own: unknown, published: unknown): boolean {
  if (typeof own !== 'object' || typeof published !== 'object' || !own || !published) return own === published;
  if (Array.isArray(own) && own.length !== (published as unknown[]).length) return false;
  return Object.entries(published).every(
    ([field, value]) => WORDING.includes(field) || covers((own as Record<string, unknown>)[field], value),
  );
}

function saysTheSame(own: string | undefined, published: string): boolean {
  try {
    return own === published || covers(JSON.parse(own ?? ''), JSON.parse(published));
  } catch {
    return false;
  }
}

/** The `seq` of the last message before a topic's newest and its repeats. */
async function seqBefore(bus: Bus, topic: string, newest: number): Promise<number> {
  for (let back = 1; ; back++) {
    const seq = seqOf(await bus.last(topic, back));
    if (seq !== newest) return seq;
  }
}

/** Judges a topic by its newest message. The feed's `last` may rise meanwhile. */
export async function compare(sources: Sources, topic: FeedEnd & { name: string }): Promise<Comparison> {
  const newest = await sources.bus.last(topic.name);
  if (newest === undefined) return { is: 'agreeing', upTo: 0 };
  const seq = seqOf(newest);
  if (seq > topic.last && !(await sources.isUpToDate())) return { is: 'ahead' };
  if (seq === 0 || seq > topic.last) return { is: 'disagreeing', seq };
  const [own] = sources.read(topic.feed, seq - 1);
  if (isLost(topic, seq)) return { is: 'disagreeing', seq, untold: sources.read(topic.feed, seq)[0] };
  if (!saysTheSame(own, newest)) return { is: 'disagreeing', seq };
  if (topic.gaps.some(({ resumesAt }) => resumesAt === seq)) {
    // Its readers have been told of a restore, but the messages that were lost may still be there.
    const before = await seqBefore(sources.bus, topic.name, seq);
    if (isLost(topic, before)) return { is: 'disagreeing', seq: before };
  }
  return { is: 'agreeing', upTo: seq };
}
