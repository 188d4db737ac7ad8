import type { BankEntry, ClientMoneyProof, PaymentOrderLine } from '@payapay/api';
import { ensure, foldId, type JalaliDate, sumOf } from '@payapay/kernel';
import { type BankDifference, dayOf } from './differences';
import { differencesInOrder, type OrderAtBank, pairOrders, transitOfOrder } from './orders';
import type { BankLine } from './statement';

export interface Period {
  from?: JalaliDate;
  to?: JalaliDate;
}

/** All that either side has under one reference. */
interface Dossier {
  lines: BankLine[];
  entries: BankEntry[];
  standing?: BankEntry;
  reversal?: BankEntry;
}

/** A spreadsheet that takes a reference for a number may print 41000017 as 41,000,017. */
const GROUPED = /^\d{1,3}(?:[,٬. ]\d{3})+$/;

/** A line's reference as the market would look it up. */
function referenceOf({ reference }: BankLine, isKnown: (reference: string) => boolean): string | undefined {
  if (reference === undefined) return undefined;
  const digits = GROUPED.test(reference) && !isKnown(reference) ? reference.replace(/\D/g, '') : undefined;
  return digits !== undefined && isKnown(digits) ? digits : foldId(reference);
}

/** The first and last dates of a statement whose every payment has one. */
export function periodOf(lines: readonly BankLine[]): Period {
  const dates = lines.flatMap(({ date }) => date ?? []).sort();
  return lines.every(({ date, amount }) => date !== undefined || amount === 0n)
    ? { from: dates[0], to: dates.at(-1) }
    : {};
}

/** A reference is free only once its entry is reversed, so what follows a standing entry under it is its reversal. */
function dossiersOf(lines: readonly BankLine[], entries: readonly BankEntry[]): Dossier[] {
  const dossiers = new Map<unknown, Dossier>();
  const dossierOf = (key: unknown): Dossier => ensure(dossiers, key, () => ({ lines: [], entries: [] }));
  for (const entry of entries) {
    const dossier = dossierOf(entry.reference === undefined ? entry : foldId(entry.reference));
    dossier.entries.push(entry);
    if (dossier.standing) [dossier.standing, dossier.reversal] = [undefined, entry];
    else dossier.standing = entry;
  }
  for (const line of lines) dossierOf(referenceOf(line, (each) => dossiers.has(each)) ?? line).lines.push(line);
  return [...dossiers.values()];
}

function differencesIn({ lines, standing: entry, reversal }: Dossier): BankDifference[] {
  // The bank may have undone a reversed payment too.
  if (reversal && sumOf(lines, ({ amount }) => amount) === (entry?.amount ?? 0n) && lines.length > 1) return [];
  if (!entry) {
    return lines.map((line) => (reversal ? { kind: 'reversed', line, entry: reversal } : { kind: 'onlyAtBank', line }));
  }
  // A bank's fee often carries its transfer's reference, so a line with the right amount is paired first.
  const first = lines.find(({ amount }) => amount === entry.amount) ?? lines[0];
  if (!first) return [{ kind: 'onlyInMarket', entry }];
  return lines.flatMap((line): BankDifference[] => {
    if (line !== first) return [{ kind: 'repeated', line, first }];
    if (line.amount !== entry.amount) return [{ kind: 'otherAmount', line, entry }];
    // The house's capital has no id for a line to name.
    const party = entry.account ?? entry.broker;
    const isPayer = line.account === undefined || party === undefined || foldId(line.account) === foldId(party);
    return isPayer ? [] : [{ kind: 'otherAccount', line, entry }];
  });
}

const movingIn = (lines: readonly BankLine[]): BankLine[] => lines.filter(({ amount }) => amount !== 0n);

/** A payment order stands for its own entries, which have no reference until the bank has paid. */
function pair(
  lines: readonly BankLine[],
  entries: readonly BankEntry[],
  orders: readonly PaymentOrderLine[],
): { paired: OrderAtBank[]; dossiers: Dossier[] } {
  const others = entries.filter(({ paymentOrder }) => paymentOrder === undefined);
  const { paired, rest } = pairOrders(movingIn(lines), others, orders, referenceOf);
  return { paired, dossiers: dossiersOf(rest, others) };
}

/**
 * Pairs lines with entries by reference, and with payment orders by reference or number. A line may match an entry of any date, since the two sides often book on
 * different days; the period says only which entries the statement should hold.
 */
export function reconcileBank(
  lines: readonly BankLine[],
  entries: readonly BankEntry[],
  { from = '', to = '~' }: Period = {},
  orders: readonly PaymentOrderLine[] = [],
): { matched: number; differences: BankDifference[] } {
  const { paired, dossiers } = pair(lines, entries, orders);
  const all = [
    ...dossiers
      .flatMap(differencesIn)
      .filter((each) => each.kind !== 'onlyInMarket' || (dayOf(each.entry) >= from && dayOf(each.entry) <= to)),
    ...paired.flatMap((each) => differencesInOrder(each, { from, to })),
  ];
  const atBank = all.filter((each) => each.kind !== 'onlyInMarket').sort((a, b) => a.line.row - b.line.row);
  const inMarket = all.filter((each) => each.kind === 'onlyInMarket');
  return { matched: movingIn(lines).length - atBank.length, differences: [...atBank, ...inMarket] };
}

/**
 * What one side had at the period's end and the other did not yet: unpaid payment orders, and lines that the market
 * booked, or mistakes that it reversed, only later. Each amount is what it adds to the bank's balance.
 */
export function inTransit(
  lines: readonly BankLine[],
  entries: readonly BankEntry[],
  { from = '', to = '~' }: Period,
  orders: readonly PaymentOrderLine[],
): ClientMoneyProof['inTransit'] {
  const { paired, dossiers } = pair(lines, entries, orders);
  const total = (items: readonly (BankLine | BankEntry)[]): bigint => sumOf(items, ({ amount }) => amount);
  const caughtUp = dossiers.filter(
    (each) => total(each.lines) === total(each.entries) && each.entries.every((entry) => dayOf(entry) >= from),
  );
  return [
    ...paired.map((each) => ({ paymentOrder: each.order.paymentOrder, amount: transitOfOrder(each, { from, to }) })),
    ...caughtUp.map((each) => ({
      reference: each.entries[0]?.reference,
      amount: -total(each.entries.filter((entry) => dayOf(entry) > to)),
    })),
  ].filter(({ amount }) => amount !== 0n);
}
