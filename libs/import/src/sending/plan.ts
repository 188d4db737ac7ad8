import { dateOf, type Moment, momentOf, startOf } from '@payapay/kernel';
import { call, type Remote, RequestFailed } from './client';
import type { ImportedRow } from '../commands/row';
import { tradeOfAnotherDay } from '../commands/trades';
import { Cursor, lazily, Spool } from '../spool';
import { findingsOf } from './findings';
import { partOf, type Request, requestsOf } from './requests';

export interface SendOptions {
  /** Has rows that were sent before judged afresh, once for each label. */
  label?: string;
  /** What the operator says of a row that may have been paid: that it is a `new` payment, or the one already `paid`. */
  answerFor?: (row: number) => 'new' | 'paid' | undefined;
}

/** A row that is not sent, since it may have been paid. `paidAt` is absent where the key cannot see what was paid. */
export interface HeldRow {
  row: number;
  paidAt?: Moment;
}

export interface Plan {
  requests: Spool<Request>;
  /** Where the log ended before anything was sent. */
  lastEntry: number;
  held: Spool<HeldRow>;
  /** The rows that the operator says were paid, or that an earlier run of this file sent beside rows that it held. */
  passed: Spool<number>;
}

/** Cuts a file into requests, without the rows that may already have been paid. It reads the rows more than once. */
export async function planOf(
  remote: Remote,
  rows: Iterable<ImportedRow>,
  { label = '', answerFor }: SendOptions = {},
): Promise<Plan> {
  const clock = await call(remote, (client) => client.get('/v1/clock'));
  if (typeof clock?.now !== 'string') throw new RequestFailed('the server did not answer as payapay does');
  const today = dateOf(momentOf(clock.now));
  const stray = tradeOfAnotherDay(rows, today);
  if (stray) {
    throw new RequestFailed(
      `row ${stray.row} is a trade of ${stray.day}, but the market's clock says ${clock.now}; a trade is registered on its own day`,
    );
  }
  const time = { today: startOf(today), isSimulated: clock.kind === 'simulated' };
  const requests = lazily(() => requestsOf(rows, label, today));
  const { doubts, sent, keys } = await findingsOf(remote, { rows, requests, label }, time);
  const coming = new Cursor(doubts);
  const plan: Plan = { requests: new Spool(1), lastEntry: clock.entry, held: new Spool(), passed: new Spool() };
  let end = 0;
  for (const request of requests) {
    const start = end;
    end += request.rows.length;
    const doubted = coming.takeWhile(({ place }) => place < end);
    const wasSentInPart = request.rows.some((_, index) => sent.has(start + index));
    if (keys.has(request.key) || (doubted.length === 0 && !wasSentInPart)) {
      plan.requests.push(request);
      continue;
    }
    const doubtsByPlace = new Map(Array.from(doubted, (doubt) => [doubt.place, doubt]));
    const going: ImportedRow[] = [];
    for (const [index, each] of request.rows.entries()) {
      const doubt = doubtsByPlace.get(start + index);
      const answer = sent.has(start + index) ? 'paid' : doubt ? answerFor?.(each.row) : 'new';
      if (answer === 'new') going.push(each);
      else if (answer === 'paid') plan.passed.push(each.row);
      else plan.held.push({ row: each.row, paidAt: doubt?.paidAt });
    }
    if (going.length > 0) plan.requests.push(partOf(request, going, today));
  }
  return plan;
}
