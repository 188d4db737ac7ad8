import { eventType, loggedEvent } from '@payapay/api';
import { foldId, timestampOf } from '@payapay/kernel';
import { commandIn, commandOutcome, type Entry, type Event, Outcomes, type Position, WRITERS } from '@payapay/messages';
import { BEGINNING } from '@payapay/runtime';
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
import { AccountFilter } from './account-filter';
import { Decisions } from './log/decisions';
import { Origins } from './log/origins';
import { allRoundsOf, type LogReader } from './log/reading';

/** An event must pass every part that is given. Both times count. */
export const eventFilter = object({
  from: optional(moment),
  to: optional(moment),
  account: optional(
    anyAccount,
    'All that touched the account, with the commands behind it and their approvals and refusals.',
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
    origin: about(object({ number: integer, type: eventType }), 'The command or step at the start of its causes.'),
    outcome: optional(commandOutcome, 'Of a command, once its round has ended.'),
    event: loggedEvent,
    messageFa: optional(string, "Over HTTP, the event's `message` in Persian."),
  }),
);
export type EventRow = ValueOf<typeof eventRow>;

/** Gives those events of each round in turn that pass a filter. */
function rowsFor({ from = -Infinity, account, types, by }: EventFilter): (round: Entry[]) => EventRow[] {
  const origins = new Origins();
  const ofAccount = account === undefined ? undefined : new AccountFilter(account);
  const wanted = types && new Set(types.map((type) => type.toLowerCase()));
  const isWanted = (event: Event | undefined): boolean => !wanted || wanted.has(event?.type.toLowerCase() ?? '');
  return (round) => {
    const all = round.flatMap((entry) =>
      origins.of(entry).map((origin, index) => {
        const [event, cause] = [entry.events[index] as Event, entry.causes[index] ?? 0];
        return { number: entry.first + index, entry, cause, origin, event };
      }),
    );
    let outcomes: Outcomes | undefined;
    return (ofAccount?.pick(all) ?? all).flatMap(({ number, entry, cause, origin, event }) => {
      const sender = commandIn(origin.event)?.by;
      if (entry.at < from || (!isWanted(event) && !isWanted(commandIn(event)))) return [];
      if (by !== undefined && ![sender, origin.approvedBy].some((key) => key && foldId(key) === foldId(by))) return [];
      outcomes ??= new Outcomes(round);
      return {
        ...{ number, entry: entry.number, at: timestampOf(entry.at), writer: entry.writer, cause, by: sender },
        origin: { number: origin.number, type: origin.event.type },
        outcome: outcomes.commands.get(number),
        event,
      };
    });
  };
}

export interface Reading {
  /** The end of some round, if not from the start. */
  after?: Position;
  /** The log is a pipe, so it cannot be read ahead for the decision on a command that waited. */
  once?: boolean;
}

/** The events that pass a filter, in batches. */
export async function* eventsIn(
  log: LogReader,
  filter: EventFilter,
  { after = BEGINNING, once = false }: Reading = {},
): AsyncGenerator<EventRow[]> {
  const { to = Infinity } = filter;
  const rowsOf = rowsFor(filter);
  const decisions = new Decisions(log);
  let position = after;
  try {
    for await (const rounds of allRoundsOf(log, after)) {
      const inTime = rounds.filter(([opening]) => opening && opening.at <= to);
      const rows = inTime.flatMap(rowsOf);
      for (const row of rows) {
        if (row.event.type === 'ApprovalAsked' && !once) row.outcome = await decisions.on(row.event.approval, position);
      }
      yield rows;
      if (inTime.length < rounds.length) return;
      position = rounds.at(-1)?.at(-1) ?? position;
    }
  } finally {
    await decisions.close();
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
  for await (const rows of eventsIn(log, filter, { after: start })) {
    for (const row of rows) {
      if (row.number <= after) continue;
      if (items.length === limit) return { items, next: items.at(-1)?.number };
      items.push(row);
    }
  }
  return { items };
}
