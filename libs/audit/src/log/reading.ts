import type { Entry, Position } from '@payapay/messages';
import { type EventLog, readChain } from '@payapay/runtime';

/** All that an audit needs of a log. */
export type LogReader = Pick<EventLog, 'read'>;

/** The question names something that the log does not hold. */
export class NotInLog extends Error {
  override readonly name = 'NotInLog';

  constructor(
    readonly field: string,
    message: string,
  ) {
    super(message);
  }
}

async function* groupsOf(
  batches: AsyncIterable<Entry[]>,
  ends: (entry: Entry) => boolean,
  withRest = false,
): AsyncGenerator<Entry[][]> {
  let group: Entry[] = [];
  for await (const batch of batches) {
    const whole: Entry[][] = [];
    for (const entry of batch) {
      group.push(entry);
      if (!ends(entry)) continue;
      whole.push(group);
      group = [];
    }
    if (whole.length > 0) yield whole;
  }
  if (withRest && group.length > 0) yield [group];
}

/** A log's turns, in batches, with the chain checked. One that is cut short does not count, here as in a service. */
export const turnsOf = (log: LogReader, after?: Position): AsyncGenerator<Entry[][]> =>
  groupsOf(readChain(log, after), ({ waiting }) => waiting !== undefined);

/** Its rounds likewise. */
export const roundsOf = (log: LogReader, after?: Position): AsyncGenerator<Entry[][]> =>
  groupsOf(readChain(log, after), ({ waiting }) => waiting?.length === 0);

/** Its rounds, and last any that is cut short. */
export const allRoundsOf = (log: LogReader, after?: Position): AsyncGenerator<Entry[][]> =>
  groupsOf(readChain(log, after), ({ waiting }) => waiting?.length === 0, true);

/** A log up to the end of its last finished round. No command of a later one has been answered. */
export async function finishedPartOf(log: LogReader): Promise<LogReader> {
  let last = 0;
  for await (const batch of readChain(log))
    last = batch.findLast(({ waiting }) => waiting?.length === 0)?.number ?? last;
  return {
    async *read(from) {
      for await (const batch of log.read(from)) {
        const finished = batch.filter(({ number }) => number <= last);
        if (finished.length > 0) yield finished;
        if (finished.length < batch.length) return;
      }
    },
  };
}
