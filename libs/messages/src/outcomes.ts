import { ensure } from '@payapay/kernel';
import {
  about,
  allOptional,
  integer,
  keyName,
  named,
  object,
  oneOf,
  optional,
  serial,
  type ValueOf,
} from '@payapay/schema';
import { commandIn, type Event } from './catalogue';
import type { Entry } from './entry';
import { REFUSAL } from './shared/refusals';

/** What became of a command. One that is `refused` says why. */
export const commandOutcome = named(
  'CommandOutcome',
  object({
    status: about(
      oneOf('accepted', 'refused', 'approvalAsked', 'waiting', 'approved', 'rejected'),
      '`approvalAsked` stands for the three after it, where the log is not read on to the decision.',
    ),
    ...allOptional(REFUSAL),
    approval: optional(serial, 'Its number, if it needed a second key.'),
    decidedBy: optional(keyName, 'That key.'),
    decidedIn: optional(integer, 'The entry in which that key approved or rejected it.'),
  }),
);
export type CommandOutcome = ValueOf<typeof commandOutcome>;

export type EntryOfRound = Pick<Entry, 'number' | 'first' | 'events' | 'causes' | 'waiting'>;

/** Outcomes, as rounds end. A command has none while a service has yet to answer it. */
export class Outcomes {
  /** By the number of the event that holds the command. */
  readonly commands = new Map<number, CommandOutcome>();
  /** By the number of the approval, for the commands that a second key has decided. */
  readonly decisions = new Map<number, CommandOutcome>();
  /** For each event of the round in hand, the outcome of the command that it goes back to. */
  private readonly origins = new Map<number, CommandOutcome>();
  private readonly inHand = new Map<number, CommandOutcome>();

  /** Entries must come in order. */
  constructor(entries: Iterable<EntryOfRound>) {
    for (const entry of entries) {
      entry.events.forEach((event, index) => this.take(event, entry, index));
      if (entry.waiting?.length === 0) this.endRound();
    }
  }

  private take(event: Event, entry: EntryOfRound, index: number): void {
    const [number, cause] = [entry.first + index, entry.causes[index] ?? 0];
    const outcome = commandIn(event) ? this.begin(event, entry, index) : this.origins.get(cause);
    if (!outcome) return;
    this.origins.set(number, outcome);
    if (event.type === 'Refused' || event.type === 'CommandRefused') {
      const { reason, rule, message } = event;
      Object.assign(outcome, { status: 'refused', reason, rule, message });
    } else if (event.type === 'ApprovalDenied') {
      this.decisions.set(event.approval, { status: 'rejected', ...decisionIn(entry, index, event.approval) });
    }
  }

  private begin(event: Event, entry: EntryOfRound, index: number): CommandOutcome {
    return ensure(this.inHand, entry.first + index, (): CommandOutcome => {
      if (event.type === 'ApprovalAsked') return { status: 'approvalAsked', approval: event.approval };
      const before = entry.events[index - 1];
      if (before?.type !== 'ApprovalGiven') return { status: 'accepted' };
      return { status: 'approved', ...decisionIn(entry, index, before.approval) };
    });
  }

  private endRound(): void {
    for (const [number, outcome] of this.inHand) {
      this.commands.set(number, outcome);
      if (outcome.approval !== undefined && outcome.status !== 'approvalAsked')
        this.decisions.set(outcome.approval, outcome);
    }
    this.inHand.clear();
    this.origins.clear();
  }
}

/** The `Approve` or `Reject` behind an event, which stands in the same entry. */
function decisionIn(
  { number, first, events, causes }: EntryOfRound,
  index: number,
  approval: number,
): Omit<CommandOutcome, 'status'> {
  const decision = events[(causes[index] ?? 0) - first];
  return { approval, decidedBy: decision && commandIn(decision)?.by, decidedIn: number };
}
