import { type Moment, timestampOf } from '@payapay/kernel';
import type { Caller, Command, Idempotency } from '@payapay/messages';

/** A well-formed command, with who sends it. */
export interface Submission {
  command: Command;
  caller: Caller;
  /** Of the key that it came with. A scenario's commands, and those on a stopped market's folder, have none. */
  keyHash?: string;
  /** Moves a simulated clock; without it the clock stays. A real clock ignores it. */
  at?: Moment;
  /** Its line in a scenario file. */
  line?: number;
  idempotency?: Idempotency;
  /** If it must wait for approval, one decision covers all that its key sends under this name. */
  together?: string;
}

/** Whether it can only take orders away. */
export const isCancel = ({ command }: Submission): boolean =>
  command.type === 'CancelOrder' ||
  command.type === 'CancelOrders' ||
  (command.type === 'ReplaceQuotes' && command.quotes.every(({ bid, ask }) => !bid && !ask));

/** For how many commands it counts against every limit. Quotes count by the side, and at least once for each symbol. */
export const weightOf = ({ command }: Submission): number =>
  command.type === 'ReplaceQuotes'
    ? command.quotes.length + command.quotes.filter(({ bid, ask }) => bid && ask).length
    : 1;

export const weightOfAll = (submissions: readonly Submission[]): number =>
  submissions.reduce((sum, submission) => sum + weightOf(submission), 0);

/** A request that the sequencer does not take. Unless it says otherwise, nothing of it is logged. */
export abstract class Declined extends Error {}

/** The caller's key may not send this. */
export class Forbidden extends Declined {
  override readonly name = 'Forbidden';
}

/** The `at` of the `index`-th command lies before the simulated clock. */
export class TimeGoesBack extends Declined {
  override readonly name = 'TimeGoesBack';

  constructor(
    readonly index: number,
    at: Moment,
    clock: Moment,
  ) {
    super(`${timestampOf(at)} is before the clock's ${timestampOf(clock)}`);
  }
}

/** The idempotency key was first used with another body. */
export class IdempotencyConflict extends Declined {
  override readonly name = 'IdempotencyConflict';
}

/** The sender's queue is full; it is worth trying again soon. */
export class Busy extends Declined {
  override readonly name = 'Busy';
}

/** The broker has been refused more often than its quota allows (H9). */
export class OverQuota extends Declined {
  override readonly name = 'OverQuota';

  constructor(
    most: number,
    /** After how many seconds it may send again. */
    readonly seconds: number,
  ) {
    super(
      `A broker may have ${most} commands refused in a minute. For ${seconds} seconds, only requests that do nothing but cancel its orders are taken`,
    );
  }
}

/** The market takes nothing at the moment: it is starting or stopping, its log is down, or its clock is held. */
export class Unavailable extends Declined {
  override readonly name = 'Unavailable';
}

/** The request may yet take effect. Repeating it under its idempotency key tells. */
export class OutcomeUnknown extends Unavailable {
  constructor(cause: string) {
    super(`The outcome is not known: ${cause}. Repeat the request with the same Idempotency-Key`);
  }
}

/** The market was first run with the other kind of clock. */
export class WrongClock extends Declined {
  override readonly name = 'WrongClock';
}
