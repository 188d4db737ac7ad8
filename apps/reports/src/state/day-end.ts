import { type BrokerId, compareIds, type JalaliDate, known, sortedById, type Timestamp } from '@payapay/kernel';
import type {
  BrokerLine,
  BrokerTotals,
  BulletinLine,
  CollateralLine,
  DeliveryLine,
  PaymentLine,
  PledgeLine,
  Seal,
  SolvencyLine,
  TradeLine,
} from '@payapay/topics';
import { bulletinOf } from './bulletin';
import { pledgesOf } from './guarantee';
import { tradeLine } from './lines';
import { type AccountRecord, type BrokerRecord, type ReportsState, noMovements, type TradeRecord } from './state';

/** B1 and B3: one broker's part of a day end. */
export interface BrokerReport {
  standing: BrokerLine;
  guarantee?: CollateralLine;
  pledges: PledgeLine[];
  totals: BrokerTotals;
  /** By id. */
  accounts: AccountRecord[];
  /** Those in which it had a side; `sidesOf` gives what it may see of them. */
  trades: TradeRecord[];
  deliveries: DeliveryLine[];
  payments: PaymentLine[];
}

/** A day's figures, sorted for reporting. It points into the state, so it holds only until the next day starts. */
export interface DayEnd {
  date: JalaliDate;
  at: Timestamp;
  seal: Seal;
  /** By id. */
  accounts: AccountRecord[];
  bulletin: BulletinLine[];
  payments: PaymentLine[];
  solvency?: SolvencyLine;
  /** By broker. */
  reports: BrokerReport[];
}

const MOVEMENTS = Object.keys(noMovements()) as (keyof ReturnType<typeof noMovements>)[];

function emptyReport(state: ReportsState, record: BrokerRecord): BrokerReport {
  const standing = known(record.standing, `how the broker ${record.broker} was judged`);
  const [guarantee, pledges] = [state.day.collateral.get(record.broker), pledgesOf(state, record)];
  const totals = { accounts: 0, called: 0, calls: 0n, opening: 0n, ...noMovements(), restated: 0n, debt: 0n };
  return { standing, guarantee, pledges, totals, accounts: [], trades: [], deliveries: [], payments: [] };
}

function addAccount(
  { openCalls, debts }: ReportsState,
  { accounts, totals }: BrokerReport,
  record: AccountRecord,
): void {
  totals.accounts = accounts.push(record);
  totals.opening += record.opening;
  for (const movement of MOVEMENTS) if (record[movement] !== 0n) totals[movement] += record[movement];
  if (record.restated !== 0n) totals.restated += record.restated;
  totals.debt += debts.get(record.account) ?? 0n;
  const call = openCalls.get(record.account);
  if (!call) return;
  totals.called += 1;
  totals.calls += call.amount;
}

const BROKERS_PARTIES: ReadonlySet<PaymentLine['party']> = new Set([
  'clients',
  'brokerFees',
  'collateral',
  'fund',
  'assessment',
]);

/** The broker whose payment it is, if it is a broker's. */
export const payeeBroker = ({ party, id }: Pick<PaymentLine, 'party' | 'id'>): BrokerId | undefined =>
  BROKERS_PARTIES.has(party) ? id : undefined;

const byPayee = (a: PaymentLine, b: PaymentLine): number =>
  compareIds(a.party, b.party) || compareIds(a.id ?? '', b.id ?? '') || compareIds(a.valueDate, b.valueDate);

function reportsOf(state: ReportsState, accounts: AccountRecord[], payments: PaymentLine[]): BrokerReport[] {
  const reports = new Map<BrokerId, BrokerReport>();
  for (const record of sortedById(state.brokers.values(), ({ broker }) => broker)) {
    reports.set(record.broker, emptyReport(state, record));
  }
  const reportOf = (broker: BrokerId): BrokerReport => known(reports.get(broker), "an account's broker");
  for (const record of accounts) addAccount(state, reportOf(record.broker), record);
  for (const trade of state.day.trades.values()) {
    const buying = reportOf(trade.buyingBroker);
    const selling = reportOf(trade.sellingBroker);
    buying.trades.push(trade);
    if (selling !== buying) selling.trades.push(trade);
  }
  for (const delivery of state.day.deliveries) reportOf(delivery.broker).deliveries.push(delivery);
  for (const payment of payments) {
    const broker = payeeBroker(payment);
    if (broker !== undefined) reportOf(broker).payments.push(payment);
  }
  return [...reports.values()];
}

/** Keeps the accounts in order from now on, so that the next day end has only newcomers to place. */
function sortAccounts(state: ReportsState): AccountRecord[] {
  const asKept = [...state.accounts.values()];
  const sorted = sortedById(asKept, (record) => record.account);
  if (sorted.some((record, index) => record !== asKept[index])) {
    state.accounts = new Map();
    for (const record of sorted) state.accounts.set(record.account, record);
  }
  return sorted;
}

export function dayEndOf(state: ReportsState, date: JalaliDate, at: Timestamp, seal: Seal): DayEnd {
  const accounts = sortAccounts(state).filter(({ life }) => life !== 'gone');
  const payments = state.day.payments.toSorted(byPayee);
  const reports = reportsOf(state, accounts, payments);
  return {
    date,
    at,
    seal,
    accounts,
    bulletin: bulletinOf(state, date),
    payments,
    solvency: state.day.solvency,
    reports,
  };
}

/** A broker's own sides of its trades. A side stays with the broker that made it, though the account has moved since. */
export function* sidesOf({ standing: { broker }, trades }: BrokerReport): Generator<TradeLine> {
  for (const trade of trades) {
    if (trade.buyingBroker === broker) yield tradeLine(trade, 'buy');
    if (trade.sellingBroker === broker) yield tradeLine(trade, 'sell');
  }
}
