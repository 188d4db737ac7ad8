import { hash } from 'node:crypto';
import { type Moment, momentOf } from '@payapay/kernel';
import {
  type Entry,
  type Event,
  FORMAT,
  NO_HASH,
  type Position,
  reviveEvent,
  type StoredEntry,
  type Wire,
} from '@payapay/messages';
import { asError, DamagedLog, NewerFormat } from './errors';
import type { EventLog, ReadOnlyLog } from './ports';

/** The position of an empty log. */
export const BEGINNING: Position = { number: 0, hash: NO_HASH };

export const hashOf = (text: string): string => hash('sha256', text);

type ParsedEntry = Omit<Entry, 'at' | 'events'> & { at: string; events: Wire<Event>[] };

/** All entries of a round have one time. */
let latest = { timestamp: '', at: NaN };

function timeOf(timestamp: string): Moment {
  if (timestamp !== latest.timestamp) latest = { timestamp, at: momentOf(timestamp) };
  return latest.at;
}

/** Reads a stored entry, without checking its hash. */
export function decodeEntry(stored: StoredEntry): Entry {
  let parsed: ParsedEntry;
  try {
    parsed = JSON.parse(stored.text) as ParsedEntry;
    if (!(parsed.format > FORMAT)) {
      const { number, format, edition, writer, previous, first, causes, waiting } = parsed;
      const [at, events] = [timeOf(parsed.at), parsed.events.map(reviveEvent)];
      return { number, hash: stored.hash, format, edition, writer, previous, at, first, events, causes, waiting };
    }
  } catch (error) {
    throw new DamagedLog(stored.number, `it cannot be read (${asError(error).message})`);
  }
  throw new NewerFormat(stored.number, parsed.format, FORMAT);
}

/** Reads a stored entry, and checks that it is whole. */
export function decodeWhole(stored: StoredEntry): Entry {
  const { number, hash, text } = stored;
  if (hashOf(text) !== hash) throw new DamagedLog(number, 'its bytes do not have the hash stored with them');
  const entry = decodeEntry(stored);
  if (entry.number !== number) throw new DamagedLog(number, `it calls itself entry ${entry.number}`);
  return entry;
}

/** Reads a stored entry, and checks that it is whole and comes right after a position. */
export function decodeNext(after: Position, stored: StoredEntry): Entry {
  const number = after.number + 1;
  if (stored.number !== number) throw new DamagedLog(number, `it is missing, and entry ${stored.number} comes next`);
  const entry = decodeWhole(stored);
  if (entry.previous !== after.hash) {
    throw new DamagedLog(number, `it does not carry the hash of entry ${after.number}, so one of the two was changed`);
  }
  return entry;
}

/** A log's entries after a position, in batches, with the chain checked on the way. */
export async function* readChain(log: Pick<EventLog, 'read'>, after: Position = BEGINNING): AsyncGenerator<Entry[]> {
  let position = after;
  for await (const batch of log.read(after.number + 1)) {
    yield batch.map((stored) => (position = decodeNext(position, stored)));
  }
}

/** The log as it is now: what a live market adds meanwhile is left out, so that reading comes to an end. */
export async function upToNow(log: ReadOnlyLog): Promise<Pick<EventLog, 'read'>> {
  const last = await log.last().catch((error: unknown) => {
    if (error instanceof DamagedLog) return undefined; // Reading from the start finds the first fault.
    throw error;
  });
  const end = last?.number ?? Infinity;
  return {
    async *read(from): AsyncGenerator<StoredEntry[]> {
      let reached = from - 1;
      for await (const batch of log.read(from)) {
        const cut = batch.findIndex(({ number }) => number === end);
        yield cut < 0 ? batch : batch.slice(0, cut + 1);
        if (cut >= 0) return;
        reached = batch.at(-1)?.number ?? reached;
      }
      if (last && reached < end) throw new DamagedLog(reached + 1, `it is missing, and entry ${end} is the last`);
    },
  };
}
