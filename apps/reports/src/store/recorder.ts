import { dateOf, foldId, type JalaliDate, known, type Moment, type OrderId, sumOf } from '@payapay/kernel';
import { brokerOrderId, correctionOf, type Event, isPostingEvent, type PostingEvent, toJson } from '@payapay/messages';
import type { BulletinLine, OrderLine, PostingLine } from '@payapay/topics';
import {
  accountOf,
  accountPostingsOf,
  bankEntryOf,
  type DayEnd,
  deliveryLine,
  lossLine,
  type OrderRecord,
  printLine,
  referenceOf,
  type ReportsState,
  type Restatement,
  stampOf,
  symbolOf,
  tradeLine,
  tradeOf,
} from '../state';
import { GoodsRecorder } from './goods-recorder';
import type { Histories } from './histories';
import { type Lists, MARKET } from './lists';
import { FEE_RECIPIENT, MoneyRecorder } from './money-recorder';

/** Most orders end soon after they come, so holding them back a while has most written once. */
const ORDERS_HELD_BACK = 8192;

function orderLine(record: OrderRecord): OrderLine {
  const { at, account, broker, symbol, side, quantity, price, stopPrice, validity } = record;
  const { status, filled, why, forced, compensatory } = record;
  const order = brokerOrderId(record.order, broker);
  return {
    order,
    at,
    account,
    broker,
    symbol,
    side,
    quantity,
    price,
    stopPrice,
    validity,
    status,
    filled,
    why,
    forced,
    compensatory,
  };
}

/** Writes the past that queries read: each account's history, and the market's lists. */
export class Recorder {
  /** By the market's id, folded. */
  private readonly changedOrders = new Map<OrderId, OrderRecord>();
  private readonly money: MoneyRecorder;
  private readonly goods: GoodsRecorder;

  constructor(
    private readonly state: ReportsState,
    private readonly histories: Histories,
    private readonly lists: Lists,
  ) {
    this.money = new MoneyRecorder(state, lists);
    this.goods = new GoodsRecorder(state, lists);
  }

  order(record: OrderRecord): void {
    this.changedOrders.set(foldId(record.order), record);
    if (this.changedOrders.size >= ORDERS_HELD_BACK) this.flush();
  }

  /** Whose an order is, open or ended, by the market's id. */
  find(order: OrderId): Pick<OrderLine, 'broker' | 'account'> | undefined {
    const id = foldId(order);
    return this.changedOrders.get(id) ?? this.histories.orders.find<OrderLine>(id);
  }

  flush(): void {
    for (const [id, record] of this.changedOrders) {
      const { at, broker, number } = record;
      const json = toJson(orderLine(record));
      this.histories.orders.put(at.slice(0, 10), record, number, json, id);
      if (record.forced) for (const subject of [MARKET, broker]) this.lists.put('forcedOrders', subject, number, json);
    }
    this.changedOrders.clear();
    this.money.flush();
  }

  event(event: Event, number: number, now: Moment): void {
    if (isPostingEvent(event)) this.post(event, number, now);
    this.money.event(event, number, now);
    this.goods.event(event, number, now);
    const banked = bankEntryOf(event, now);
    if (banked) this.lists.put('bank', MARKET, number, toJson(banked));
    if (event.type === 'TradeBooked') this.trade(event, number, now);
    else if (event.type === 'Settled') this.delivery(event, number, now);
    else if (event.type === 'LossShared' || event.type === 'LossRepaid') this.loss(event, number, now);
    else if (event.type === 'AlertRaised') {
      const { type, ...alert } = event;
      this.lists.put('alerts', MARKET, number, toJson({ at: stampOf(now), ...alert }));
    }
  }

  /** Each account's own line is put by whoever makes its broker's report, which holds the same JSON. */
  dayEnd({ date, at, seal, bulletin, payments, solvency, reports }: DayEnd): void {
    const sealed = toJson({ date, at, seal });
    this.lists.put('seals', MARKET, seal.number, sealed);
    this.lists.put('dayEnd', date, seal.number, sealed);
    this.bulletin(date, bulletin);
    payments.forEach((line, index) => this.lists.put('payments', date, index, toJson(line)));
    reports.forEach(({ guarantee }, index) => {
      if (guarantee) this.lists.put('collateral', date, index, toJson(guarantee));
    });
    if (solvency) this.lists.put('solvency', MARKET, seal.number, toJson(solvency));
  }

  restatement({ date, at, seal, replaces, corrections, bulletin }: Restatement): void {
    const sealed = toJson({ date, at, seal, replaces, corrections });
    this.lists.put('seals', MARKET, seal.number, sealed);
    this.lists.put('restatements', date, seal.number, sealed);
    this.bulletin(date, bulletin);
  }

  /** A restated bulletin takes the place of the day's first, which stays on the market-data feed. */
  private bulletin(date: JalaliDate, lines: BulletinLine[]): void {
    const { seal } = known(this.state.lastDayEnd, "a bulletin's day end");
    lines.forEach((line, index) => {
      const json = toJson(line);
      this.lists.put('bulletin', date, index, json);
      this.lists.put('prices', line.symbol, seal.number, json);
    });
  }

  /** One row holds all that an event posts to one account. */
  private post(event: PostingEvent, number: number, now: Moment): void {
    const [at, symbol, reference, correction] = [
      stampOf(now),
      symbolOf(event),
      referenceOf(event),
      correctionOf(event),
    ];
    const postings = accountPostingsOf(event);
    for (const account of new Set(postings.map((posting) => posting.account))) {
      const own = postings.filter((posting) => posting.account === account);
      const record = accountOf(this.state, account);
      // The state has taken the event in, so the balance before it is worked back.
      let balance = record.balance - sumOf(own, ({ received }) => received);
      const lines = own.map(({ purpose, received: amount, other }): PostingLine => {
        const recipient = purpose === 'fees' ? FEE_RECIPIENT[other.ledger] : undefined;
        balance += amount;
        return { at, event: number, purpose, correction, recipient, symbol, reference, amount, balance };
      });
      this.histories.postings.put(dateOf(now), record, number, toJson(lines));
    }
  }

  private trade({ trade, symbol, buyer, seller }: Event<'TradeBooked'>, number: number, now: Moment): void {
    const { state, histories } = this;
    const record = tradeOf(state, trade);
    const bought = tradeLine(record, 'buy');
    const sold = tradeLine(record, 'sell');
    histories.trades.put(
      dateOf(now),
      { account: buyer.account, broker: record.buyingBroker },
      2 * number,
      toJson(bought),
    );
    histories.trades.put(
      dateOf(now),
      { account: seller.account, broker: record.sellingBroker },
      2 * number + 1,
      toJson(sold),
    );
    this.lists.put('trades', symbol, number, toJson({ at: record.at, ...printLine(record.traded) }));
  }

  private loss(share: Event<'LossShared' | 'LossRepaid'>, number: number, now: Moment): void {
    const json = toJson(lossLine(share, dateOf(now)));
    this.lists.put('losses', MARKET, number, json);
    if (share.broker !== undefined) this.lists.put('losses', share.broker, number, json);
  }

  private delivery(settled: Event<'Settled'>, number: number, now: Moment): void {
    const json = toJson(deliveryLine(settled, dateOf(now)));
    this.histories.deliveries.put(dateOf(now), settled, number, json);
    for (const subject of [MARKET, settled.broker]) this.lists.put('deliveries', subject, number, json);
  }
}
