import { compareIds, DAY } from '@payapay/kernel';
import type { ImportedRow } from './row';
import { BadSheet } from '../sheet';
import { every, groupsOf, sorted, Spool } from '../spool';

const byTime = (a: ImportedRow, b: ImportedRow): number =>
  (a.at ?? 0) - (b.at ?? 0) || compareIds(a.day ?? '', b.day ?? '') || (a.madeAt ?? DAY) - (b.madeAt ?? DAY);

/** Whether each row and the next pass a test. */
function runs(rows: Iterable<ImportedRow>, follows: (before: ImportedRow, after: ImportedRow) => boolean): boolean {
  let before: ImportedRow | undefined;
  for (const row of rows) {
    if (before && !follows(before, row)) return false;
    before = row;
  }
  return true;
}

/** Whether rows run oldest first, and either all of them have a time or none has. */
export const isInSequence = (rows: Iterable<ImportedRow>): boolean =>
  runs(rows, (a, b) => (a.at === undefined) === (b.at === undefined) && byTime(a, b) <= 0);

const byNumber = new Intl.Collator('en', { numeric: true }).compare;

function idOf({ command }: ImportedRow): string {
  return command.type === 'PlaceOrder' ? command.order : command.type === 'RegisterTrade' ? command.venueTrade : '';
}

const idsRise = (rows: Iterable<ImportedRow>): boolean =>
  runs(rows, (a, b) => byNumber(idOf(a), idOf(b)) < 0) && every(rows, (row) => /\d/.test(idOf(row)));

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

/** Of rows that share a time. */
function hasRivals(tie: Spool<ImportedRow>): boolean {
  const stakes = new Set<string>();
  for (const row of tie) {
    const stake = stakeOf(row);
    if (stake === undefined) continue;
    if (stakes.has(stake)) return true;
    stakes.add(stake);
  }
  return false;
}

function unknownOrder([first, second]: Spool<ImportedRow>): BadSheet {
  const problem = `has the time of row ${first?.row}, and the file's times fall as its ids rise, so it is not known which came first; put the rows oldest first`;
  return new BadSheet([{ row: second?.row, problem }]);
}

/**
 * Puts rows that are out of sequence in the order of their times. Those of one time keep the file's order, unless it
 * runs newest first: then the lower row is the earlier, except where rising ids show that the ties alone run oldest first.
 */
export function inSequence(rows: Iterable<ImportedRow>): Iterable<ImportedRow> {
  const oldestFirst = sorted(rows, byTime);
  if (!runs(rows, (a, b) => byTime(a, b) >= 0) || idsRise(oldestFirst)) return oldestFirst;
  const idsRiseAsTimesFall = idsRise(rows);
  const sequence = new Spool<ImportedRow>();
  for (const tie of groupsOf(oldestFirst, byTime)) {
    const isContested = hasRivals(tie);
    if (isContested && idsRiseAsTimesFall) throw unknownOrder(tie);
    sequence.append(isContested ? tie.reversed() : tie);
  }
  return sequence;
}
