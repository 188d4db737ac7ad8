import { compareIds, dateOf, firstIndexWhere, type Moment, startOf } from '@payapay/kernel';
import type { ImportedRow } from '../commands/row';
import { every, filter, pairedGroups, sorted, Spool } from '../spool';
import { SentRows } from './earlier-runs';
import { type PastPayment, type Payment, paymentIn } from './history';

export interface MarketTime {
  /** The start of the market's day. */
  today: Moment;
  isSimulated: boolean;
}

/** The payment that a row asks for. */
export interface RowPayment extends Payment {
  /** Among the file's commands, from 0. */
  place: number;
  /** The earliest that it can have been paid. */
  since: Moment;
  /** A row with neither a date nor a reference may be a payment of any day. */
  isUntraceable: boolean;
}

/** A row that may have been paid, and when, if the key can see that. */
export interface Doubt extends Pick<RowPayment, 'place' | 'likeness'> {
  paidAt?: Moment;
}

export const byPlace = (a: { place: number }, b: { place: number }): number => a.place - b.place;
const byLikeness = (a: Payment, b: Payment): number => compareIds(a.likeness, b.likeness);
const byReference = (a: Payment, b: Payment): number => compareIds(a.reference ?? '', b.reference ?? '');

export const isBare = ({ reference }: Payment): boolean => reference === undefined;

/** A row is of the date that it gives, or else of today. */
function earliestOf({ since, at }: ImportedRow, { today, isSimulated }: MarketTime): Moment {
  if (since === undefined) return today;
  // A simulated clock stamps a row with its own time.
  return isSimulated && since === at ? since : Math.min(startOf(dateOf(since)), today);
}

export function paymentOfRow(row: ImportedRow, place: number, time: MarketTime): RowPayment {
  const { likeness, reference } = paymentIn(row.command);
  const isUntraceable = row.since === undefined && reference === undefined;
  return { likeness, reference, place, since: earliestOf(row, time), isUntraceable };
}

/** The moments of payments that are alike, oldest first. Each accounts for one row at most. */
class Pool {
  private readonly moments: Moment[];
  /** Leads from a payment that is taken to a later one that may not be. */
  private readonly taken = new Map<number, number>();

  constructor(payments: Iterable<PastPayment>) {
    this.moments = Array.from(payments, ({ at }) => at).sort((a, b) => a - b);
  }

  /** Takes away what commands sent at these moments have paid. One that no payment came after was refused. */
  dropMadeAt(sent: Moment[]): void {
    for (const at of sent.toSorted((a, b) => b - a)) if ((this.moments.at(-1) ?? -Infinity) >= at) this.moments.pop();
  }

  /** The first since a moment that no row has taken. */
  take(since: Moment): Moment | undefined {
    const { moments, taken } = this;
    const first = firstIndexWhere(moments, (at) => at >= since);
    let index = first;
    while (taken.has(index)) index = taken.get(index) ?? index;
    if (index >= moments.length) return undefined;
    taken.set(first, index + 1).set(index, index + 1);
    return moments[index];
  }
}

/** Both sides without the references that they share, since the market itself refuses a reference that it has. */
function unmatched(
  rows: Iterable<RowPayment>,
  paid: Iterable<PastPayment>,
): [Iterable<RowPayment>, Iterable<PastPayment>] {
  if (every(rows, isBare) || every(paid, isBare)) return [rows, paid];
  const [openRows, openPaid] = [new Spool<RowPayment>(), new Spool<PastPayment>()];
  for (const [inFile, inMarket] of pairedGroups(sorted(rows, byReference), sorted(paid, byReference), byReference)) {
    if (inFile.last?.reference !== undefined && inMarket.length > 0) continue;
    openRows.append(inFile);
    openPaid.append(inMarket);
  }
  return [openRows, openPaid];
}

/** Of rows and payments that are all alike. What this file's own rows have paid is not counted. */
function* doubtsAmong(rows: Spool<RowPayment>, paid: Spool<PastPayment>, sent: SentRows): Generator<Doubt> {
  const bare = new Pool(filter(paid, isBare));
  const referenced = new Pool(filter(paid, (payment) => !isBare(payment)));
  bare.dropMadeAt(Array.from(filter(rows, isBare), ({ place }) => sent.at(place)).filter((at) => at !== undefined));
  for (const row of rows) {
    if (sent.has(row.place)) continue;
    const paidAt =
      bare.take(row.since) ??
      (isBare(row) ? referenced.take(row.since) : undefined) ??
      (row.isUntraceable ? bare.take(-Infinity) : undefined);
    if (paidAt !== undefined) yield { place: row.place, likeness: row.likeness, paidAt };
  }
}

/** A file's payments beside the market's. A row is in doubt if a payment is alike, and no two references tell them apart. */
export class Comparison {
  private readonly rows: Iterable<RowPayment> = [];
  private readonly open: Iterable<PastPayment> = [];

  constructor(
    rows: Iterable<RowPayment>,
    private readonly paid: Spool<PastPayment>,
  ) {
    if (paid.length === 0) return;
    const [openRows, openPaid] = unmatched(rows, paid);
    this.rows = sorted(openRows, (a, b) => byLikeness(a, b) || byPlace(a, b));
    this.open = sorted(openPaid, byLikeness);
  }

  /** In the order of their likeness. */
  *doubts(sent: SentRows): Generator<Doubt> {
    for (const [rows, paid] of pairedGroups(this.rows, this.open, byLikeness)) {
      if (rows.length > 0 && paid.length > 0) yield* doubtsAmong(rows, paid, sent);
    }
  }

  hasDoubts(): boolean {
    return !this.doubts(SentRows.NONE).next().done;
  }

  /** When the last payment was made that is like a row in doubt. */
  lastPaid(): Moment {
    let last = -Infinity;
    for (const [rows, payments] of pairedGroups(
      this.doubts(SentRows.NONE),
      sorted(this.paid, byLikeness),
      byLikeness,
    )) {
      if (rows.length > 0) for (const { at } of payments) last = Math.max(last, at);
    }
    return last;
  }
}
