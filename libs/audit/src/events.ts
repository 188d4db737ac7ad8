import { loggedEvent } from '@payapay/api';
import { type AccountId, foldId, timestampOf } from '@payapay/kernel';
import { commandIn, type Entry, type Event, type Position, WRITERS } from '@payapay/messages';
import { BEGINNING, readChain } from '@payapay/runtime';
import {
  about,
  anyAccount,
  integer,
  keyName,
  list,
  moment,
  named,
  object,
  oneOf,
  optional,
  string,
  timestamp,
  type ValueOf,
} from '@payapay/schema';
import { Origins } from './log/origins';
import type { LogReader } from './log/reading';

/** An event must pass every part that is given. Both times count. */
export const eventFilter = object({
  from: optional(moment),
  to: optional(moment),
  account: optional(
    anyAccount,
    'Events that name the account or one of its orders or portfolios, and the refusals of such commands.',
  ),
  types: optional(list(string), 'Any of these, in any letter case. A refused command counts as its own type too.'),
  by: optional(keyName, 'The commands that a key sent or approved, and all that they caused.'),
});
export type EventFilter = ValueOf<typeof eventFilter>;

export const eventRow = named(
  'EventRow',
  object({
    number: integer,
    entry: integer,
    at: timestamp,
    writer: oneOf(...WRITERS),
    cause: about(integer, 'The event that it answers; 0 for a command or a step.'),
    by: optional(keyName, 'Who sent the command that it follows from.'),
    event: loggedEvent,
  }),
);
export type EventRow = ValueOf<typeof eventRow>;

type Fields = Record<string, unknown>;
const ACCOUNT_FIELDS = ['account', 'toAccount', 'buyer', 'seller', 'winner'];

/**
 * Picks out one account's events. Amendments and cancels name only an order, and an award or a lapse only a portfolio
 * (F5), so it remembers the account's.
 */
function concerning(account: AccountId): (event: Event, origin: Event) => boolean {
  const wanted = foldId(account);
  const [orders, portfolios] = [new Set<unknown>(), new Set<unknown>()];
  const names = (fields: Fields): boolean =>
    ACCOUNT_FIELDS.some((field) => {
      const value = fields[field];
      return typeof value === 'string' ? foldId(value) === wanted : value instanceof Object && names(value as Fields);
    });
  const concerns = (event: Event): boolean => {
    const fields = (commandIn(event) ?? event) as Fields;
    return (
      names(fields) || portfolios.has(fields.portfolio) || (fields.account === undefined && orders.has(fields.order))
    );
  };
  return (event, origin) => {
    if (event.type === 'Refused') return concerns(origin);
    // The id of an order that was refused is free for another account.
    if (event.type === 'PlaceOrder') orders.delete(event.order);
    if (!concerns(event)) return false;
    if (event.type === 'PlaceOrder' || event.type === 'OrderAccepted') orders.add(event.order);
    if (event.type === 'PortfolioOffered') portfolios.add(event.portfolio);
    return true;
  };
}

function rowsFor({ from = -Infinity, account, types, by }: EventFilter): (entry: Entry) => EventRow[] {
  const origins = new Origins();
  const concerns = account === undefined ? undefined : concerning(account);
  const wanted = types && new Set(types.map((type) => type.toLowerCase()));
  const isWanted = (event: Event | undefined): boolean => !wanted || wanted.has(event?.type.toLowerCase() ?? '');
  return (entry) =>
    origins.of(entry).flatMap((origin, index) => {
      const event = entry.events[index] as Event;
      const sender = commandIn(origin.event)?.by;
      if (concerns?.(event, origin.event) === false || entry.at < from) return [];
      if (!isWanted(event) && !isWanted(commandIn(event))) return [];
      if (by !== undefined && ![sender, origin.approvedBy].some((key) => key && foldId(key) === foldId(by))) return [];
      const [number, at, cause] = [entry.first + index, timestampOf(entry.at), entry.causes[index] ?? 0];
      return [{ number, entry: entry.number, at, writer: entry.writer, cause, by: sender, event }];
    });
}

/** The events that pass a filter, in batches, from the start or from the end of some round. */
export async function* eventsIn(log: LogReader, filter: EventFilter, after?: Position): AsyncGenerator<EventRow[]> {
  const { to = Infinity } = filter;
  const rowsOf = rowsFor(filter);
  for await (const batch of readChain(log, after)) {
    const inTime = batch.filter(({ at }) => at <= to);
    yield inTime.flatMap(rowsOf);
    if (inTime.length < batch.length) return;
  }
}

export interface EventPage {
  items: EventRow[];
  /** The `after` of the next page; absent on the last. */
  next?: number;
}

/** The end of the last round that is over before an event, found by halving. */
async function roundEndBefore(log: SeekableLog, event: number): Promise<Position> {
  let [low, high] = [0, log.length];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    const { first, events } = await log.at(middle);
    if (first + events.length <= event) low = middle;
    else high = middle - 1;
  }
  for (; low > 0; low--) {
    const entry = await log.at(low);
    if (entry.waiting?.length === 0) return entry;
  }
  return BEGINNING;
}

export interface SeekableLog extends LogReader {
  length: number;
  at(number: number): Promise<Entry>;
}

/** Up to `limit` events after the event numbered `after`. Only a filter by account needs the log from its start. */
export async function pageOfEvents(
  log: SeekableLog,
  filter: EventFilter,
  after: number,
  limit: number,
): Promise<EventPage> {
  const start = filter.account === undefined ? await roundEndBefore(log, after + 1) : BEGINNING;
  const items: EventRow[] = [];
  for await (const rows of eventsIn(log, filter, start)) {
    for (const row of rows) {
      if (row.number <= after) continue;
      if (items.length === limit) return { items, next: items.at(-1)?.number };
      items.push(row);
    }
  }
  return { items };
}
