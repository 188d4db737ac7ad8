import { dateOf, type Moment, momentOf, startOf } from '@payapay/kernel';
import { call, type Remote, RequestFailed } from './client';
import type { ImportedRow } from '../commands/row';
import { tradeOfAnotherDay } from '../commands/trades';
import { doubtsAbout, earliestOf, isUntraceable, type MarketTime, sentBefore, wereSentAsTheyAre } from './doubts';
import { History, type PastPayment, PAYING, paymentIn } from './history';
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
  requests: Request[];
  /** Where the log ended before anything was sent. */
  lastEntry: number;
  held: HeldRow[];
  /** The rows that the operator says were paid, or that an earlier run of this file sent beside rows that it held. */
  passed: number[];
}

interface Findings {
  doubts: Map<ImportedRow, { at?: Moment }>;
  sent: Map<ImportedRow, unknown>;
  /** Of the requests that were sent whole. */
  keys: Set<string | undefined>;
}

const nothingFound = (): Findings => ({ doubts: new Map(), sent: new Map(), keys: new Set() });
const earliest = (moments: Moment[]): Moment => moments.reduce((a, b) => Math.min(a, b));

async function findingsOf(remote: Remote, requests: Request[], time: MarketTime, label: string): Promise<Findings> {
  const rows = requests.flatMap((request) => request.rows);
  const type = PAYING.find((paying) => paying === rows[0]?.command.type);
  if (type === undefined) return nothingFound();
  const history = new History(remote, type);
  if (!(await history.isReadable())) {
    const bare = rows.filter(({ command }) => paymentIn(command).reference === undefined);
    return { ...nothingFound(), doubts: new Map(bare.map((row) => [row, {}])) };
  }
  const since = earliest(rows.map((row) => earliestOf(row, time)));
  const twinsAmong = (payments: PastPayment[]): PastPayment[] => [
    ...doubtsAbout(rows, new Map(), payments, time).values(),
  ];
  // The file's own days show whether any row is in doubt. Which rows those are depends on older references too.
  if (!rows.some(isUntraceable) && twinsAmong(await history.paid(since)).length === 0) return nothingFound();
  const paid = await history.paid();
  const twins = twinsAmong(paid);
  if (twins.length === 0) return nothingFound();

  // The log is slow to search, so it is asked only now, and only for the days on which this file can have been sent.
  // A file without dates is today's: on another day the same rows may be new payments.
  const from = earliest([since, ...rows.flatMap(({ at }) => (at === undefined ? [] : startOf(dateOf(at))))]);
  const alike = new Set(twins.map(({ likeness }) => likeness));
  const lastPaid = startOf(dateOf(paid.findLast(({ likeness }) => alike.has(likeness))?.at ?? from));
  const asked = await history.asked(label === '' ? from : Math.min(from, lastPaid));
  if (label !== '' && wereSentAsTheyAre(requests, asked)) return nothingFound();
  const sent = sentBefore(requests, asked);
  return { doubts: doubtsAbout(rows, sent, paid, time), sent, keys: new Set(asked.map(({ key }) => key)) };
}

/** Cuts a file into requests, without the rows that may already have been paid. */
export async function planOf(
  remote: Remote,
  rows: readonly ImportedRow[],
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
  const whole = requestsOf(rows, label, today);
  const { doubts, sent, keys } = await findingsOf(remote, whole, time, label);
  const plan: Plan = { requests: [], lastEntry: clock.entry, held: [], passed: [] };
  for (const request of whole) {
    if (keys.has(request.key) || !request.rows.some((row) => doubts.has(row) || sent.has(row))) {
      plan.requests.push(request);
      continue;
    }
    const going: ImportedRow[] = [];
    for (const each of request.rows) {
      const answer = sent.has(each) ? 'paid' : doubts.has(each) ? answerFor?.(each.row) : 'new';
      if (answer === 'new') going.push(each);
      else if (answer === 'paid') plan.passed.push(each.row);
      else plan.held.push({ row: each.row, paidAt: doubts.get(each)?.at });
    }
    if (going.length > 0) plan.requests.push(partOf(request, going, today));
  }
  return plan;
}
