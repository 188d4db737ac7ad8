import type { BankEntry, BankRecords, OpenPosition, PaymentOrderLine } from '@payapay/api';
import {
  type AccountId,
  type BrokerId,
  dateOf,
  foldId,
  invariant,
  type JalaliDate,
  type Moment,
} from '@payapay/kernel';
import { type Entry, type Event, isPostingEvent, type LedgerAccount, partsOf } from '@payapay/messages';
import type { PositionLine } from '@payapay/topics';
import type { AccountRecord } from './account-record';
import { followEntry, type Observer } from './follow';
import { followPaymentOrders } from './payment-orders';
import { postedBy } from './postings';
import { stampOf } from './stamp';
import { type ReportsState, emptyState } from './state';

// What others keep records of too, and reconcile theirs with.

/** Whose money a ledger account holds. */
function ownerOf({
  ledger,
  id,
}: LedgerAccount): Pick<BankEntry, 'account' | 'broker' | 'fund' | 'recipient' | 'warehouse'> {
  switch (ledger) {
    case 'account':
      return { account: id };
    case 'collateral':
      return { broker: id };
    case 'brokerFees':
      return { broker: id, recipient: 'broker' };
    case 'fund':
    case 'capital':
      return { broker: id, fund: true };
    case 'exchange':
    case 'regulator':
    case 'tax':
      return { recipient: ledger };
    case 'warehouse':
      return { recipient: ledger, warehouse: id };
    case 'clearing':
    case 'bank':
      return {};
  }
}

/** What an event moved through the bank, if anything. The money of an opening state was there already. */
export function bankEntryOf(event: Event, now: Moment): BankEntry | undefined {
  if (!isPostingEvent(event) || event.type === 'BalanceLoaded' || event.type === 'BookLoaded') return undefined;
  const [posting, another] = postedBy(event).postings.filter(
    ({ from, to }) => from.ledger === 'bank' || to.ledger === 'bank',
  );
  if (!posting) return undefined;
  invariant(!another, 'an event makes at most one entry at the bank, since its reference is matched with one');
  const [ours, amount] =
    posting.from.ledger === 'bank' ? [posting.to, posting.amount] : [posting.from, -posting.amount];
  const { reference, paymentOrder } = event as Pick<BankEntry, 'reference' | 'paymentOrder'>;
  return { at: stampOf(now), reference: reference && partsOf(reference).id, amount, ...ownerOf(ours), paymentOrder };
}

/** A log's bank entries and payment orders, and whose its money was at the end of a date or of the log. */
export async function bankRecordsIn(log: AsyncIterable<Entry[]>, date?: JalaliDate): Promise<BankRecords> {
  const [state, entries, orders] = [emptyState(), [] as BankEntry[], new Map<number, PaymentOrderLine>()];
  const observer: Observer = {
    order() {},
    dayEnd() {},
    event(event, _number, { at }) {
      const banked = bankEntryOf(event, at);
      if (banked) entries.push(banked);
      followPaymentOrders(state, orders, event, at);
    },
  };
  let books: BankRecords['books'] | undefined;
  for await (const batch of log) {
    for (const entry of batch) {
      if (date !== undefined && dateOf(entry.at) > date) books ??= { ...state.money };
      followEntry(state, entry, observer);
    }
  }
  return { books: books ?? state.money, entries, orders: [...orders.values()] };
}

/** The accounts of the market, or of a broker however it is spelt; nothing if there is no such broker. */
export function accountsOf(
  { accounts, brokers }: ReportsState,
  broker: BrokerId | undefined,
): AccountRecord[] | undefined {
  if (broker === undefined) return [...accounts.values()];
  const meant = [...brokers.keys()].find((id) => foldId(id) === foldId(broker));
  return meant === undefined ? undefined : [...accounts.values()].filter((record) => record.broker === meant);
}

export const openPositions = ({
  account,
  positions,
}: {
  account: AccountId;
  positions: PositionLine[];
}): OpenPosition[] =>
  positions.flatMap(({ symbol, position }) => (position === 0n ? [] : { account, symbol, position }));

/** A log's open positions at its end or at a date's day end; nothing without that broker or that day end. */
export async function positionsIn(
  log: AsyncIterable<Entry[]>,
  { broker, date }: { broker?: BrokerId; date?: JalaliDate },
): Promise<OpenPosition[] | undefined> {
  const state = emptyState();
  const unobserved: Observer = { order() {}, event() {}, dayEnd() {} };
  const held = (): OpenPosition[] | undefined => accountsOf(state, broker)?.flatMap(openPositions);
  for await (const entries of log) {
    for (const entry of entries) {
      followEntry(state, entry, unobserved);
      if (date !== undefined && state.lastDayEnd?.date === date) return held();
    }
  }
  return date === undefined ? held() : undefined;
}
