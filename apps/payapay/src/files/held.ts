import { counted } from '@payapay/cli';
import type { HeldRow, Plan } from '@payapay/import';
import { timestampOf } from '@payapay/kernel';
import { printEach } from './printing';

const reasonOf = ({ paidAt }: HeldRow): string =>
  paidAt === undefined
    ? "has no reference, and a broker's key cannot see whether it was paid"
    : `may be the same as the payment of ${timestampOf(paidAt).slice(0, 19)}; no reference tells them apart`;

/** Names every held row, and has the command end as one with bad input does. They may be too many for an error's message. */
export async function reportHeld(held: Plan['held']): Promise<void> {
  if (held.length === 0) return;
  console.error(`payapay: held ${counted(held.length, 'row')} that may have been paid already:`);
  await printEach(process.stderr, held, (each) => `  row ${each.row}: ${reasonOf(each)}`);
  console.error('Send the same file again, with --new ROWS for new payments and --paid ROWS for the others.');
  process.exitCode = 2;
}
