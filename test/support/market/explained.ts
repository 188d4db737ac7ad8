import {
  ACCOUNT_FIGURES,
  type BrokerFigure,
  dayEndsOf,
  type Explanation,
  type LogReader,
  type Question,
  slipsIn,
} from '@payapay/audit';
import { sumOf } from '@payapay/kernel';
import type { Row } from './test-market';

export interface ExplainedTables {
  figures: number;
  /** The keys of all nodes met. */
  keys: Set<string>;
  faults: string[];
}

/** The figure that explains each column of collateral.csv. */
const COLLATERAL_COLUMNS = Object.entries({
  cash: 'cashCollateral',
  pledged: 'pledged',
  required: 'collateralRequired',
  contribution: 'contribution',
  due: 'due',
  call: 'collateralCall',
} satisfies Record<string, BrokerFigure>);

function* nodesOf(tree: Explanation): Generator<Explanation> {
  for (const waiting = [tree]; waiting.length > 0;) {
    const node = waiting.pop() as Explanation;
    yield node;
    for (const part of node.parts) waiting.push(part);
  }
}

/** Each payment or repayment in a tree as a row of losses.csv, by the number of its event. */
function noteShares(tree: Explanation, shares: Map<number, string>): void {
  for (const { key, about: { defaulter, layer, broker = '' } = {}, value, evidence } of nodesOf(tree)) {
    if (!evidence || !/^(loss|recovery)\.(share|houseShare)$/.test(key)) continue;
    const [date, sign] = [evidence.at.slice(0, 10), key.startsWith('loss') ? '' : '-'];
    shares.set(evidence.event, [date, defaulter, layer, broker, sign + value].join());
  }
}

/** Only day ends are explained, so the rows that came after the last have no tree yet. */
function faultsInLosses(rows: Row[], shares: Map<number, string>, lastDayEnd: string): string[] {
  const explained = [...shares].sort(([a], [b]) => a - b).map(([, share]) => share);
  const due = rows
    .filter(({ date = '' }, index) => date < lastDayEnd || index < explained.length)
    .map(({ date, defaulter, layer, broker, amount }) => [date, defaulter, layer, broker, amount].join());
  return Array.from({ length: Math.max(due.length, explained.length) }).flatMap((_, index) =>
    due[index] === explained[index] ? [] : `losses.csv has ${due[index]}, and its explanation ${explained[index]}`,
  );
}

/**
 * Explains every figure of accounts.csv and prices.csv, and of collateral.csv and losses.csv if they are given, and checks
 * that each tree adds up to the table's value.
 */
export async function explainTables(
  log: LogReader,
  accounts: Row[],
  prices: Row[],
  { collateral = [], losses = [] }: { collateral?: Row[]; losses?: Row[] } = {},
): Promise<ExplainedTables> {
  const found: ExplainedTables = { figures: 0, keys: new Set(), faults: [] };
  const ids = new Set(accounts.map(({ account }) => account));
  const shares = new Map<number, string>();
  const watch = { watchesAccount: (id: string) => ids.has(id), watchesSymbol: () => true };
  let lastDayEnd = '';
  for await (const day of dayEndsOf(log, { ...watch, watchesBrokers: collateral.length > 0 })) {
    const { date } = day;
    lastDayEnd = date;
    const check = (question: Question, value: string | undefined, asker?: string): Explanation => {
      const { tree } = day.explain(question, asker);
      const faults = slipsIn(tree).map((slip) => JSON.stringify(slip));
      if (tree.value !== value) faults.push(`it is ${tree.value}, and the table has ${value}`);
      found.faults.push(...faults.map((fault) => `${JSON.stringify({ ...question, asker })}: ${fault}`));
      for (const { key } of nodesOf(tree)) found.keys.add(key);
      return tree;
    };
    /** What its broker is shown must add up too. */
    const checkForAll = (question: Question, value: string | undefined, broker: string | undefined): void => {
      check(question, value);
      if (broker !== undefined) check(question, value, broker);
      found.figures += 1;
    };
    const today = (rows: Row[]): Row[] => rows.filter((each) => each.date === date);
    for (const row of today(accounts)) {
      const { account = '' } = row;
      for (const figure of ACCOUNT_FIGURES) checkForAll({ figure, account, date }, row[figure], row.broker);
    }
    for (const { symbol = '', price } of today(prices))
      checkForAll({ figure: 'price', symbol, date }, price, undefined);
    for (const row of today(collateral)) {
      const { broker = '', cash = '', pledged = '' } = row;
      for (const [column, figure] of COLLATERAL_COLUMNS) checkForAll({ figure, broker, date }, row[column], broker);
      check({ figure: 'cover', broker, date }, `${BigInt(cash) + BigInt(pledged)}`);
      noteShares(day.explain({ figure: 'loss', broker, date }).tree, shares);
    }
    for (const { broker = '' } of today(collateral)) {
      const borne = losses.slice(0, shares.size).filter(({ defaulter }) => defaulter === broker);
      const total = `${sumOf(borne, ({ amount = '' }) => BigInt(amount))}`;
      for (const asker of [undefined, broker]) check({ figure: 'loss', broker, date }, total, asker);
    }
  }
  const expected =
    accounts.length * ACCOUNT_FIGURES.length + prices.length + collateral.length * COLLATERAL_COLUMNS.length;
  if (found.figures !== expected) found.faults.push(`${found.figures} figures were explained, of ${expected}`);
  found.faults.push(...faultsInLosses(losses, shares, lastDayEnd));
  found.figures += shares.size;
  return found;
}
