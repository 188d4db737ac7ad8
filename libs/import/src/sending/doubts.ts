import { dateOf, ensure, firstIndexWhere, type Moment, startOf } from '@payapay/kernel';
import type { ImportedRow } from '../commands/row';
import { type PastPayment, type Payment, paymentIn } from './history';
import { type Request, wholeKeyOf } from './requests';

export interface MarketTime {
  /** The start of the market's day. */
  today: Moment;
  isSimulated: boolean;
}

/** The earliest that a row can have been paid, if it is of the date that it gives, or else of today. */
export function earliestOf({ since, at }: ImportedRow, { today, isSimulated }: MarketTime): Moment {
  if (since === undefined) return today;
  // A simulated clock stamps a row with its own time.
  return isSimulated && since === at ? since : Math.min(startOf(dateOf(since)), today);
}

/** A row with neither a date nor a reference may be a payment of any day. */
export const isUntraceable = (row: ImportedRow): boolean =>
  row.since === undefined && paymentIn(row.command).reference === undefined;

/** Payments by their likeness, oldest first. Each accounts for one row at most. */
class Pool {
  private readonly alike = new Map<string, { payments: PastPayment[]; taken: Map<number, number> }>();

  constructor(payments: PastPayment[]) {
    for (const payment of payments) {
      ensure(this.alike, payment.likeness, () => ({ payments: [], taken: new Map() })).payments.push(payment);
    }
  }

  /** Takes away what a command has paid, unless it was refused, so that no payment came after it. */
  dropMadeBy({ likeness, at }: PastPayment): void {
    const { payments = [] } = this.alike.get(likeness) ?? {};
    if ((payments.at(-1)?.at ?? -Infinity) >= at) payments.pop();
  }

  /** The first since a moment that no row has taken. */
  take(likeness: string, since: Moment): PastPayment | undefined {
    const found = this.alike.get(likeness);
    if (!found) return undefined;
    const { payments, taken } = found;
    const first = firstIndexWhere(payments, ({ at }) => at >= since);
    let index = first;
    // `taken` leads from a payment that is taken to a later one that may not be.
    while (taken.has(index)) index = taken.get(index) ?? index;
    if (index >= payments.length) return undefined;
    taken.set(first, index + 1).set(index, index + 1);
    return payments[index];
  }
}

/**
 * The rows that an earlier run of this very file has sent. Of rows that are alike it is the last, since it is the first
 * that are held.
 */
export function sentBefore(requests: Request[], asked: PastPayment[]): Map<ImportedRow, PastPayment> {
  const nameOf = (key: string, { likeness, reference = '' }: Payment): string =>
    [wholeKeyOf(key), likeness, reference].join('\n');
  const commands = new Map<string, PastPayment[]>();
  for (const command of asked) ensure(commands, nameOf(command.key ?? '', command), () => []).push(command);
  const sent = new Map<ImportedRow, PastPayment>();
  for (const { key, rows } of requests) {
    for (const row of rows.toReversed()) {
      const command = commands.get(nameOf(key, paymentIn(row.command)))?.pop();
      if (command) sent.set(row, command);
    }
  }
  return sent;
}

/** Whether each request's rows were sent before, all together and with no others. */
export function wereSentAsTheyAre(requests: Request[], asked: PastPayment[]): boolean {
  const contents = new Map<string, string[]>();
  for (const { key = '', likeness, reference } of asked) ensure(contents, key, () => []).push(likeness + reference);
  const sent = new Set([...contents.values()].map((payments) => payments.join()));
  const contentOf = ({ rows }: Request): string[] =>
    rows.map(({ command }) => paymentIn(command)).map(({ likeness, reference }) => likeness + reference);
  return requests.every((request) => sent.has(contentOf(request).join()));
}

/**
 * For each row that may have been paid, the payment that it may be: one that is alike, where no two references tell them
 * apart. What this file's own rows have paid is not counted.
 */
export function doubtsAbout(
  rows: readonly ImportedRow[],
  sent: ReadonlyMap<ImportedRow, PastPayment>,
  paid: PastPayment[],
  time: MarketTime,
): Map<ImportedRow, PastPayment> {
  const payments = rows.map((row) => ({ row, ...paymentIn(row.command) }));
  const referencesOf = (all: Payment[]): Set<unknown> => new Set(all.map(({ reference }) => reference));
  const [inFile, inMarket] = [referencesOf(payments), referencesOf(paid)];
  const bare = new Pool(paid.filter(({ reference }) => reference === undefined));
  const referenced = new Pool(paid.filter(({ reference }) => reference !== undefined && !inFile.has(reference)));
  for (const command of [...sent.values()].sort((a, b) => b.at - a.at)) {
    if (command.reference === undefined) bare.dropMadeBy(command);
  }

  const doubts = new Map<ImportedRow, PastPayment>();
  for (const { row, likeness, reference } of payments) {
    // The market itself refuses a reference that it has.
    if (sent.has(row) || (reference !== undefined && inMarket.has(reference))) continue;
    const since = earliestOf(row, time);
    const twin =
      bare.take(likeness, since) ??
      (reference === undefined ? referenced.take(likeness, since) : undefined) ??
      (isUntraceable(row) ? bare.take(likeness, -Infinity) : undefined);
    if (twin) doubts.set(row, twin);
  }
  return doubts;
}
