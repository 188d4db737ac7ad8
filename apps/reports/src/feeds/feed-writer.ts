import { type AccountId, type BrokerId, ensure, type Moment, type Timestamp } from '@payapay/kernel';
import {
  brokerOrderId,
  type Event,
  jsonFor,
  OPERATOR_TOPICS,
  rowFor,
  type Side,
  toJson,
  typesSentTo,
} from '@payapay/messages';
import {
  BROKER_TOPICS,
  type Feed,
  PUBLIC_TOPICS,
  type RestatedAccount,
  type Restored,
  type TopicBodies,
} from '@payapay/topics';
import {
  accountOf,
  brokerOfSide,
  orderOfSide,
  type OrderRecord,
  type ReportsState,
  type BrokerReport,
  type DayEnd,
  printLine,
  type Restatement,
  stampOf,
  tradeOf,
  type TradeRecord,
} from '../state';
import type { FeedStore, Tail } from '../store/feed-store';
import { bulletinMessages, type SealedBulletin } from './bulletin-messages';
import { Notices } from './notices';
import { ReportWriter } from './report-writer';
import { restatedReport } from './restated-messages';

/** Turns events into the messages of the outward topics. The same log always gives the same messages. */
export class FeedWriter {
  private readonly carriers = new Map<string, Tail[]>();
  private readonly marketData: Tail;
  private readonly notices: Notices;
  /** The order that the event at hand has changed. */
  private changed?: OrderRecord;

  constructor(
    private readonly state: ReportsState,
    private readonly feeds: FeedStore,
  ) {
    for (const kind of [...OPERATOR_TOPICS, 'market-data'] as const) {
      const tail = feeds.tailOf({ kind });
      for (const type of typesSentTo(kind)) ensure(this.carriers, type, () => []).push(tail);
    }
    this.marketData = feeds.tailOf({ kind: 'market-data' });
    this.notices = new Notices(state, (broker, notice, at) => this.tell(broker, notice, at));
  }

  order(record: OrderRecord): void {
    this.changed = record;
  }

  event(event: Event, number: number, now: Moment): void {
    const carriers = this.carriers.get(event.type);
    if (carriers) {
      const json = toJson(event);
      for (const tail of carriers) {
        this.feeds.append(tail, stampOf(now), json, tail === this.marketData ? undefined : number);
      }
    }
    if (event.type === 'MarketRestored') this.restored(event.mark, number, stampOf(now));
    else if (event.type === 'BrokerRegistered') this.registered(event.broker, stampOf(now));
    if (event.type === 'Traded') this.traded(event, stampOf(now));
    else if (event.type === 'OrderEnded') this.ended(event, stampOf(now));
    else this.notices.follow(event, now);
  }

  report(dayEnd: DayEnd, report: BrokerReport): ReportWriter {
    const { broker } = report.standing;
    const tail = this.feeds.tailOf({ kind: 'settlement', broker });
    return new ReportWriter(dayEnd, report, (json) =>
      this.feeds.append(tail, dayEnd.at, jsonFor(this.state.namesakes, broker, json)),
    );
  }

  bulletin(day: SealedBulletin): void {
    for (const json of bulletinMessages(day)) this.feeds.append(this.marketData, day.at, json);
  }

  restatement(restatement: Restatement): void {
    const { feeds } = this;
    const byBroker = new Map<BrokerId, Map<AccountId, RestatedAccount>>();
    for (const line of restatement.accounts) {
      // A report is read back from its feed, where accounts have their broker's ids.
      const own = rowFor(this.state.namesakes, line.broker, line);
      ensure(byBroker, line.broker, () => new Map()).set(own.account, own);
    }
    for (const { broker, standing } of this.state.brokers.values()) {
      if (!standing) continue;
      const tail = feeds.tailOf({ kind: 'settlement', broker });
      for (const json of restatedReport(feeds, restatement, standing, byBroker.get(broker) ?? new Map()))
        feeds.append(tail, restatement.at, json);
    }
    this.bulletin(restatement);
  }

  private restored(mark: number, event: number, at: Timestamp): void {
    for (const kind of OPERATOR_TOPICS) this.tellOfRestore({ kind }, mark, at, event);
    for (const kind of PUBLIC_TOPICS) this.tellOfRestore({ kind }, mark, at);
    for (const broker of this.state.brokers.keys())
      for (const kind of BROKER_TOPICS) this.tellOfRestore({ kind, broker }, mark, at);
  }

  /** The history that was lost may have had this broker too, so its feeds start where the others went on. */
  private registered(broker: BrokerId, at: Timestamp): void {
    const latest = this.marketData.gaps.at(-1);
    if (latest) for (const kind of BROKER_TOPICS) this.tellOfRestore({ kind, broker }, latest.resumesAt, at);
  }

  private tellOfRestore(feed: Feed, mark: number, at: Timestamp, event?: number): void {
    const tail = this.feeds.tailOf(feed);
    const notice: Restored = { type: 'MarketRestored', keptTo: tail.last };
    this.feeds.leap(tail, mark);
    this.feeds.append(tail, at, toJson(notice), event);
  }

  private traded(traded: Event<'Traded'>, at: Timestamp): void {
    const print: TopicBodies['market-data'] = { type: 'TradePrinted', ...printLine(traded) };
    this.feeds.append(this.marketData, at, toJson(print));
    const record = tradeOf(this.state, traded.trade);
    this.executed(record, 'buy', at);
    this.executed(record, 'sell', at);
  }

  private executed(record: TradeRecord, side: Side, at: Timestamp): void {
    const { traded } = record;
    const { trade, symbol, price, quantity, kind, voids = '' } = traded;
    const account = side === 'buy' ? traded.buyer : traded.seller;
    const [broker, order] = [brokerOfSide(record, side), orderOfSide(record, side)];
    if (kind === 'bust')
      this.tell(broker, { type: 'Bust', trade, order, account, symbol, side, price, quantity, voids }, at);
    else this.tell(broker, { type: 'Fill', trade, order, account, symbol, side, price, quantity, kind }, at);
  }

  /** An order that a move cancels (F4) is still the old broker's. */
  private ended(ended: Event<'OrderEnded'>, at: Timestamp): void {
    const { type, account, symbol, status, filled, unfilled, why } = ended;
    const { broker } = this.changed?.order === ended.order ? this.changed : accountOf(this.state, account);
    const order = brokerOrderId(ended.order, broker);
    this.tell(broker, { type, order, account, symbol, status, filled, unfilled, why }, at);
  }

  private tell(broker: BrokerId, message: TopicBodies['executions'], at: Timestamp): void {
    const json = jsonFor(this.state.namesakes, broker, toJson(message));
    this.feeds.append(this.feeds.tailOf({ kind: 'executions', broker }), at, json);
    this.feeds.append(this.feeds.tailOf({ kind: 'drop-copy', broker }), at, json);
  }
}
