import type { Feed } from '@payapay/topics';

/** The `seq`s that a feed passed over at a restore. The history that was lost may have used any of them. */
export interface Gap {
  /** The last message before it. */
  keptTo: number;
  /** The first message after it, which is a `MarketRestored`. */
  resumesAt: number;
}

/** A feed, the `seq` of its newest message, and its gaps in order. */
export interface FeedEnd {
  feed: Feed;
  last: number;
  gaps: readonly Gap[];
}

/** Whether only a history that a restore has undone can have given this `seq`. */
export const isLost = ({ gaps }: FeedEnd, seq: number): boolean =>
  gaps.some(({ keptTo, resumesAt }) => keptTo < seq && seq < resumesAt);

/** The `seq` that follows another. */
export const seqAfter = ({ gaps }: FeedEnd, seq: number): number =>
  gaps.find(({ keptTo, resumesAt }) => keptTo <= seq && seq < resumesAt)?.resumesAt ?? seq + 1;

/** How many messages follow a `seq`. A feed of 1, 2, 900 and 901 has 3 after 1. */
export const countAfter = ({ last, gaps }: FeedEnd, seq: number): number =>
  gaps.reduce(
    (count, { keptTo, resumesAt }) => count - Math.max(0, resumesAt - 1 - Math.max(keptTo, seq)),
    Math.max(0, last - seq),
  );

/** The `seq` of the newest message that tells of the market, and not of a restore; 0 if there is none. */
export const lastBeforeRestores = ({ last, gaps }: FeedEnd): number =>
  gaps.reduceRight((seq, { keptTo, resumesAt }) => (seq === resumesAt ? keptTo : seq), last);

/** A message's `seq`, read without parsing it; 0 for what is not one of our messages. */
export const seqOf = (message: string | undefined): number =>
  Number(/^\{"schema":"[^"]*","seq":(\d+),/.exec(message ?? '')?.[1] ?? 0);
