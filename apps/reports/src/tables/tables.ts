import { type BrokerId, dateOf, isWithin, known, type Period, sortedById } from '@payapay/kernel';
import {
  type Entry,
  type Event,
  isPostingEvent,
  type RecordedCommand,
  type Refusal,
  type RefusalReason,
  rowFor,
} from '@payapay/messages';
import type { BrokerLine, BulletinLine, DeliveryLine, LossLine, TradeLine } from '@payapay/topics';
import {
  accountLine,
  type DayEnd,
  deliveryLine,
  emptyState,
  followEntry,
  lossLine,
  type Observer,
  type OrderRecord,
  postedBy,
  type Print,
  type Restatement,
  stampOf,
  tradeLine,
  tradeOf,
  type TradeRecord,
} from '../state';
import { Notices } from '../feeds/notices';
import { AccountTables, BrokerFolder } from './broker-folder';
import {
  ALERTS,
  BROKERS,
  BULLETIN,
  COLLATERAL,
  DELIVERIES,
  LEDGER,
  LOSSES,
  PAYMENTS,
  PRICES,
  REJECTIONS,
  RESTATEMENTS,
  SOLVENCY,
  TRADES,
} from './columns';
import type { Files } from './files';
import { FolderNames } from './folder-names';
import { addToGuaranteeTotals, noGuaranteeTotals } from './guarantee-totals';
import { OrderTable } from './order-table';
import { Round } from './round';
import { Spool } from './spool';
import { Table } from './table';

const marketTables = (files: Files) => ({
  trades: new Table(files, 'trades.csv', TRADES),
  rejections: new Table(files, 'rejections.csv', REJECTIONS),
  prices: new Table(files, 'prices.csv', PRICES),
  accounts: new AccountTables(files),
  brokers: new Table(files, 'brokers.csv', BROKERS),
  deliveries: new Table(files, 'deliveries.csv', DELIVERIES),
  ledger: new Table(files, 'ledger.csv', LEDGER),
  payments: new Table(files, 'payments.csv', PAYMENTS),
  bulletin: new Table(files, 'bulletin.csv', BULLETIN),
  alerts: new Table(files, 'alerts.csv', ALERTS),
  restatements: new Table(files, 'restatements.csv', RESTATEMENTS),
  collateral: new Table(files, 'collateral.csv', COLLATERAL),
  losses: new Table(files, 'losses.csv', LOSSES),
  solvency: new Table(files, 'solvency.csv', SOLVENCY),
});

/** Turns a log into `run`'s tables. */
export class Tables implements Observer {
  readonly refusals = new Map<RefusalReason, number>();
  readonly guarantee = noGuaranteeTotals();
  /** Each different warning, with the scenario's line at which it first came. */
  readonly warnings = new Map<string, number | undefined>();
  lastDay: { bulletin: BulletinLine[]; brokers: BrokerLine[] } = { bulletin: [], brokers: [] };
  private readonly market: ReturnType<typeof marketTables>;
  private readonly orders: OrderTable;
  private readonly folders = new Map<BrokerId, BrokerFolder>();
  private readonly folderNames = new FolderNames();
  private readonly round = new Round();
  private readonly notices: Notices;
  private readonly dayTrades: Spool<Print>;
  /** A side stays with the broker that made it, though the account may move. */
  private readonly sides: Spool<[BrokerId, TradeLine]>;
  private settlement: DeliveryLine[] = [];

  /**
   * With a period, it keeps the rows that arose in it, and the orders that were accepted in it. It may go on from the
   * state that a day end before that period left.
   */
  constructor(
    private readonly files: Files,
    private readonly period: Period = {},
    readonly state = emptyState(),
  ) {
    this.market = marketTables(files);
    this.orders = new OrderTable(files);
    this.dayTrades = new Spool(files, 'prints');
    this.sides = new Spool(files, 'sides');
    this.notices = new Notices(state, (broker, notice, at) => {
      const { notices, own } = this.folderOf(broker);
      notices.add(own(notice), at);
    });
    for (const broker of state.brokers.keys()) this.addFolder(broker);
  }

  follow(entry: Entry): void {
    const [first] = entry.events;
    this.files.isPaused = !isWithin(this.period, first?.type === 'DayEnded' ? first.date : dateOf(entry.at));
    this.round.add(entry);
    followEntry(this.state, entry, this);
  }

  close(): void {
    this.endSettlement();
    this.files.isPaused = false;
    this.orders.close();
    this.dayTrades.clear();
    this.sides.clear();
    for (const table of [...Object.values(this.market), ...this.folders.values()]) table.flush();
  }

  order(record: OrderRecord, accepted: boolean): void {
    if (accepted && !this.files.isPaused) this.orders.add(record);
  }

