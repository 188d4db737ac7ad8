import type { ClientMoney, Invoice } from '@payapay/api';
import { addTo, type BrokerId, dateOf, ensure, type JalaliDate, type Moment, type Rials } from '@payapay/kernel';
import { type Event, isPostingEvent, type Ledger, type PostingEvent, toJson } from '@payapay/messages';
import { accountOf, followPaymentOrders, postedBy, type ReportsState, stampOf } from '../state';
import { parseStored } from './faults';
import { type Lists, MARKET } from './lists';
import { PaymentOrderLists } from './payment-order-lists';
import type { Series } from './series';

type Recipient = keyof Invoice['fees'];
type Kind = Invoice['lines'][number]['kind'];

export const FEE_RECIPIENT: Partial<Record<Ledger, Recipient>> = {
  brokerFees: 'broker',
  exchange: 'exchange',
  regulator: 'regulator',
  warehouse: 'warehouse',
  tax: 'tax',
};

/** What a broker's accounts were charged for something, or its own fees that were paid out or came with an opening state. */
export type FeeItem = `${Kind} ${Recipient}` | 'paidOut' | 'loaded';

/** A row of a broker's list of fees. */
export interface FeesOfDate {
  date: JalaliDate;
  sums: Partial<Record<FeeItem, string>>;
}

/** The number of a date's row: 1402/01/20 is 14020120. */
export const rowNumberOf = (date: JalaliDate): number => Number(date.replaceAll('/', ''));

const kindOf = ({ type }: PostingEvent): Kind =>
  type === 'StorageCharged' ? 'storage' : type === 'Settled' ? 'delivery' : 'trading';

/** Writes payment orders, and for each date the fees of each broker and the totals at its end. */
export class MoneyRecorder {
  private readonly orders: PaymentOrderLists;
  /** What one date has brought since the last flush. A day end posts to every account, so it is summed here first. */
  private held?: { date: JalaliDate; money: ClientMoney; fees: Map<BrokerId, Map<FeeItem, Rials>> };

  constructor(
    private readonly state: ReportsState,
    private readonly lists: Lists,
    private readonly series: Series,
  ) {
    this.orders = new PaymentOrderLists(lists);
  }

  event(event: Event, number: number, now: Moment): void {
    followPaymentOrders(this.state, this.orders, event, now);
    if (event.type === 'PaymentConfirmed') {
      this.series.append(
        'confirmations',
        MARKET,
        number,
        toJson({ at: stampOf(now), paymentOrder: event.paymentOrder }),
      );
    }
    if (isPostingEvent(event)) this.post(event, dateOf(now));
  }

  flush(): void {
    if (!this.held) return;
    const { date, money, fees } = this.held;
    const number = rowNumberOf(date);
    this.lists.put('clientMoney', MARKET, number, toJson(money));
    for (const [broker, items] of fees) {
      const json = this.lists.get('fees', broker, number);
      const { sums }: FeesOfDate = json === undefined ? { date, sums: {} } : parseStored<FeesOfDate>(json);
      for (const [item, amount] of items) sums[item] = `${BigInt(sums[item] ?? 0) + amount}`;
      this.lists.put('fees', broker, number, toJson({ date, sums }));
    }
    this.held = undefined;
  }

  private post(event: PostingEvent, date: JalaliDate): void {
    if (this.held?.date !== date) this.flush();
    const { money, fees } = (this.held ??= {
      date,
      money: { ...this.state.money },
      fees: new Map<BrokerId, Map<FeeItem, Rials>>(),
    });
    Object.assign(money, this.state.money);
    const add = (broker: BrokerId, item: FeeItem, amount: Rials): void =>
      void addTo(
        ensure(fees, broker, () => new Map<FeeItem, Rials>()),
        item,
        amount,
      );

    if (event.type === 'BookLoaded') {
      if (event.book === 'brokerFees') add(event.id ?? '', 'loaded', event.amount);
      return;
    }
    const { postings, toAccounts } = postedBy(event);
    for (const { account, purpose, received, other } of toAccounts) {
      if (purpose !== 'fees') continue;
      // A fee stays with the broker that earned it, even if the account has moved (F4).
      const broker = other.ledger === 'brokerFees' ? other.id : undefined;
      const recipient = FEE_RECIPIENT[other.ledger];
      if (recipient) add(broker ?? accountOf(this.state, account).broker, `${kindOf(event)} ${recipient}`, -received);
    }
    for (const { from, to, amount, purpose } of postings) {
      if (purpose !== 'fees') continue;
      if (from.ledger === 'brokerFees' && to.ledger === 'bank') add(from.id ?? '', 'paidOut', amount);
      if (from.ledger === 'bank' && to.ledger === 'brokerFees') add(to.id ?? '', 'paidOut', -amount);
    }
  }
}
