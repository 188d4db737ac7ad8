import { DEFAULT_PAGE_SIZE } from '@payapay/api';
import { type Moment, momentOf } from '@payapay/kernel';
import type { StoredEntry } from '@payapay/messages';
import { numberIn } from '@payapay/paging';
import type { EventLog } from '@payapay/runtime';
import type { LogItemsJob, WireEntry } from './log-items-job';
import type { LogParameters } from './log-parameters';

const WINDOW = 256;
/** A page ends once this much has been read, so that no question holds the market up. */
export const MOST_CHARACTERS_READ = 2_000_000;

/** The entries from one number to another, both included. */
export async function* upwards(log: EventLog, first: number, last: number): AsyncGenerator<StoredEntry> {
  if (first > last) return;
  for await (const batch of log.read(first)) {
    for (const entry of batch) {
      yield entry;
      if (entry.number >= last) return;
    }
  }
}

async function* downwards(log: EventLog, first: number, last: number): AsyncGenerator<StoredEntry> {
  for (let top = last; top >= first; top -= WINDOW) {
    const window: StoredEntry[] = [];
    for await (const entry of upwards(log, Math.max(first, top - WINDOW + 1), top)) window.push(entry);
    yield* window.reverse();
  }
}

/** The first entry stamped at or after a time. Stamps never go back. */
async function firstFrom(log: EventLog, time: Moment, last: number): Promise<number> {
  let [low, high] = [1, last + 1];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const { at } = JSON.parse((await log.entry(middle))?.text ?? '') as WireEntry;
    if (momentOf(at) < time) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** An entry's own `waiting` is the only text of this form, since quotes within a value are escaped. */
const endsRound = ({ text }: StoredEntry): boolean => text.includes('"waiting":[]');

/** The entries that answer a page's last commands. They too end once so much has been read. */
async function restOfRound(log: EventLog, newest: StoredEntry | undefined, end: number): Promise<StoredEntry[]> {
  const rest: StoredEntry[] = [];
  if (!newest || endsRound(newest)) return rest;
  let read = 0;
  for await (const entry of upwards(log, newest.number + 1, end)) {
    rest.push(entry);
    read += entry.text.length;
    if (endsRound(entry) || read > MOST_CHARACTERS_READ) break;
  }
  return rest;
}

/** The entries up to `end` from which a page is made, unparsed. Its cursor is the number of the entry to read next. */
export async function entriesForPage(log: EventLog, end: number, question: LogParameters): Promise<LogItemsJob> {
  const { cursor, limit = DEFAULT_PAGE_SIZE, from, to, sort = 'newest', ...filters } = question;
  const first = from === undefined ? 1 : await firstFrom(log, from, end);
  const last = to === undefined ? end : (await firstFrom(log, to + 1, end)) - 1;
  const inOrder =
    sort === 'newest'
      ? downwards(log, first, Math.min(last, numberIn(cursor) ?? last))
      : upwards(log, Math.max(first, numberIn(cursor) ?? first), last);
  const most = Object.values(filters).some((filter) => filter !== undefined) ? Infinity : limit;
  const entries: StoredEntry[] = [];
  let read = 0;
  let following: number | undefined;
  for await (const entry of inOrder) {
    if (entries.length === most || read > MOST_CHARACTERS_READ) {
      following = entry.number;
      break;
    }
    read += entry.text.length;
    entries.push(entry);
  }
  const newest = entries.at(sort === 'newest' ? 0 : -1);
  return { entries, following, restOfRound: await restOfRound(log, newest, end), filters, limit };
}