  event(event: Event, number: number, { at }: Entry): void {
    if (isPostingEvent(event)) {
      const source = { at: stampOf(at), number, event };
      for (const posting of postedBy(event).postings) this.market.ledger.add(posting, source);
    }
    this.notices.follow(event, at);
    addToGuaranteeTotals(this.guarantee, event);
    switch (event.type) {
      case 'Traded':
        return this.market.trades.add(event, stampOf(at));
      case 'TradeBooked':
        return this.keepForDayEnd(tradeOf(this.state, event.trade));
      case 'AlertRaised':
        return this.market.alerts.add(event, stampOf(at));
      case 'Warned':
        if (!this.warnings.has(event.message)) this.warnings.set(event.message, this.round.commandBehind(number)?.line);
        return;
      case 'Refused':
      case 'QuoteRefused':
        return this.reject(event, this.round.commandBehind(number));
      case 'CommandRefused':
        return this.reject(event, event.command);
      case 'Settled':
        return void this.settlement.push(deliveryLine(event, dateOf(at)));
      case 'SettlementEnded':
        return this.endSettlement();
      case 'LossShared':
      case 'LossRepaid':
        return this.addLoss(lossLine(event, dateOf(at)));
      case 'BrokerRegistered':
        return this.addFolder(event.broker);
    }
  }

  prints(): Iterable<Print> {
    return this.dayTrades.take();
  }

  dayEnd(dayEnd: DayEnd): void {
    this.orders.settle();
    if (this.files.isPaused) return this.sides.clear();
    const { state, market } = this;
    const { date, seal, bulletin, reports } = dayEnd;
    for (const line of bulletin) {
      const fixed = state.day.prices.get(line.symbol);
      if (fixed) market.prices.add(fixed, line);
      market.bulletin.add(line, seal);
    }
    for (const record of dayEnd.accounts) {
      const line = accountLine(state, record, date);
      const rows = market.accounts.format(line);
      market.accounts.write(rows);
      const { accounts, own } = this.folderOf(record.broker);
      const brokersLine = own(line);
      accounts.write(brokersLine === line ? rows : accounts.format(brokersLine));
    }
    for (const [broker, line] of this.sides.take()) {
      const { trades, own } = this.folderOf(broker);
      trades.add(own(line), date);
    }
    for (const report of reports) {
      const folder = this.folderOf(report.standing.broker);
      market.brokers.add(report.standing, folder.path);
      if (report.guarantee) market.collateral.add(report.guarantee);
      folder.add(dayEnd, report);
    }
    for (const line of dayEnd.payments) market.payments.add(line);
    if (dayEnd.solvency) market.solvency.add(dayEnd.solvency);
    this.lastDay = { bulletin, brokers: reports.map((report) => report.standing) };
  }

  restatement(restatement: Restatement): void {
    for (const account of restatement.accounts) {
      this.market.restatements.add(account, restatement);
      const { restatements, own } = this.folderOf(account.broker);
      restatements.add(own(account), restatement);
    }
  }

  private keepForDayEnd(record: TradeRecord): void {
    const { trade, symbol, kind, price, quantity } = record.traded;
    this.dayTrades.add({ trade, symbol, kind, price, quantity, value: record.value });
    const isPastPeriod = this.period.to !== undefined && (this.state.lastDayEnd?.date ?? '') >= this.period.to;
    if (isPastPeriod) return;
    this.sides.add([record.buyingBroker, tradeLine(record, 'buy')]);
    this.sides.add([record.sellingBroker, tradeLine(record, 'sell')]);
  }

  private reject(refusal: Refusal, command: RecordedCommand | undefined): void {
    if (!command) return;
    this.market.rejections.add(refusal, command);
    this.refusals.set(refusal.reason, (this.refusals.get(refusal.reason) ?? 0) + 1);
  }

  /** A broker's own table has what it paid, and what it was repaid. */
  private addLoss(line: LossLine): void {
    this.market.losses.add(line);
    if (line.broker !== undefined) this.folderOf(line.broker).losses.add(line);
  }

  private endSettlement(): void {
    for (const line of sortedById(this.settlement, ({ account }) => account)) {
      this.market.deliveries.add(line, undefined);
    }
    this.settlement = [];
  }

  private addFolder(broker: BrokerId): void {
    const path = `broker-reports/${this.folderNames.claim(broker)}`;
    this.folders.set(broker, new BrokerFolder(this.files, path, (row) => rowFor(this.state.namesakes, broker, row)));
  }

  private folderOf(broker: BrokerId): BrokerFolder {
    return known(this.folders.get(broker), "a broker's folder");
  }
}
