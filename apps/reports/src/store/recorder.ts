import { dateOf, type JalaliDate, known, type Moment, sumOf } from '@payapay/kernel';
import { correctionOf, type Event, isPostingEvent, type PostingEvent, type Side, toJson } from '@payapay/messages';
import type { BulletinLine, PostingLine } from '@payapay/topics';
import {
  accountOf,
  bankEntryOf,
  brokerOfSide,
  type DayEnd,
  deliveryLine,
  lossLine,
  postingsByAccount,
  printLine,
  referenceOf,
  type ReportsState,
  type Restatement,
  stampOf,
  symbolOf,
  tradeLine,
  tradeOf,
  type TradeRecord,
} from '../state';
import type { DayTrades } from './day-trades';
import { GoodsRecorder } from './goods-recorder';
import type { Histories } from './histories';
import { type Lists, MARKET } from './lists';
import { FEE_RECIPIENT, MoneyRecorder } from './money-recorder';
import type { Series } from './series';

/** Writes the past that queries read: each account's history but for its orders, and the market's lists. */
export class Recorder {
  private readonly money: MoneyRecorder;
  private readonly goods: GoodsRecorder;

  constructor(
    private readonly state: ReportsState,
    private readonly histories: Histories,
    private readonly lists: Lists,
    private readonly series: Series,
    private readonly dayTrades: DayTrades,
  ) {
    this.money = new MoneyRecorder(state, lists, series);
    this.goods = new GoodsRecorder(state, lists);
  }

  flush(): void {
    this.money.flush();
  }

  event(event: Event, number: number, now: Moment): void {
    if (isPostingEvent(event)) this.post(event, number, now);
    this.money.event(event, number, now);
    this.goods.event(event, number, now);
    const banked = bankEntryOf(event, now);
    if (banked) this.series.append('bank', MARKET, number, toJson(banked));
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
    for (const [account, own] of postingsByAccount(event)) {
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

  private trade({ trade, symbol }: Event<'TradeBooked'>, number: number, now: Moment): void {
    const record = tradeOf(this.state, trade);
    this.side(record, 'buy', 2 * number, now);
    this.side(record, 'sell', 2 * number + 1, now);
    this.series.append('trades', symbol, number, toJson({ at: record.at, ...printLine(record.traded) }));
    this.dayTrades.addPrint(number, record);
  }

  private side(record: TradeRecord, side: Side, number: number, now: Moment): void {
    const line = tradeLine(record, side);
    const [broker, json] = [brokerOfSide(record, side), toJson(line)];
    this.histories.trades.put(dateOf(now), { account: line.account, broker }, number, json);
    this.dayTrades.addSide(number, broker, json);
  }

  private loss(share: Event<'LossShared' | 'LossRepaid'>, number: number, now: Moment): void {
    const json = toJson(lossLine(share, dateOf(now)));
    this.lists.put('losses', MARKET, number, json);
    if (share.broker !== undefined) this.lists.put('losses', share.broker, number, json);
  }

  private delivery(settled: Event<'Settled'>, number: number, now: Moment): void {
    const json = toJson(deliveryLine(settled, dateOf(now)));
    this.histories.deliveries.put(dateOf(now), settled, number, json);
    for (const subject of [MARKET, settled.broker]) this.series.append('deliveries', subject, number, json);
  }
}
