import type { RunSummary } from '@payapay/apps/reports';
import { grouped } from '@payapay/kernel';
import { sealText } from '@payapay/messages';

const MOST_ROWS = 12;

const number = (value: number | bigint | undefined): string => (value === undefined ? '-' : grouped(BigInt(value)));

const count = (value: number | bigint, one: string, many = `${one}s`): string =>
  `${number(value)} ${BigInt(value) === 1n ? one : many}`;

/** Aligned columns. The last holds the id, since a Persian one would turn round whatever followed it. */
function columns(header: string[], rows: string[][]): string[] {
  if (rows.length === 0) return [];
  const shown = [header, ...rows.slice(0, MOST_ROWS)];
  const widths = header.map((_, column) => Math.max(...shown.map((row) => row[column]?.length ?? 0)));
  const aligned = (cell: string, column: number): string =>
    column === header.length - 1 ? cell : cell.padStart(widths[column] ?? 0);
  const more = rows.length > MOST_ROWS ? [`  and ${number(rows.length - MOST_ROWS)} more`] : [];
  return ['', ...shown.map((row) => `  ${row.map(aligned).join('  ')}`), ...more];
}

function totals(run: RunSummary): string[] {
  const reasons = run.refusalReasons.slice(0, 3).map(({ reason, count }) => `${number(count)} ${reason}`);
  const facts = {
    Market: `${count(run.contracts, 'contract')}, ${count(run.accounts, 'account')} at ${count(run.brokers, 'broker')}`,
    Orders: `${number(run.orders)}, of which ${number(run.forcedOrders)} forced and ${number(run.openOrders)} still open`,
    Trades: `${number(run.trades)}, of ${count(run.volume, 'contract')} worth ${number(run.value)} rials`,
    Refused: run.refusals > 0 && `${number(run.refusals)} (${reasons.join(', ')}); rejections.csv says why`,
    Calls: `${count(run.marginCalls, 'margin call')}, ${number(run.openCalls)} still unmet`,
    Settled: run.deliveries > 0 && `${count(run.deliveries, 'position')} at expiry or by exercise`,
    Alerts: run.alerts > 0 && `${number(run.alerts)} for the operator`,
    Balances: `${number(run.balances)} rials${run.debt > 0n ? `, and debts of ${number(run.debt)}` : ''}`,
  };
  return Object.entries(facts).flatMap(([label, fact]) => (fact ? `  ${label.padEnd(9)} ${fact}` : []));
}

function lastDay({ lastDayEnd }: RunSummary): string[] {
  if (!lastDayEnd) return [];
  const { date, seal, bulletin, brokers } = lastDayEnd;
  const contracts = bulletin.map((line) => [
    ...[line.settlementPrice, line.volume, line.openInterest, line.margin].map(number),
    line.symbol,
  ]);
  const standing = brokers.map((line) => [
    ...[line.balance, line.collateral, line.required].map(number),
    line.status,
    line.broker,
  ]);
  return [
    '',
    `At the day end of ${date}, sealed ${sealText(seal)}`,
    ...columns(['price', 'volume', 'open interest', 'margin', 'contract'], contracts),
    ...columns(['balances', 'collateral', 'required', 'status', 'broker'], standing),
  ];
}

/** What `payapay run` prints when it is done. */
export function describeRun(run: RunSummary, folder: string): string {
  const through = run.to && run.commands > 0 ? `, to ${run.to.slice(0, 10)}` : '';
  return [
    `Ran ${count(run.commands, 'command')} through ${count(run.dayEnds, 'day end')}${through}`,
    ...totals(run),
    ...lastDay(run),
    '',
    `The tables, the brokers' reports and the log are in ${folder}`,
    `The log ends at ${sealText(run.position)}`,
  ].join('\n');
}
