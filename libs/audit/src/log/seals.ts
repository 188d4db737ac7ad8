import { quoted, tidied, timestampOf, Unreadable } from '@payapay/kernel';
import { type Entry, logPosition, type Position } from '@payapay/messages';
import { readChain } from '@payapay/runtime';
import { date, named, object, timestamp, type ValueOf } from '@payapay/schema';
import type { LogReader } from './reading';

export const daySeal = named('DaySeal', object({ date, at: timestamp, ...logPosition.properties }));
export type DaySeal = ValueOf<typeof daySeal>;

/** Reads `NUMBER:HASH`, as bulletins and brokers' reports print it. */
export function readSeal(text: string): Position {
  const [, number, hash] = /^([1-9]\d{0,14}) *: *([\da-f]{64})$/.exec(tidied(text).toLowerCase()) ?? [];
  if (hash === undefined) {
    throw new Unreadable(`must be an entry's number, a colon and the 64 hex digits of its hash, not ${quoted(text)}`);
  }
  return { number: Number(number), hash };
}

/** The day's seal, if this is the entry that ends a day. */
export function sealOf({ number, hash, at, events: [first] }: Entry): DaySeal | undefined {
  return first?.type === 'DayEnded' ? { date: first.date, at: timestampOf(at), number, hash } : undefined;
}

/** Every day's seal, oldest first, from a chain that is checked on the way. */
export async function sealsIn(log: LogReader): Promise<DaySeal[]> {
  const seals: DaySeal[] = [];
  for await (const batch of readChain(log)) seals.push(...batch.flatMap((entry) => sealOf(entry) ?? []));
  return seals;
}
