import { type BrokerId, compareIds, type JalaliDate, known, sortedById, type Timestamp } from '@payapay/kernel';
import type {
  BrokerLine,
  BrokerTotals,
  BulletinLine,
  CollateralLine,
  DeliveryLine,
  Movements,
  PaymentLine,
  PledgeLine,
  Seal,
  SolvencyLine,
} from '@payapay/topics';
import type { AccountRecord } from './account-record';
import { bulletinOf, type Print } from './bulletin';
import { pledgesOf } from './guarantee';
import { type BrokerRecord, type ReportsState, noMovements } from './state';

/** B1 and B3: one broker's part of a day end. */
export interface BrokerReport {
  standing: BrokerLine;
  guarantee?: CollateralLine;
  pledges: PledgeLine[];
  totals: BrokerTotals;
  deliveries: DeliveryLine[];
  payments: PaymentLine[];
}

/** A day's figures, sorted for reporting. It points into the state, so it holds only until the next day starts. */
export interface DayEnd {
  date: JalaliDate;
  at: Timestamp;
  seal: Seal;
  /** By id. */
  accounts: Iterable<AccountRecord>;
  bulletin: BulletinLine[];
  payments: PaymentLine[];
  solvency?: SolvencyLine;
  /** By broker. */
  reports: BrokerReport[];
}

const SUMMED = ['opening', ...Object.keys(noMovements()), 'restated'] as ('opening' | keyof Movements | 'restated')[];

function emptyReport(state: ReportsState, record: BrokerRecord): BrokerReport {
  const standing = known(record.standing, `how the broker ${record.broker} was judged`);
  const [guarantee, pledges] = [state.day.collateral.get(record.broker), pledgesOf(state, record)];
  const totals = { accounts: 0, called: 0, calls: 0n, opening: 0n, ...noMovements(), restated: 0n, debt: 0n };
  return { standing, guarantee, pledges, totals, deliveries: [], payments: [] };
}

function addAccount({ openCalls, debts }: ReportsState, { totals }: BrokerReport, record: AccountRecord): void {
  totals.accounts += 1;
  for (const figure of SUMMED) {
    const amount = record.figure(figure);
    if (amount !== 0n) totals[figure] += amount;
  }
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

function reportsOf(state: ReportsState, accounts: Iterable<AccountRecord>, payments: PaymentLine[]): BrokerReport[] {
  const reports = new Map<BrokerId, BrokerReport>();
  for (const record of sortedById(state.brokers.values(), ({ broker }) => broker)) {
    reports.set(record.broker, emptyReport(state, record));
  }
  const reportOf = (broker: BrokerId): BrokerReport => known(reports.get(broker), "an account's broker");
  for (const record of accounts) addAccount(state, reportOf(record.broker), record);
  for (const delivery of state.day.deliveries) reportOf(delivery.broker).deliveries.push(delivery);
  for (const payment of payments) {
    const broker = payeeBroker(payment);
    if (broker !== undefined) reportOf(broker).payments.push(payment);
  }
  return [...reports.values()];
}

function* reportedAccounts({ accounts }: ReportsState): Generator<AccountRecord> {
  for (const record of accounts.values()) if (record.life !== 'gone') yield record;
}

export function dayEndOf(
  state: ReportsState,
  date: JalaliDate,
  at: Timestamp,
  seal: Seal,
  prints: Iterable<Print>,
): DayEnd {
  state.accounts.sort();
  const accounts = { [Symbol.iterator]: () => reportedAccounts(state) };
  const payments = state.day.payments.toSorted(byPayee);
  const reports = reportsOf(state, accounts, payments);
  return {
    date,
    at,
    seal,
    accounts,
    bulletin: bulletinOf(state, date, prints),
    payments,
    solvency: state.day.solvency,
    reports,
  };
}
