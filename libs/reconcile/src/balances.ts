import type { Fault, Summary } from '@payapay/import';
import { abs, compareIds, figures, type JalaliDate, type Rials } from '@payapay/kernel';

/** A line, or a stated balance, which moves nothing. */
export interface Step {
  row: number;
  date?: JalaliDate;
  time?: number;
  amount: Rials;
  /** After the step. */
  balance?: Rials;
}

export interface Balances {
  opening?: Rials;
  closing?: Rials;
  faults: Fault[];
}

const byTime = (a: Step, b: Step): number => compareIds(a.date ?? '', b.date ?? '') || (a.time ?? 0) - (b.time ?? 0);

/** Each balance must be the one before it, plus the amounts between. */
function followed(steps: Step[]): Balances {
  const faults: Fault[] = [];
  let opening: Rials | undefined;
  let last: { row: number; balance: Rials; moved: Rials } | undefined;
  let moved = 0n;
  for (const { row, amount, balance } of steps) {
    moved += amount;
    if (balance === undefined) continue;
    opening ??= balance - moved;
    const due = last && last.balance + moved - last.moved;
    if (last && due !== undefined && due !== balance) {
      const problem = figures`gives the balance as ${balance}, but ${last.balance} on row ${String(last.row)} and the lines since make ${due}; a line is wrong or missing`;
      faults.push({ row, problem });
    }
    last = { row, balance, moved };
  }
  return { opening, closing: last && last.balance + moved - last.moved, faults };
}

/** The orders in which a bank may have booked the lines, the likeliest first. Days may run one way, and a day's lines the other. */
function ordersOf(steps: Step[]): Step[][] {
  const dated = steps.filter(({ date, time }) => (date ?? time) !== undefined);
  const [first, last] = [dated[0], dated.at(-1)];
  const trend = first && last ? byTime(first, last) : 0;
  const reversed = steps.toReversed();
  const likeliest = trend > 0 ? [reversed] : trend < 0 ? [steps] : [steps, reversed];
  return dated.length < steps.length ? likeliest : [...likeliest, steps.toSorted(byTime), reversed.toSorted(byTime)];
}

function stepOf({ row, figures: { balance, stated, amount, credit, debit } }: Summary): Step[] {
  const figure = balance ?? stated ?? amount ?? (debit ? -abs(debit) : (credit ?? debit));
  return figure === undefined ? [] : [{ row, amount: 0n, balance: figure }];
}

const isStatedBalance = ({ kind }: Summary): boolean => kind === 'opening' || kind === 'closing';

/** The rows that name an opening or a closing balance, but whose figure was not found. */
export const unreadBalances = (summaries: Summary[]): number[] =>
  summaries.filter((summary) => isStatedBalance(summary) && stepOf(summary).length === 0).map(({ row }) => row);

/** Checks a statement's column of balances, and its opening and closing balances wherever they stand, against its lines. */
export function balancesOf(lines: Step[], summaries: Summary[]): Balances {
  const isAmongLines = ({ row }: Summary): boolean => row > (lines[0]?.row ?? 0) && row < (lines.at(-1)?.row ?? 0);
  const stated = summaries.filter(isStatedBalance);
  const outside = (wanted: Summary['kind']): Step[] =>
    stated.filter((each) => each.kind === wanted && !isAmongLines(each)).flatMap(stepOf);
  const steps = [...lines, ...stated.filter(isAmongLines).flatMap(stepOf)].sort((a, b) => a.row - b.row);
  return ordersOf(steps)
    .map((order) => followed([...outside('opening'), ...order, ...outside('closing')]))
    .reduce((best, other) => (other.faults.length < best.faults.length ? other : best));
}
