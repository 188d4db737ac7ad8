import type { PAYOUT_QUERIES, Signatures } from '@payapay/api';
import { known, sumOf, timestampOf } from '@payapay/kernel';
import { earningsOf, type Recipient } from '@payapay/messages';
import { pageOf, sortedByKey, type SortKey } from '@payapay/paging';
import type { Answers } from '@payapay/runtime';
import type { MarginState } from '../state';
import { earnerKey, type OpenPayment } from '../state/payouts';
import { earnedBy } from './fees';
import { holdOn } from './holds';

const amountOf = ({ entry }: OpenPayment): bigint => entry.amount;
const recipientKey = ({ recipient, broker, warehouse }: Recipient): SortKey => [recipient, broker ?? warehouse ?? ''];

/** The three of which there is one, every broker, and each warehouse that has details or has earned. */
function everyRecipient({ brokers, earnings, recipients }: MarginState): Recipient[] {
  const all: Recipient[] = [
    ...(['exchange', 'regulator', 'tax'] as const).map((recipient) => ({ recipient })),
    ...Array.from(brokers.keys(), (broker) => ({ recipient: 'broker' as const, broker })),
    ...recipients.values(),
    ...[...earnings.values()].flatMap(({ ledger, id }) =>
      ledger === 'warehouse' ? { recipient: ledger, warehouse: id } : [],
    ),
  ];
  return [...new Map(all.map((each) => [earnerKey(earningsOf(each)), each])).values()];
}

export const payoutAnswers: Pick<Answers<MarginState, 'margin'>, keyof Signatures<typeof PAYOUT_QUERIES>> = {
  accountDetails: ({ accounts, accountDetails }, { account }) =>
    accounts.has(account) ? { account, ...accountDetails.get(account) } : undefined,

  recipients(state, { broker, ...paging }) {
    const seen = everyRecipient(state).filter((each) => broker === undefined || each.broker === broker);
    const { items, ...rest } = pageOf(sortedByKey(seen, recipientKey), recipientKey, paging);
    const lineOf = (each: Recipient) => ({
      ...state.recipients.get(earnerKey(earningsOf(each))),
      ...each,
      earned: earnedBy(state, each),
    });
    return { items: items.map(lineOf), ...rest };
  },

  duePayments(state, paging) {
    const { items, ...rest } = pageOf([...state.duePayments.values()], ({ entry }) => [entry.paymentOrder], paging);
    const lineOf = (payment: OpenPayment) => {
      const { afterDayEnd, ...entry } = payment.entry;
      return { ...entry, name: payment.to.name, iban: payment.to.iban, held: holdOn(state, payment) };
    };
    return { items: items.map(lineOf), ...rest };
  },

  paymentFiles({ openFiles }, paging) {
    const { items, ...rest } = pageOf([...openFiles], ([number]) => [number], paging);
    const lines = items.map(([paymentFile, { at, payments }]) => ({
      paymentFile,
      at: timestampOf(at),
      unanswered: payments.size,
      amount: sumOf(payments, amountOf),
    }));
    return { items: lines, ...rest };
  },

  paymentFile({ openFiles }, { paymentFile }) {
    const file = openFiles.get(paymentFile);
    if (!file) return undefined;
    const items = Array.from(file.payments, ({ entry: { paymentOrder, amount }, to }) => ({
      paymentOrder,
      amount,
      name: known(to.name, "a sent order's name"),
      iban: known(to.iban, "a sent order's IBAN"),
    }));
    return { paymentFile, at: timestampOf(file.at), amount: sumOf(file.payments, amountOf), items };
  },
};
