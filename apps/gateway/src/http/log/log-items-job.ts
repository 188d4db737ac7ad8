// A reader thread's job: those events of some entries that pass the filters.
import { type AccountId, foldId, type Timestamp } from '@payapay/kernel';
import {
  commandIn,
  type Entry,
  type EntryOfRound,
  type Event,
  Outcomes,
  type StoredEntry,
  type Wire,
} from '@payapay/messages';
import type { LogItem } from '@payapay/routes';
import type { LogParameters } from './log-parameters';

type Fields = Record<string, unknown>;
export type WireEntry = Omit<Entry, 'at' | 'events'> & { at: Timestamp; events: Wire<Event>[] };

export type LogFilters = Pick<LogParameters, 'writer' | 'type' | 'by' | 'account' | 'symbol'>;

export interface LogItemsJob {
  entries: StoredEntry[];
  /** The number of the entry that comes after them, if there is one. */
  following?: number;
  /** What is left of the round of the newest among them. */
  restOfRound: StoredEntry[];
  filters: LogFilters;
  limit: number;
}

const ID_FIELDS = {
  by: ['by'],
  account: ['account', 'toAccount', 'buyer', 'seller', 'winner'],
  symbol: ['symbol'],
} as const;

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

/**
 * The numbers of the commands that touched an account without naming it, such as a bust, a reversal, an approval or a mass
 * cancel. An order of another account is not one of them, though the two have traded.
 */
function commandsBehind(account: AccountId, inOrder: WireEntry[]): Set<number> {
  const [id, causes, commands] = [foldId(account), new Set<number>(), new Set<number>()];
  for (const entry of inOrder.toReversed()) {
    for (const [index, event] of [...entry.events.entries()].reverse()) {
      const number = entry.first + index;
      if (!causes.has(number) && !mentions(event, ID_FIELDS.account, id)) continue;
      causes.add(entry.causes[index] ?? 0);
      if (commandIn(event as Event) && !('account' in event || 'order' in event)) commands.add(number);
    }
  }
  return commands;
}

const parsed = ({ hash, text }: StoredEntry): WireEntry => ({ ...(JSON.parse(text) as WireEntry), hash });

function itemOf(
  entry: WireEntry,
  filters: LogFilters,
  { commands }: Outcomes,
  behind?: Set<number>,
): LogItem | undefined {
  const { number, hash, at, writer, first, causes, events: all } = entry;
  if (writer !== (filters.writer ?? writer)) return undefined;
  const numbered = all.map((event, index) => ({
    number: first + index,
    cause: causes[index] || undefined,
    outcome: commands.get(first + index),
    event,
  }));
  const events = numbered.filter(({ number, event }) =>
    matches(event, behind?.has(number) ? { ...filters, account: undefined } : filters),
  );
  return events.length > 0 ? { number, hash, at, writer, events } : undefined;
}

export function work({ entries: stored, restOfRound, following, filters, limit }: LogItemsJob): string {
  const entries = stored.map(parsed);
  const inOrder = [...entries, ...restOfRound.map(parsed)].sort((a, b) => a.number - b.number);
  // An outcome is made of no amount, so those may stay digit strings.
  const outcomes = new Outcomes(inOrder as unknown as EntryOfRound[]);
  const behind = filters.account === undefined ? undefined : commandsBehind(filters.account, inOrder);
  const items: LogItem[] = [];
  for (const entry of entries) {
    if (items.length === limit) return JSON.stringify({ items, next: `${entry.number}` });
    const item = itemOf(entry, filters, outcomes, behind);
    if (item) items.push(item);
  }
  return JSON.stringify({ items, next: following?.toString() });
}
