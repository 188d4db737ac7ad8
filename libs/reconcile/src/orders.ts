import type { BankEntry, PaymentOrderLine } from '@payapay/api';
import { ensure, foldId, type JalaliDate, type Rials } from '@payapay/kernel';
import { paymentOrderIn } from '@payapay/messages';
import { type BankDifference, dayOf } from './differences';
import type { BankLine } from './statement';

/** A payment order, with the statement's lines that name it. */
export interface OrderAtBank {
  order: PaymentOrderLine;
  lines: BankLine[];
}

/** A period with both its ends. */
export interface Span {
  from: JalaliDate;
  to: JalaliDate;
}

const numberOn = (line: BankLine): number | undefined => line.paymentOrder ?? paymentOrderIn(line.reference ?? '');

/**
 * Gives each order the lines that have its number or its confirmed reference, and leaves the rest. A reference that was
 * reversed may have been used again, and then belongs to the later entry.
 */
export function pairOrders(
  lines: readonly BankLine[],
  entries: readonly BankEntry[],
  orders: readonly PaymentOrderLine[],
  referenceOf: (line: BankLine, isKnown: (reference: string) => boolean) => string | undefined,
): { paired: OrderAtBank[]; rest: BankLine[] } {
  const byNumber = new Map<number | undefined, OrderAtBank>();
  const byReference = new Map<string | undefined, OrderAtBank>();
  for (const order of orders) {
    const pair = ensure(byNumber, order.paymentOrder, () => ({ order, lines: [] }));
    if (order.reference !== undefined) byReference.set(foldId(order.reference), pair);
  }
  const others = new Set(entries.flatMap(({ reference }) => (reference === undefined ? [] : foldId(reference))));
  for (const reference of others)
    if (byReference.get(reference)?.order.status === 'failed') byReference.delete(reference);

  const rest: BankLine[] = [];
  for (const line of lines) {
    const reference = referenceOf(line, (each) => byReference.has(each) || others.has(each));
    // A deposit's own reference counts for more than whatever its payer wrote beside it.
    const isOthers = line.amount > 0n && reference !== undefined && others.has(reference);
    const pair = isOthers ? undefined : (byNumber.get(numberOn(line)) ?? byReference.get(reference));
    (pair?.lines ?? rest).push(line);
  }
  return { paired: [...byNumber.values()], rest };
}

function entryOf(order: PaymentOrderLine, at = order.at): BankEntry {
  const { paymentOrder, reference, amount, kind, account, broker, recipient, warehouse } = order;
  return {
    at,
    paymentOrder,
    reference,
    amount: -amount,
    account,
    broker,
    recipient,
    warehouse,
    fund: kind === 'FundPaidOut',
  };
}

/** When the bank can have paid an order: on the date that it gave, or else between the sending and the confirmation. */
const whenPaid = ({
  date,
  at,
  sentAt = at,
  confirmedAt,
}: PaymentOrderLine): { first: JalaliDate; last?: JalaliDate } => ({
  first: date ?? dayOf({ at: sentAt }),
  last: date ?? (confirmedAt && dayOf({ at: confirmedAt })),
});

/** An order that was paid before the period is on an earlier statement, so a transfer under another reference is a second. */
function isSecondPayment(line: BankLine, order: PaymentOrderLine, from: JalaliDate): boolean {
  const { last = from } = whenPaid(order);
  const isOtherTransfer =
    numberOn(line) !== undefined && foldId(line.reference ?? '') !== foldId(order.reference ?? '');
  return last < from && line.amount === -order.amount && isOtherTransfer;
}

/** The line that pays an order, and the one with which the payee's bank returns it. */
const movementsOf = ({ order, lines }: OrderAtBank, from: JalaliDate): { paid?: BankLine; returned?: BankLine } => ({
  paid: lines.find((line) => line.amount === -order.amount && !isSecondPayment(line, order, from)),
  returned: lines.find(({ amount }) => amount === order.amount),
});

const hasFailedBy = ({ failedAt }: PaymentOrderLine, date: JalaliDate): boolean =>
  failedAt !== undefined && dayOf({ at: failedAt }) <= date;

/** An order that is due or sent needs no line, since it is in transit. A failed one needs none, or two that cancel. */
export function differencesInOrder(pair: OrderAtBank, { from, to }: Span): BankDifference[] {
  const { order, lines } = pair;
  const { paid, returned } = movementsOf(pair, from);
  const { first, last } = whenPaid(order);
  const entry = entryOf(order);

  const differences = lines.flatMap((line): BankDifference | [] => {
    if (line === returned)
      return order.status === 'failed' && (paid ?? first < from) ? [] : { kind: 'onlyAtBank', line };
    if (isSecondPayment(line, order, from)) return { kind: 'onlyAtBank', line, paidBy: last };
    if (line !== paid) return paid ? { kind: 'repeated', line, first: paid } : { kind: 'otherAmount', line, entry };
    if (order.status === 'due') return { kind: 'notSent', line, entry };
    return hasFailedBy(order, to) && !returned ? { kind: 'reversed', line, entry: entryOf(order, order.failedAt) } : [];
  });
  const isExpected = order.status === 'confirmed' && first >= from && last !== undefined && last <= to;
  return isExpected && lines.length === 0 ? [{ kind: 'onlyInMarket', entry }] : differences;
}

/** What an order adds to the bank's balance at the period's end, to give the books': minus its amount while unpaid. */
export function transitOfOrder(pair: OrderAtBank, { from, to }: Span): Rials {
  const { order } = pair;
  const { paid, returned } = movementsOf(pair, from);
  const { first, last } = whenPaid(order);
  const isBooked = dayOf(order) <= to && !hasFailedBy(order, to);
  const wasPaidEarlier = first < from && isBooked && last !== undefined && last <= to;
  const hasLeftBank = !returned && (paid !== undefined || wasPaidEarlier);
  return (hasLeftBank ? order.amount : 0n) - (isBooked ? order.amount : 0n);
}
