// A reader thread's job: the file of payments that goes to the bank.
import type { PaymentFile } from '@payapay/api';
import type { Wire } from '@payapay/messages';
import { bankFileOf } from '@payapay/payments';

export interface BankFileJob {
  /** A `PaymentFile`, as JSON in UTF-8. */
  file: Uint8Array;
  edition: 'original' | 'copy';
}

export const work = ({ file, edition }: BankFileJob): string =>
  bankFileOf(JSON.parse(new TextDecoder().decode(file)) as Wire<PaymentFile>, edition);
