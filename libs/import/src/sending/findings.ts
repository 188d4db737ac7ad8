import { dateOf, type Moment, startOf } from '@payapay/kernel';
import type { ImportedRow } from '../commands/row';
import { filter, map, some, sorted, Spool } from '../spool';
import type { Remote } from './client';
import { byPlace, Comparison, type Doubt, isBare, type MarketTime, paymentOfRow } from './doubts';
import { SentRows, wereSentAsTheyAre } from './earlier-runs';
import { History, type PastPayment, PAYING } from './history';
import { KEY_PREFIX, type Request } from './requests';

/** A file's commands, and the requests that they are cut into. Each can be read more than once. */
export interface CutFile {
  rows: Iterable<ImportedRow>;
  requests: Iterable<Request>;
  label: string;
}

export interface Findings {
  /** In the file's order. */
  doubts: Iterable<Doubt>;
  sent: SentRows;
  /** Of the requests that were sent whole. */
  keys: ReadonlySet<string>;
}

const NOTHING: Findings = { doubts: [], sent: SentRows.NONE, keys: new Set() };

function earliest(moments: Iterable<Moment>): Moment {
  let first = Infinity;
  for (const moment of moments) first = Math.min(first, moment);
  return first;
}

/** The first day on which a file can have been sent. One without dates is today's: on another day its rows may be new. */
function firstDayOf(rows: Iterable<ImportedRow>, since: Moment): Moment {
  const stamp = earliest(map(rows, ({ at = Infinity }) => at));
  return stamp === Infinity ? since : Math.min(since, startOf(dateOf(stamp)));
}

/** Other programs may give each command a key of its own, so theirs are not kept. */
function importKeysIn(asked: Iterable<PastPayment>): Set<string> {
  const keys = new Set<string>();
  for (const { key } of asked) if (key?.startsWith(KEY_PREFIX)) keys.add(key);
  return keys;
}

/** Compares a file of payments with what the market has paid. */
export async function findingsOf(remote: Remote, file: CutFile, time: MarketTime): Promise<Findings> {
  const { rows, requests, label } = file;
  const [first] = rows;
  const type = PAYING.find((paying) => paying === first?.command.type);
  if (type === undefined) return NOTHING;
  const history = new History(remote, type);
  const payments = Spool.of(map(rows, (row, place) => paymentOfRow(row, place, time)));
  if (!(await history.isReadable())) return { ...NOTHING, doubts: filter(payments, isBare) };

  const since = earliest(map(payments, (payment) => payment.since));
  const isTraceable = !some(payments, ({ isUntraceable }) => isUntraceable);
  // The file's own days show whether any row is in doubt. Which rows those are depends on older references too.
  if (isTraceable && !new Comparison(payments, await history.paid(since)).hasDoubts()) return NOTHING;
  const comparison = new Comparison(payments, await history.paid());
  if (!comparison.hasDoubts()) return NOTHING;

  // The log is slow to search, so it is asked only now, and only for the days on which this file can have been sent.
  const from = firstDayOf(rows, since);
  const asked = await history.asked(label === '' ? from : Math.min(from, startOf(dateOf(comparison.lastPaid()))));
  if (label !== '' && wereSentAsTheyAre(requests, asked)) return NOTHING;
  const sent = SentRows.among(requests, payments.length, asked);
  return { doubts: sorted(comparison.doubts(sent), byPlace), sent, keys: importKeysIn(asked) };
}
