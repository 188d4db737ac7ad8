import { BadSheet, type Fault, parseSheet, type Sheet, type SheetOptions } from '@payapay/import';
import { type AccountId, type BankReference, figures, type JalaliDate, type Rials } from '@payapay/kernel';
import { balancesOf, unreadBalances } from './balances';
import { type PrintedLine, STATEMENT_LAYOUT } from './statement-layout';
import { totalFaults } from './totals';

/** A line of the clearing house's bank statement. Money in is positive, and money out negative. */
export interface BankLine {
  row: number;
  date?: JalaliDate;
  reference?: BankReference;
  paymentOrder?: number;
  amount: Rials;
  account?: AccountId;
  /** The bank's balance after the line. */
  balance?: Rials;
}

export interface Statement extends Sheet<BankLine> {
  /** The bank's balance before the first line and after the last, if the file gives any balance. */
  opening?: Rials;
  closing?: Rials;
}

const hasColumns = ({ credit, debit }: PrintedLine): boolean => (credit ?? debit) !== undefined;

/** The figure of a line that is printed as money out, with the sign that it is printed with. */
function debitOf(line: PrintedLine): Rials | undefined {
  if (hasColumns(line)) return line.debit || undefined;
  return line.direction === 'out' ? line.amount : undefined;
}

/** `sign` is that of an ordinary debit. A debit with the other sign undoes one, so its money comes in. */
function movedBy(line: PrintedLine, sign: bigint): Rials {
  const debit = debitOf(line);
  return debit === undefined ? (line.credit ?? line.amount ?? 0n) : -sign * debit;
}

/** Lines whose direction the file does not settle. Balances would, but these are checked where there are none. */
function undirected(lines: PrintedLine[]): Fault[] {
  const debits = lines.filter((line) => debitOf(line) !== undefined);
  const negative = debits.filter((line) => (debitOf(line) ?? 0n) < 0n);
  if (negative.length < debits.length && negative.length * 2 > debits.length) {
    const problem =
      'is a debit with another sign than most have, so it is not known which way it went; add the balances';
    return debits.filter((line) => (debitOf(line) ?? 0n) > 0n).map(({ row }) => ({ row, problem }));
  }
  const single = lines.filter((line) => !hasColumns(line) && line.amount);
  const isSigned = single.some(({ amount = 0n, direction }) => amount < 0n && direction !== 'in');
  const hasDebits = single.some(({ direction }) => direction === 'out');
  if (isSigned && negative.length === debits.length) return [];
  const problem =
    'does not say whether the money came in or went out; give its direction or sign, or leave the column of types out with --ignore';
  return single
    .filter(({ direction }) => direction === 'unknown' || (hasDebits && direction !== 'in' && direction !== 'out'))
    .map(({ row }) => ({ row, problem }));
}

/** With only one of the two columns known, the other's lines would pass for lines that move nothing. */
function unmoved(lines: PrintedLine[]): Fault[] {
  const lacking = (['credit', 'debit'] as const).filter((key) => lines.every((line) => line[key] === undefined));
  if (lacking.length !== 1) return [];
  const problem = `moves no money; if another column holds it, add --column ${lacking[0]}=HEADING`;
  return lines
    .filter((line) => line.reference !== undefined && movedBy(line, 1n) === 0n)
    .map(({ row }) => ({ row, problem }));
}

/** A total whose label is not known, or that has none, comes after the dated lines. */
function unlabelledTotals(lines: PrintedLine[]): Fault[] {
  const lastDated = lines.findLastIndex(({ date }) => date !== undefined);
  const problem = 'has an amount, but neither a date nor a reference; if it is a total, remove it';
  return (lastDated < 0 ? [] : lines.slice(lastDated + 1))
    .filter((line) => (line.reference ?? line.balance) === undefined && movedBy(line, 1n) !== 0n)
    .map(({ row }) => ({ row, problem }));
}

/** Reads a bank statement, and checks its balances and totals against its lines. It throws a `BadSheet` with every fault. */
export function parseStatement(bytes: Uint8Array, options: SheetOptions = {}): Statement {
  const sheet = parseSheet(bytes, STATEMENT_LAYOUT, options);
  const { rows: printed, summaries, leftOut } = sheet;
  const readingWith = (sign: bigint): { lines: (PrintedLine & BankLine)[] } & ReturnType<typeof balancesOf> => {
    const lines = printed.map((line) => ({ ...line, amount: movedBy(line, sign) }));
    return { lines, ...balancesOf(lines, summaries) };
  };
  // Some banks print every debit with a minus. Where the balances fit only the other sign, they decide.
  const signs = printed.map((line) => debitOf(line) ?? 0n);
  const [minuses, pluses] = [signs.filter((debit) => debit < 0n).length, signs.filter((debit) => debit > 0n).length];
  const likely = readingWith(minuses > pluses ? -1n : 1n);
  const other = minuses > 0 && likely.faults.length > 0 ? readingWith(minuses > pluses ? 1n : -1n) : likely;
  const { lines, opening, closing, faults: unbalanced } = other.faults.length === 0 ? other : likely;

  const isProven = printed.length > 1 && printed.every(({ balance }) => balance !== undefined);
  const entries = lines.map(({ row, amount }, index) => ({ row, amount, isDebit: signs[index] !== 0n || amount < 0n }));
  const faults = [
    ...unmoved(printed),
    ...unlabelledTotals(printed),
    ...(isProven ? [] : undirected(printed)),
    ...unbalanced,
    // A total may count the rows that were left out.
    ...(leftOut.length === 0 ? totalFaults(entries, summaries) : []),
  ];
  if (faults.length > 0) throw new BadSheet(faults);
  const rows = lines.map(({ row, date, reference, order, amount, account, balance }) => ({
    row,
    date,
    reference,
    paymentOrder: order,
    amount,
    account,
    balance,
  }));
  for (const row of unreadBalances(summaries)) sheet.notes.push(`The balance on row ${row} has no figure to check.`);
  if (opening !== undefined && closing !== undefined) {
    sheet.notes.push(figures`The lines lead from a balance of ${opening} to one of ${closing}.`);
  }
  return { ...sheet, rows, opening, closing };
}
