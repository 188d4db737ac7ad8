import { counted, UsageError } from '@payapay/cli';
import type { HeldRow } from '@payapay/import';
import { timestampOf } from '@payapay/kernel';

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
