import { compareIds, DAY, ensure } from '@payapay/kernel';
import type { ImportedRow } from './row';
import { BadSheet } from '../sheet';

const byTime = (a: ImportedRow, b: ImportedRow): number =>
  (a.at ?? 0) - (b.at ?? 0) || compareIds(a.day ?? '', b.day ?? '') || (a.madeAt ?? DAY) - (b.madeAt ?? DAY);

/** Whether each item and the next pass a test. */
const runs = <Item>(items: Item[], follows: (before: Item, after: Item) => boolean): boolean =>
  items.slice(1).every((after, index) => follows(items[index] as Item, after));

const byNumber = new Intl.Collator('en', { numeric: true }).compare;

function idOf({ command }: ImportedRow): string {
  return command.type === 'PlaceOrder' ? command.order : command.type === 'RegisterTrade' ? command.venueTrade : '';
}

const idsRise = (rows: ImportedRow[]): boolean =>
  rows.every((row) => /\d/.test(idOf(row))) && runs(rows, (a, b) => byNumber(idOf(a), idOf(b)) < 0);

/** What a row contends for with others of its time. Rows without a rival give the same result in any order. */
function stakeOf({ command }: ImportedRow): string | undefined {
  switch (command.type) {
    case 'PlaceOrder':
    case 'RegisterTrade':
      return 'the market';
    case 'RecordAssetPrice':
      return command.asset;
    case 'Withdraw':
    case 'GiveDeliveryNotice':
    case 'ExerciseOption':
      return command.account;
    default:
      return undefined;
  }
}

/** The runs of sorted rows that share a time. */
function tiesIn(sorted: ImportedRow[]): ImportedRow[][] {
  const ties = new Map<string, ImportedRow[]>();
  for (const row of sorted) ensure(ties, `${row.at} ${row.day} ${row.madeAt}`, () => []).push(row);
  return [...ties.values()];
}

function hasRivals(tie: ImportedRow[]): boolean {
  const stakes = tie.flatMap((row) => stakeOf(row) ?? []);
  return new Set(stakes).size < stakes.length;
}

/**
 * Rows in the order of their times. Those of one time keep the file's order, unless it runs newest first: then the lower
 * row is the earlier, except where rising ids show that the ties alone run oldest first.
 */
export function inSequence(rows: ImportedRow[]): ImportedRow[] {
  const sorted = rows.toSorted(byTime);
  if (!runs(rows, (a, b) => byTime(a, b) >= 0) || idsRise(sorted)) return sorted;
  const ties = tiesIn(sorted);
  const [first, second] = ties.find(hasRivals) ?? [];
  if (ties.length === 1 || !first || !second) return sorted;
  if (idsRise(rows)) {
    const problem = `has the time of row ${first.row}, and the file's times fall as its ids rise, so it is not known which came first; put the rows oldest first`;
    throw new BadSheet([{ row: second.row, problem }]);
  }
  return ties.flatMap((tie) => (hasRivals(tie) ? tie.toReversed() : tie));
}
