import { type Invoice, INVOICE_KINDS, INVOICE_RECIPIENTS } from '@payapay/api';
import { type BrokerId, dateOf, DAWN, type JalaliDate, type Rials, sumOf } from '@payapay/kernel';
import { BadQuery } from '@payapay/runtime';
import type { ReadModel } from '../read-model';
import type { FeeItem, FeesOfDate } from '../store/money-recorder';
import { itemsOf } from './paging';

type Kind = (typeof INVOICE_KINDS)[number];

const sumIn = (days: FeesOfDate[], item: FeeItem): Rials => sumOf(days, ({ sums }) => BigInt(sums[item] ?? 0));

function chargedIn(days: FeesOfDate[], kinds: readonly Kind[] = INVOICE_KINDS): Pick<Invoice, 'fees' | 'total'> {
  const sums = INVOICE_RECIPIENTS.map((to) => [to, sumOf(kinds, (kind) => sumIn(days, `${kind} ${to}`))] as const);
  return { fees: Object.fromEntries(sums) as Invoice['fees'], total: sumOf(sums, ([, amount]) => amount) };
}

/** Every figure is a sum of the ledger's postings. By default the period runs from the first of the month to today. */
export function invoiceOf(
  { state, lists }: ReadModel,
  question: { broker: BrokerId; from?: JalaliDate; to?: JalaliDate },
): Invoice | undefined {
  const record = state.brokers.get(question.broker);
  if (!record) return undefined;
  const { broker, to = dateOf(state.now ?? DAWN), from = `${to.slice(0, -2)}01` } = question;
  if (from > to) throw new BadQuery('from', `from (${from}) must not be after to (${to})`);

  const all = itemsOf<FeesOfDate>(lists.oldest('fees', broker, -1));
  const [earlier, days] = [all.filter(({ date }) => date < from), all.filter(({ date }) => date >= from && date <= to)];
  const lines = days
    .flatMap((day) => INVOICE_KINDS.map((kind) => ({ date: day.date, kind, ...chargedIn([day], [kind]) })))
    .filter(({ fees }) => Object.values(fees).some((amount) => amount !== 0n));
  const charged = chargedIn(days);
  const loaded = sumIn([...earlier, ...days], 'loaded');
  const opening = loaded + chargedIn(earlier).fees.broker - sumIn(earlier, 'paidOut');
  const [earned, paidOut] = [charged.fees.broker, sumIn(days, 'paidOut')];
  const earnings = { opening, earned, paidOut, closing: opening + earned - paidOut };
  return { broker, brokerName: record.name, from, to, lines, ...charged, earnings };
}
