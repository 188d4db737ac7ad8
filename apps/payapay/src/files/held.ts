import { counted, UsageError } from '@payapay/cli';
import type { HeldRow, SendOptions } from '@payapay/import';
import { timestampOf } from '@payapay/kernel';

export interface RowRange {
  first: number;
  last: number;
}

/** What the operator says of rows that may have been paid. */
export interface HeldFlags {
  new?: RowRange[];
  paid?: RowRange[];
}

const covers = (ranges: RowRange[] = [], row: number): boolean =>
  ranges.some(({ first, last }) => row >= first && row <= last);

/** A row that is said to be both stays held. */
export const answersIn =
  (flags: HeldFlags): SendOptions['answerFor'] =>
  (row) => {
    const [isNew, isPaid] = [covers(flags.new, row), covers(flags.paid, row)];
    return isNew === isPaid ? undefined : isNew ? 'new' : 'paid';
  };

const reasonOf = ({ paidAt }: HeldRow): string =>
  paidAt === undefined
    ? "has no reference, and a broker's key cannot see whether it was paid"
    : `may be the same as the payment of ${timestampOf(paidAt).slice(0, 19)}; no reference tells them apart`;

export function refuseHeld(held: HeldRow[]): void {
  if (held.length === 0) return;
  throw new UsageError(
    [
      `held ${counted(held.length, 'row')} that may have been paid already:`,
      ...held.map((each) => `  row ${each.row}: ${reasonOf(each)}`),
      'Send the same file again, with --new ROWS for new payments and --paid ROWS for the others.',
    ].join('\n'),
  );
}
