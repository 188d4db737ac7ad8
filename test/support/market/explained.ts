import { ACCOUNT_FIGURES, dayEndsOf, type Explanation, type LogReader, type Question, slipsIn } from '@payapay/audit';
import type { Row } from './test-market';

export interface ExplainedTables {
  figures: number;
  /** The keys of all nodes met. */
  keys: Set<string>;
  faults: string[];
}

function collectKeys({ key, parts }: Explanation, keys: Set<string>): void {
  keys.add(key);
  for (const part of parts) collectKeys(part, keys);
}

/** Explains every figure of accounts.csv and prices.csv, and checks that each tree adds up to the table's value. */
export async function explainTables(log: LogReader, accounts: Row[], prices: Row[]): Promise<ExplainedTables> {
  const found: ExplainedTables = { figures: 0, keys: new Set(), faults: [] };
  const ids = new Set(accounts.map(({ account }) => account));
  for await (const day of dayEndsOf(log, { watchesAccount: (id) => ids.has(id), watchesSymbol: () => true })) {
    const { date } = day;
    const check = (question: Question, row: Row): void => {
      const { tree } = day.explain(question);
      const faults = slipsIn(tree).map((slip) => JSON.stringify(slip));
      if (tree.value !== row[question.figure])
        faults.push(`it is ${tree.value}, and the table has ${row[question.figure]}`);
      found.faults.push(...faults.map((fault) => `${JSON.stringify(question)}: ${fault}`));
      found.figures += 1;
      collectKeys(tree, found.keys);
    };
    for (const row of accounts.filter((each) => each.date === date)) {
      for (const figure of ACCOUNT_FIGURES) check({ figure, account: row.account ?? '', date }, row);
    }
    for (const row of prices.filter((each) => each.date === date))
      check({ figure: 'price', symbol: row.symbol ?? '', date }, row);
  }
  const expected = accounts.length * ACCOUNT_FIGURES.length + prices.length;
  if (found.figures !== expected) found.faults.push(`${found.figures} figures were explained, of ${expected}`);
  return found;
}
