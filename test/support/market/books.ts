import { Books, type LogReader } from '@payapay/audit';
import { addTo, endOf, type JalaliDate, startOf } from '@payapay/kernel';
import type { Row } from './test-market';

/** How the trial balance from one date to another differs from 0, and from the sums of ledger.csv's rows. */
export async function faultsInBooks(
  log: LogReader,
  ledger: Row[],
  from: JalaliDate,
  to: JalaliDate,
): Promise<string[]> {
  const { rows, summary } = await new Books({ from: startOf(from), to: endOf(to) }).read(log);
  const differences = new Map<string, bigint>();
  for (const row of ledger) {
    const [date = '', amount] = [row.at?.slice(0, 10), BigInt(row.amount ?? '')];
    if (date > to) continue;
    for (const [side, turnover, sign] of [
      ['from', 'debits', -1n],
      ['to', 'credits', 1n],
    ] as const) {
      const book = `${row[side]} ${row[`${side}_id`]?.replace(/^'/, '')}`;
      addTo(differences, `closing of ${book}`, sign * amount);
      if (date < from) addTo(differences, `opening of ${book}`, sign * amount);
      else addTo(differences, `${turnover} of ${book}`, amount);
    }
  }
  for (const { book, id = '', ...figures } of rows)
    for (const [name, amount] of Object.entries(figures)) addTo(differences, `${name} of ${book} ${id}`, -amount);
  const { opening, debits, credits, closing } = summary.totals;
  differences
    .set('sum at the start', opening)
    .set('sum at the end', closing)
    .set('turnover', debits - credits);
  return [...differences].flatMap(([name, amount]) => (amount === 0n ? [] : `The ${name} is out by ${amount}`));
}
