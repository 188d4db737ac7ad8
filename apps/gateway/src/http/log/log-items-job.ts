// A reader thread's job: those events of some entries that pass the filters.
import { foldId, type Timestamp } from '@payapay/kernel';
import type { Entry, Event, StoredEntry, Wire } from '@payapay/messages';
import type { LogItem } from '@payapay/routes';
import type { LogParameters } from './log-parameters';

type Fields = Record<string, unknown>;
export type WireEntry = Omit<Entry, 'at' | 'events'> & { at: Timestamp; events: Wire<Event>[] };

export type LogFilters = Pick<LogParameters, 'writer' | 'type' | 'by' | 'account' | 'symbol'>;

export interface LogItemsJob {
  entries: StoredEntry[];
  /** The number of the entry that comes after them, if there is one. */
  following?: number;
  filters: LogFilters;
  limit: number;
}

const ID_FIELDS = { by: ['by'], account: ['account', 'buyer', 'seller'], symbol: ['symbol'] } as const;

function mentions(value: unknown, fields: readonly string[], id: string): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return Object.entries(value).some(([field, part]) =>
    typeof part === 'string' ? fields.includes(field) && foldId(part) === id : mentions(part, fields, id),
  );
}

function matches(event: Fields, filters: LogFilters): boolean {
  const types = [undefined, event.type, (event.command as Fields | undefined)?.type];
  if (!types.includes(filters.type)) return false;
  return Object.entries(ID_FIELDS).every(([filter, fields]) => {
    const id = filters[filter as keyof typeof ID_FIELDS];
    return id === undefined || mentions(event, fields, foldId(id));
  });
}

function itemOf({ number, hash, text }: StoredEntry, filters: LogFilters): LogItem | undefined {
  const { at, writer, first, causes, events: all } = JSON.parse(text) as WireEntry;
  if (writer !== (filters.writer ?? writer)) return undefined;
  const numbered = all.map((event, index) => ({ number: first + index, cause: causes[index] || undefined, event }));
  const events = numbered.filter(({ event }) => matches(event, filters));
  return events.length > 0 ? { number, hash, at, writer, events } : undefined;
}

export function work({ entries, following, filters, limit }: LogItemsJob): string {
  const items: LogItem[] = [];
  for (const entry of entries) {
    if (items.length === limit) return JSON.stringify({ items, next: `${entry.number}` });
    const item = itemOf(entry, filters);
    if (item) items.push(item);
  }
  return JSON.stringify({ items, next: following?.toString() });
}
