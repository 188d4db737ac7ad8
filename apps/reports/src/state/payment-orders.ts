import type { PaymentOrderLine } from '@payapay/api';
import { known, type Moment } from '@payapay/kernel';
import { type Event, isPayout } from '@payapay/messages';
import { stampOf } from './stamp';
import { accountOf, type ReportsState } from './state';

/** Where the lines of payment orders are kept. */
export interface OrderLines {
  get(paymentOrder: number): PaymentOrderLine | undefined;
  set(paymentOrder: number, line: PaymentOrderLine): unknown;
}

/** Writes the lines of the payment orders that an event makes or changes. */
export function followPaymentOrders(state: ReportsState, lines: OrderLines, event: Event, now: Moment): void {
  const change = (number: number, changes: Partial<PaymentOrderLine>): unknown =>
    lines.set(number, { ...known(lines.get(number), `the payment order ${number}`), ...changes });

  if (isPayout(event)) {
    const { type: kind, paymentOrder, ...sum } = event;
    if (paymentOrder === undefined) return;
    const broker = event.type === 'Withdrawn' ? accountOf(state, event.account).broker : event.broker;
    lines.set(paymentOrder, { paymentOrder, status: 'due', at: stampOf(now), kind, ...sum, broker });
  } else if (event.type === 'PaymentsSent') {
    const { paymentFile, paymentOrders } = event;
    for (const number of paymentOrders) change(number, { status: 'sent', paymentFile, sentAt: stampOf(now) });
  } else if (event.type === 'PaymentConfirmed') {
    const { paymentOrder, reference, date } = event;
    change(paymentOrder, { status: 'confirmed', confirmedAt: stampOf(now), reference, date });
  } else if ((event.type === 'PaymentFailed' || event.type === 'EntryReversed') && event.paymentOrder !== undefined) {
    change(event.paymentOrder, { status: 'failed', failedAt: stampOf(now) });
  }
}
