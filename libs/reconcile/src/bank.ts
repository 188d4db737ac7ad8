import type { BankEntry } from '@payapay/api';
import { abs, ensure, figures, foldId, type JalaliDate, type Rials, sumOf } from '@payapay/kernel';
import type { BankLine } from './statement';

export type BankDifference =
  | { kind: 'onlyAtBank'; line: BankLine }
  | { kind: 'onlyInMarket'; entry: BankEntry }
  | { kind: 'repeated'; line: BankLine; first: BankLine }
  | { kind: 'otherAmount' | 'otherAccount' | 'reversed'; line: BankLine; entry: BankEntry };

export interface Period {
  from?: JalaliDate;
  to?: JalaliDate;
}

/** All that either side has under one reference. */
interface Dossier {
  lines: BankLine[];
  standing?: BankEntry;
  reversal?: BankEntry;
}

/** A spreadsheet that takes a reference for a number may print 41000017 as 41,000,017. */
const GROUPED = /^\d{1,3}(?:[,٬. ]\d{3})+$/;

const dayOf = ({ at }: BankEntry): JalaliDate => at.slice(0, 10);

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
  const dossierOf = (item: BankLine | BankEntry): Dossier =>
    ensure(dossiers, item.reference === undefined ? item : foldId(item.reference), () => ({ lines: [] }));
  for (const entry of entries) {
    const dossier = dossierOf(entry);
    if (dossier.standing) [dossier.standing, dossier.reversal] = [undefined, entry];
    else dossier.standing = entry;
  }
  for (const line of lines.filter(({ amount }) => amount !== 0n)) {
    const { reference = '' } = line;
    const isGrouped = GROUPED.test(reference) && !dossiers.has(reference);
    (dossiers.get(isGrouped ? reference.replace(/\D/g, '') : undefined) ?? dossierOf(line)).lines.push(line);
  }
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

/**
 * Pairs lines with entries by reference. A line may match an entry of any date, since the two sides often book on
 * different days; the period says only which entries the statement should hold.
 */
export function reconcileBank(
  lines: readonly BankLine[],
  entries: readonly BankEntry[],
  { from = '', to = '~' }: Period = {},
): { matched: number; differences: BankDifference[] } {
  const all = dossiersOf(lines, entries).flatMap(differencesIn);
  const atBank = all.filter((each) => each.kind !== 'onlyInMarket').sort((a, b) => a.line.row - b.line.row);
  const inMarket = all.filter(
    (each) => each.kind === 'onlyInMarket' && dayOf(each.entry) >= from && dayOf(each.entry) <= to,
  );
  const moving = lines.filter(({ amount }) => amount !== 0n);
  return { matched: moving.length - atBank.length, differences: [...atBank, ...inMarket] };
}

const flow = (amount: Rials): string => figures`${abs(amount)} ${amount < 0n ? 'out' : 'in'}`;
const referred = ({ reference }: BankLine | BankEntry): string =>
  reference === undefined ? 'no reference' : `reference ${reference}`;

function partyOf({ account, broker, fund }: BankEntry): string {
  if (account !== undefined) return `account ${account}`;
  if (broker === undefined) return "the house's capital";
  return `the ${fund ? 'contribution' : 'collateral'} of ${broker}`;
}

const booked = (entry: BankEntry): string => `${flow(entry.amount)} for ${partyOf(entry)} on ${dayOf(entry)}`;

export function describeBankDifference(difference: BankDifference): string {
  if (difference.kind === 'onlyInMarket') {
    return `Only in the market: ${referred(difference.entry)}, ${booked(difference.entry)}`;
  }
  const { line } = difference;
  const stated = `row ${line.row}, ${referred(line)}, ${flow(line.amount)}`;
  switch (difference.kind) {
    case 'onlyAtBank':
      return `Only at the bank: ${stated}`;
    case 'reversed':
      return `Only at the bank: ${stated}; the market's entry was reversed on ${dayOf(difference.entry)}`;
    case 'repeated':
      return `Only at the bank: ${stated}; the market's entry with that reference is row ${difference.first.row}`;
    case 'otherAmount':
      return `Amounts differ: ${stated}; the market has ${booked(difference.entry)}`;
    case 'otherAccount':
      return `Accounts differ: ${stated} for ${line.account}; the market has ${booked(difference.entry)}`;
  }
}
