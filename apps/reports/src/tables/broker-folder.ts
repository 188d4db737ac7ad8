import type { Timestamp } from '@payapay/kernel';
import { toJson } from '@payapay/messages';
import type { AccountLine, Notice } from '@payapay/topics';
import type { BrokerReport, DayEnd } from '../state';
import {
  ACCOUNTS,
  ASSETS,
  BROKER_DELIVERIES,
  BROKER_SUMMARY,
  BROKER_TRADES,
  COLLATERAL,
  LOSSES,
  OBLIGATIONS,
  PAYMENTS,
  PLEDGES,
  POSITIONS,
  RESTATEMENTS,
} from './columns';
import type { Files } from './files';
import { type Columns, Table } from './table';

const NOTICES: Columns<Notice, Timestamp> = {
  at: (_, at) => at,
  type: (notice) => notice.type,
  account: (notice) => ('account' in notice ? notice.account : undefined),
  symbol: (notice) => ('symbol' in notice ? notice.symbol : undefined),
  details: ({ type, ...details }) => toJson(details),
};

/** An account's day as rows. They are made once, for the market's tables and its broker's alike. */
export interface AccountRows {
  accounts: string;
  positions: string;
  assets: string;
  obligations: string;
}

/** The tables that an account's day goes into. */
export class AccountTables {
  private readonly accounts;
  private readonly positions;
  private readonly assets;
  private readonly obligations;

  constructor(files: Files, folder = '') {
    this.accounts = new Table(files, `${folder}accounts.csv`, ACCOUNTS);
    this.positions = new Table(files, `${folder}positions.csv`, POSITIONS);
    this.assets = new Table(files, `${folder}assets.csv`, ASSETS);
    this.obligations = new Table(files, `${folder}obligations.csv`, OBLIGATIONS);
  }

  format(line: AccountLine): AccountRows {
    const rows = { accounts: this.accounts.format(line), positions: '', assets: '', obligations: '' };
    for (const position of line.positions) rows.positions += this.positions.format(position, line);
    for (const holding of line.holdings) rows.assets += this.assets.format(holding, line);
    for (const owed of line.obligations ?? []) rows.obligations += this.obligations.format(owed, line);
    return rows;
  }

  write(rows: AccountRows): void {
    this.accounts.write(rows.accounts);
    this.positions.write(rows.positions);
    this.assets.write(rows.assets);
    this.obligations.write(rows.obligations);
  }

  flush(): void {
    for (const table of [this.accounts, this.positions, this.assets, this.obligations]) table.flush();
  }
}

/** B1: one broker's reports. A day's report is the rows with its date. */
export class BrokerFolder {
  readonly accounts: AccountTables;
  readonly notices: Table<Notice, Timestamp>;
  readonly restatements;
  readonly losses;
  readonly trades;
  private readonly collateral;
  private readonly pledges;
  private readonly summary;
  private readonly deliveries;
  private readonly payments;

  constructor(
    files: Files,
    readonly path: string,
    /** Gives a row the broker's own ids (H8). */
    readonly own: <Row extends object>(row: Row) => Row,
  ) {
    this.accounts = new AccountTables(files, `${path}/`);
    this.notices = new Table(files, `${path}/notices.csv`, NOTICES);
    this.restatements = new Table(files, `${path}/restatements.csv`, RESTATEMENTS);
    this.losses = new Table(files, `${path}/losses.csv`, LOSSES);
    this.collateral = new Table(files, `${path}/collateral.csv`, COLLATERAL);
    this.pledges = new Table(files, `${path}/pledges.csv`, PLEDGES);
    this.summary = new Table(files, `${path}/summary.csv`, BROKER_SUMMARY);
    this.trades = new Table(files, `${path}/trades.csv`, BROKER_TRADES);
    this.deliveries = new Table(files, `${path}/deliveries.csv`, BROKER_DELIVERIES);
    this.payments = new Table(files, `${path}/payments.csv`, PAYMENTS);
  }

  /** Adds all of a report but its accounts and trades. */
  add({ date, seal }: DayEnd, report: BrokerReport): void {
    for (const line of report.deliveries) this.deliveries.add(this.own(line), date);
    for (const line of report.payments) this.payments.add(this.own(line));
    if (report.guarantee) this.collateral.add(report.guarantee);
    for (const line of report.pledges) this.pledges.add(line, date);
    this.summary.add({ ...report.standing, ...report.totals }, seal);
  }

  flush(): void {
    const { accounts, notices, restatements, losses, collateral, pledges, summary, trades, deliveries, payments } =
      this;
    const tables = [
      accounts,
      notices,
      restatements,
      losses,
      collateral,
      pledges,
      summary,
      trades,
      deliveries,
      payments,
    ];
    for (const table of tables) table.flush();
  }
}
