import { DEFAULT_PAGE_SIZE } from '@payapay/api';
import { foldId, type Moment, momentOf, type Timestamp } from '@payapay/kernel';
import type { Entry, Event, StoredEntry, Wire } from '@payapay/messages';
import { numberIn } from '@payapay/paging';
import type { LogItem } from '@payapay/routes';
import type { EventLog } from '@payapay/runtime';
import type { LogParameters } from './log-parameters';

type Fields = Record<string, unknown>;
type WireEntry = Omit<Entry, 'at' | 'events'> & { at: Timestamp; events: Wire<Event>[] };

const WINDOW = 256;
/** A page ends once this much has been read, so that no question holds the market up. */
export const MOST_CHARACTERS_READ = 2_000_000;

const ID_FIELDS = { by: ['by'], account: ['account', 'buyer', 'seller'], symbol: ['symbol'] } as const;

function mentions(value: unknown, fields: readonly string[], id: string): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return Object.entries(value).some(([field, part]) =>
    typeof part === 'string' ? fields.includes(field) && foldId(part) === id : mentions(part, fields, id),
  );
}

function matches(event: Fields, question: LogParameters): boolean {
  const types = [undefined, event.type, (event.command as Fields | undefined)?.type];
  if (!types.includes(question.type)) return false;
  return Object.entries(ID_FIELDS).every(([filter, fields]) => {
    const id = question[filter as keyof typeof ID_FIELDS];
    return id === undefined || mentions(event, fields, foldId(id));
  });
}

function itemOf({ number, hash, text }: StoredEntry, question: LogParameters): LogItem | undefined {
  const { at, writer, first, causes, events: all } = JSON.parse(text) as WireEntry;
  if (writer !== (question.writer ?? writer)) return undefined;
  const numbered = all.map((event, index) => ({ number: first + index, cause: causes[index] || undefined, event }));
  const events = numbered.filter(({ event }) => matches(event, question));
  return events.length > 0 ? { number, hash, at, writer, events } : undefined;
}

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

/** A page of the log's entries up to `end`. Its cursor is the number of the entry to read next. */
export async function logPage(
  log: EventLog,
  end: number,
  question: LogParameters,
): Promise<{ items: LogItem[]; next?: string }> {
  const { cursor, limit = DEFAULT_PAGE_SIZE, from, to, sort = 'newest' } = question;
  const first = from === undefined ? 1 : await firstFrom(log, from, end);
  const last = to === undefined ? end : (await firstFrom(log, to + 1, end)) - 1;
  const entries =
    sort === 'newest'
      ? downwards(log, first, Math.min(last, numberIn(cursor) ?? last))
      : upwards(log, Math.max(first, numberIn(cursor) ?? first), last);
  const items: LogItem[] = [];
  let read = 0;
  for await (const entry of entries) {
    if (items.length === limit || read > MOST_CHARACTERS_READ) return { items, next: `${entry.number}` };
    read += entry.text.length;
    const item = itemOf(entry, question);
    if (item) items.push(item);
  }
  return { items };
}
