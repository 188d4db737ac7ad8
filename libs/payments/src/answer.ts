import type { PaymentOrderLine } from '@payapay/api';
import {
  BadSheet,
  FALLBACK_HEADINGS,
  type Fault,
  HEADINGS,
  type ImportedRow,
  type Layout,
  outcomeCell,
  parseSheet,
  PAYMENT_ORDER_HEADINGS,
  paymentOrderCell,
  type PaymentOutcome,
  referenceCell,
  rialsCell,
  type Sheet,
  type SheetOptions,
  type When,
  whenCell,
} from '@payapay/import';
import {
  type BankReference,
  figures,
  foldId,
  type JalaliDate,
  quoted,
  type Rials,
  shortened,
  Unreadable,
} from '@payapay/kernel';
import { type Command, paymentOrderId } from '@payapay/messages';
import { insist } from '@payapay/schema';

interface Cells {
  order: number;
  status: PaymentOutcome;
  reference?: BankReference;
  amount?: Rials;
  reason?: string;
}

/** What the bank says of one payment order. */
export type AnswerLine = Cells & { row: number; date?: JalaliDate };

function orderCell(text: string): number {
  const number = paymentOrderCell(text);
  if (number === undefined) throw new Unreadable(`must be a payment order such as PO-12, not ${quoted(text)}`);
  return number;
}

const ANSWER_LAYOUT: Layout<Cells & { date?: When }, AnswerLine> = {
  columns: {
    order: {
      names: PAYMENT_ORDER_HEADINGS,
      otherwise: ['شناسه پرداخت', 'payment id'],
      read: orderCell,
      needs: 'values',
    },
    status: { names: ['وضعیت', 'نتیجه', 'وضعیت تراکنش', 'result', 'outcome'], read: outcomeCell, needs: 'values' },
    reference: { names: HEADINGS.reference, otherwise: FALLBACK_HEADINGS.reference, read: referenceCell },
    date: { names: ['تاریخ', 'تاریخ پرداخت', 'تاریخ تراکنش', 'value date'], read: whenCell, isTime: true },
    amount: { names: ['مبلغ'], read: rialsCell, isMoney: true },
    reason: { names: ['علت', 'دلیل', 'شرح خطا', 'error'], read: (text) => shortened(text) },
  },
  build({ date, ...cells }, row) {
    insist(cells.status !== 'paid' || cells.reference !== undefined, 'reference', 'is missing, and the order is paid');
    return { row, date: date?.day, ...cells };
  },
};

/** Reads the bank's answer to a file of payments. It throws a `BadSheet` with every fault. */
export const parseAnswer = (bytes: Uint8Array, options: SheetOptions = {}): Sheet<AnswerLine> =>
  parseSheet(bytes, ANSWER_LAYOUT, options);

const AS_DUPLICATE = /duplicat|ت[کك]رار/i;

/** A bank that is sent a copy refuses the orders that it has paid, so such a refusal gives no money back. */
function doubtAboutFailure({ reason = '' }: AnswerLine, { status, reference }: PaymentOrderLine): string | undefined {
  if (status === 'confirmed') {
    return `was paid with the reference ${reference}; if its money has come back, its status must be "returned"`;
  }
  return status === 'sent' && AS_DUPLICATE.test(reason)
    ? 'is refused as a duplicate, so it may have been paid; ask the bank, and send ConfirmPayment or FailPayment'
    : undefined;
}

/** Why a line cannot be believed, if it contradicts the market. */
function conflictOf(line: AnswerLine, order?: PaymentOrderLine): string | undefined {
  const { status, reference = '', amount } = line;
  if (!order) return 'is no payment order of this market';
  if (amount !== undefined && amount !== order.amount) return figures`is for ${order.amount}, not for ${amount}`;
  if (order.status === 'due') return 'has not been sent to the bank';
  if (status === 'failed') return doubtAboutFailure(line, order);
  if (status !== 'paid' || order.status === 'sent') return undefined;
  if (order.reference === undefined) return 'is paid, but the market has given its money back';
  return foldId(order.reference) === foldId(reference)
    ? undefined
    : `was confirmed with the reference ${order.reference}`;
}

/** Nothing if the bank has not finished with the order, or the market knows already. */
function commandFor(line: AnswerLine, { paymentOrder, status, reference }: PaymentOrderLine): Command | undefined {
  if (line.status === 'pending' || status === 'failed') return undefined;
  if (line.status === 'paid') {
    const paid = { paymentOrder, reference: line.reference ?? '', ...(line.date && { date: line.date }) };
    return status === 'sent' ? { type: 'ConfirmPayment', ...paid } : undefined;
  }
  const reason = `The bank did not pay ${paymentOrderId(paymentOrder)}${line.reason ? `: ${line.reason}` : ''}`;
  // The payee's bank can return a payment after it was confirmed.
  return reference === undefined
    ? { type: 'FailPayment', paymentOrder, reason }
    : { type: 'ReverseEntry', reference, reason };
}

/** The commands that record an answer. If any line contradicts the market or another line, it throws a `BadSheet`. */
export function commandsForAnswer(lines: readonly AnswerLine[], orders: readonly PaymentOrderLine[]): ImportedRow[] {
  const byNumber = new Map(orders.map((order) => [order.paymentOrder, order]));
  const firstRows = new Map(lines.toReversed().map(({ order, row }) => [order, row]));
  const faults = lines.flatMap((line): Fault | [] => {
    const { row, order } = line;
    const first = firstRows.get(order);
    const conflict = first === row ? conflictOf(line, byNumber.get(order)) : `is on row ${first} too`;
    return conflict === undefined ? [] : { row, problem: `${paymentOrderId(order)} ${conflict}` };
  });
  if (faults.length > 0) throw new BadSheet(faults);
  return lines.flatMap((line) => {
    const order = byNumber.get(line.order);
    const command = order && commandFor(line, order);
    return command ? { row: line.row, command } : [];
  });
}
