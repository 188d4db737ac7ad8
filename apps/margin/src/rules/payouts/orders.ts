import { dateOf, known, type Moment, sumOf } from '@payapay/kernel';
import {
  type Decision,
  type DeclaredText,
  type Event,
  foldEach,
  type Folds,
  marginTexts,
  type Payout,
  PAYOUT_TYPES,
  refused,
} from '@payapay/messages';
import { followReversal } from '../corrections/entries';
import type { MarginState } from '../state';
import type { OpenPayment } from '../state/payouts';
import { holdOn } from './holds';
import { payeeOf } from './payees';

/** The rest wait for the next file. */
const MOST_IN_A_FILE = 5000;

const notAllowed = (message: DeclaredText): Decision => [refused('notAllowed', 'H10', message)];

const openPayment = ({ duePayments, sentPayments }: MarginState, number: number): OpenPayment | undefined =>
  duePayments.get(number) ?? sentPayments.get(number);

/** Decides a command with the payment order that it names, unless that has ended. */
export const forOpenPayment =
  <Request extends { paymentOrder: number }>(
    decide: (state: MarginState, payment: OpenPayment, request: Request, now: Moment) => Decision,
  ) =>
  (state: MarginState, request: Request, now: Moment): Decision => {
    const number = request.paymentOrder;
    const payment = openPayment(state, number);
    if (payment) return decide(state, payment, request, now);
    if (number > state.paymentOrders) return notAllowed(marginTexts.noPaymentOrder({ number }));
    return [refused('duplicate', 'H10', marginTexts.paymentOrderEnded({ number }))];
  };

/** An order is sent once, since only those that are due can be, and none ever becomes due again. */
export function sendPayments(state: MarginState): Decision {
  const ready = [...state.duePayments.values()].filter((payment) => !holdOn(state, payment));
  if (ready.length === 0) return notAllowed(marginTexts.nothingToSend({ held: BigInt(state.duePayments.size) }));
  const entries = ready.slice(0, MOST_IN_A_FILE).map(({ entry }) => entry);
  const paymentOrders = entries.map(({ paymentOrder }) => paymentOrder);
  const amount = sumOf(entries, (entry) => entry.amount);
  return [{ type: 'PaymentsSent', paymentFile: state.paymentFiles + 1, paymentOrders, amount }];
}

/** An order that was never sent can be confirmed too: the operator has paid it by hand. */
export function confirmPayment(
  _: MarginState,
  { entry, dueOn: first }: OpenPayment,
  { paymentOrder: number, reference, date }: Event<'ConfirmPayment'>,
  now: Moment,
): Decision {
  const today = dateOf(now);
  if (date !== undefined && (date < first || date > today)) {
    return notAllowed(marginTexts.paidOutOfTime({ number, first, today, date }));
  }
  return [{ type: 'PaymentConfirmed', ...entry, reference, date }];
}

/** The money never left, so calls and limits are judged as if it had not been asked for: as after a reversal. */
export function* failPayment(state: MarginState, { entry }: OpenPayment, _: unknown, now: Moment): Decision {
  yield { type: 'PaymentFailed', ...entry };
  yield* followReversal(state, entry, now);
}

export function redirectPayment(state: MarginState, { entry, file }: OpenPayment): Decision {
  const number = entry.paymentOrder;
  if (file !== undefined) return [refused('tooLate', 'H10', marginTexts.paymentOrderSent({ number, file }))];
  if (payeeOf(state, entry).iban === undefined) return notAllowed(marginTexts.payeeHasNoIban({ number }));
  return [{ type: 'PaymentRedirected', paymentOrder: number }];
}

function fallDue(state: MarginState, { type: kind, paymentOrder, reference, ...sum }: Payout, now: Moment): void {
  if (paymentOrder === undefined) return;
  const entry = { paymentOrder, kind, ...sum, afterDayEnd: state.reference.lastDayEnd };
  state.paymentOrders = paymentOrder;
  state.duePayments.set(paymentOrder, { entry, dueOn: dateOf(now), to: payeeOf(state, entry) });
}

/** Gives an order that is due its payee's present details. */
function address(state: MarginState, number: number): OpenPayment {
  const payment = known(state.duePayments.get(number), `the payment order ${number}`);
  payment.to = payeeOf(state, payment.entry);
  return payment;
}

function end(state: MarginState, { paymentOrder }: { paymentOrder: number }): void {
  const payment = known(openPayment(state, paymentOrder), `the payment order ${paymentOrder}`);
  state.duePayments.delete(paymentOrder);
  state.sentPayments.delete(paymentOrder);
  if (payment.file === undefined) return;
  const { payments } = known(state.openFiles.get(payment.file), "a sent order's file");
  payments.delete(payment);
  if (payments.size === 0) state.openFiles.delete(payment.file);
}

export const paymentOrderFolds: Folds<MarginState> = {
  ...foldEach<MarginState, Payout['type']>(PAYOUT_TYPES, fallDue),
  PaymentRedirected: (state, { paymentOrder }) => address(state, paymentOrder),
  PaymentsSent(state, { paymentFile: file, paymentOrders }, at) {
    const payments = new Set<OpenPayment>();
    for (const number of paymentOrders) {
      const payment = { ...address(state, number), file };
      state.duePayments.delete(number);
      state.sentPayments.set(number, payment);
      payments.add(payment);
    }
    state.paymentFiles = file;
    state.openFiles.set(file, { at, payments });
  },
  PaymentConfirmed: end,
  PaymentFailed: end,
};
