import type { PaymentFile } from '@payapay/api';
import { BYTE_ORDER_MARK, csvCell, type CsvValue } from '@payapay/kernel';
import { paymentOrderId, type Wire } from '@payapay/messages';

const lineOf = (cells: CsvValue[]): string => `${cells.map(csvCell).join(',')}\r\n`;

/** The CSV file that the bank is sent, in rials. A copy says so on every row, so that no part of it passes for new. */
export function bankFileOf({ paymentFile, items }: Wire<PaymentFile>, edition: 'original' | 'copy'): string {
  const rows = items.map(({ paymentOrder, amount, iban, name }) =>
    lineOf([paymentOrderId(paymentOrder), BigInt(amount), iban, name, paymentFile, edition.toUpperCase()]),
  );
  return BYTE_ORDER_MARK + lineOf(['order', 'amount', 'iban', 'name', 'file', 'edition']) + rows.join('');
}
