import type { BankRecords, ClientMoneyProof } from '@payapay/api';
import { BadSheet } from '@payapay/import';
import { positive, type Rials, sumOf } from '@payapay/kernel';
import { inTransit, type Period, periodOf, reconcileBank } from './bank';
import { itemOfDifference } from './differences';
import type { Statement } from './statement';

export interface ProofOptions extends Period {
  /** The bank's balance after the statement's last line, for a file that gives none. */
  closing?: Rials;
}

/** The period that a proof covers: the one that was asked for, reaching back to the statement's first line. */
export function periodOfProof({ rows }: Pick<Statement, 'rows'>, asked: Period): Period {
  const stated = periodOf(rows);
  return { from: [asked.from ?? [], stated.from ?? []].flat().sort()[0], to: asked.to ?? stated.to };
}

function closingOf(statement: Pick<Statement, 'closing'>, given?: Rials): Rials {
  const { closing = given } = statement;
  if (closing === undefined) throw new BadSheet([{ problem: "gives no balance; state the bank's closing balance" }]);
  if (given === undefined || given === closing) return closing;
  throw new BadSheet([{ problem: `closes at ${closing}, and not at the stated ${given}` }]);
}

/**
 * Sets the bank's balance, with what is in transit, against all that the books owe at the end of the period's last
 * date. The bank shows 1,000, of which 300 is ordered to be paid; the books must then owe 700, and the clients no more.
 */
export function proveClientMoney(
  statement: Pick<Statement, 'rows' | 'closing'>,
  { books, entries, orders }: BankRecords,
  options: ProofOptions = {},
): ClientMoneyProof {
  const period = periodOfProof(statement, options);
  const { to = '~' } = period;
  const lines = statement.rows.filter(({ date = '' }) => date <= to);
  const later = statement.rows.filter(({ date = '' }) => date > to);
  const closing = closingOf(statement, options.closing) - sumOf(later, ({ amount }) => amount);

  const { matched, differences } = reconcileBank(lines, entries, period, orders);
  const transit = inTransit(lines, entries, period, orders);
  const adjusted = closing + sumOf(transit, ({ amount }) => amount);
  const { clients, deficits, collateral, fund, capital, fees, clearing } = books;
  const owed = clients - deficits + collateral + fund + capital + fees + clearing;
  const [difference, short] = [adjusted - owed, positive(clients - adjusted)];
  return {
    holds: difference === 0n && short === 0n && differences.length === 0,
    ...period,
    ...{ closing, inTransit: transit, adjusted, books, owed, difference, short, matched },
    differences: differences.map(itemOfDifference),
  };
}
