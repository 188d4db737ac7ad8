import type { Period } from '@payapay/kernel';

/** The stored log is not what was written. */
export class DamagedLog extends Error {
  override readonly name = 'DamagedLog';

  constructor(
    readonly entry: number,
    fault: string,
  ) {
    super(`The log is damaged at entry ${entry}: ${fault}`);
  }
}

/** The server that holds the log failed a call. It keeps nothing of the client's error that could hold a password. */
export class StoreError extends Error {
  override readonly name = 'StoreError';

  constructor(
    message: string,
    readonly code?: string,
  ) {
    super(message);
  }
}

/** A topic has a hole: it lost its last messages, and has taken later ones. */
export class LostMessages extends Error {
  override readonly name = 'LostMessages';

  constructor(
    topic: string,
    readonly count: number,
  ) {
    super(`${topic} has lost ${count} of the messages before its newest`);
  }
}

/** An entry is in a format that only a later release can read. */
export class NewerFormat extends Error {
  override readonly name = 'NewerFormat';

  constructor(entry: number, format: number, newestKnown: number) {
    super(
      `Entry ${entry} has format ${format}, and this release of payapay reads up to format ${newestKnown}: upgrade`,
    );
  }
}

/** A snapshot holds a state that only a later release can read, so that release has run this market. */
export class NewerSnapshot extends Error {
  override readonly name = 'NewerSnapshot';

  constructor(service: string, version: number, newestKnown: number) {
    super(
      `The snapshot of ${service} has version ${version}, and this release of payapay reads up to version ` +
        `${newestKnown}: upgrade, or delete the snapshot to rebuild from the log`,
    );
  }
}

/** What a process kept shows that the log once had more entries. To go on would forget what was acknowledged. */
export class ShorterLog extends Error {
  override readonly name = 'ShorterLog';

  constructor(last: number, projection: string, reached: number) {
    super(
      `The log ${last === 0 ? 'is empty' : `ends at entry ${last}`}, but what ${projection} kept here goes up to ` +
        `entry ${reached}. Check that this is the right store, volume and market. If the later entries are given up on ` +
        `purpose, as after restoring an older backup, start the market once with PAYAPAY_RESTORED_TO=${last}`,
    );
  }
}

/** Another writer holds a number that this process had decided otherwise, so its state is not the log's. */
export class Fenced extends Error {
  override readonly name = 'Fenced';

  constructor(entry: number) {
    super(`Another process wrote entry ${entry} first; this one must restart and rebuild from the log`);
  }
}

/** A query's question has a field that cannot be used, such as a cursor that no page gave. */
export class BadQuery extends Error {
  override readonly name = 'BadQuery';

  constructor(
    readonly field: string,
    message: string,
  ) {
    super(message);
  }
}

export const asError = (thrown: unknown): Error =>
  typeof thrown === 'object' && thrown !== null && 'message' in thrown ? (thrown as Error) : new Error(String(thrown));

export function checkPeriod({ from, to }: Period): void {
  if (from && to && from > to) throw new BadQuery('from', `The period starts on ${from}, after its end on ${to}`);
}
