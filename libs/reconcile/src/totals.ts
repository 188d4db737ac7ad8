import type { Fault, Summary } from '@payapay/import';
import { abs, figures, firstIndexWhere, type Rials } from '@payapay/kernel';

interface Entry {
  row: number;
  amount: Rials;
  /** Whether it is printed as a debit. A debit that is undone is one, though its money comes in. */
  isDebit: boolean;
}

interface Sums {
  credits: Rials;
  debits: Rials;
}

const NOTHING: Sums = { credits: 0n, debits: 0n };

/** What a total may be. One figure may stand in either column of money, so its column does not say which. */
const readingsOf = ({ credits, debits }: Sums): Rials[] =>
  [credits, debits, credits - debits, credits + debits].map(abs);

/** A total must be that of all the lines, of those above it, or of those between it and the total before or after. */
export function totalFaults(lines: readonly Entry[], summaries: readonly Summary[]): Fault[] {
  const running = [NOTHING];
  for (const { amount, isDebit } of lines) {
    const { credits, debits } = running.at(-1) ?? NOTHING;
    running.push(isDebit ? { credits, debits: debits - amount } : { credits: credits + amount, debits });
  }
  const between = (start: number, end: number): Sums => {
    const [before = NOTHING, after = NOTHING] = [running[start], running[end]];
    return { credits: after.credits - before.credits, debits: after.debits - before.debits };
  };
  const totals = summaries.filter(({ kind }) => kind === 'total');
  const placeOf = ({ row }: Summary): number => firstIndexWhere(lines, (line) => line.row > row);
  const places = [...new Set([0, ...totals.map(placeOf), lines.length])];
  return totals.flatMap((total) => {
    const place = placeOf(total);
    const index = firstIndexWhere(places, (other) => other >= place);
    const all = between(0, lines.length);
    const spans = [
      [0, place],
      [places[index - 1] ?? 0, place],
      [place, places[index + 1] ?? place],
    ] as const;
    const sums = [all, ...spans.filter(([start, end]) => start < end).map(([start, end]) => between(start, end))];
    const { credit, debit, amount } = total.figures;
    const isRight = (figure: Rials): boolean => sums.flatMap(readingsOf).includes(abs(figure));
    const wrong = [credit, debit, amount].find((figure) => figure && !isRight(figure));
    if (wrong === undefined) return [];
    const problem = figures`gives a total of ${wrong}, but the lines come to ${all.credits} in and ${all.debits} out; a line is wrong or missing`;
    return { row: total.row, problem };
  });
}
