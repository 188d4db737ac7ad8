import type { RunSummary } from '@payapay/apps/reports';
import { type Cell, counted, shown, table } from '@payapay/cli';
import { printable } from '@payapay/kernel';
import { sealText } from '@payapay/messages';

const MOST_ROWS = 12;

function shortTable(header: string[], rows: Cell[][]): string[] {
  const more = rows.length > MOST_ROWS ? [`  and ${shown(rows.length - MOST_ROWS)} more`] : [];
  return [...table(header, rows.slice(0, MOST_ROWS)), ...more];
}

/** Collateral calls, defaults and the fund, each only if there is any. */
function guaranteeFacts({ guarantee }: RunSummary): Record<string, string | false> {
  const { calls, unmetCalls, defaults, openDefaults, lost, repaid, fund, capital } = guarantee;
  const losses = lost > 0n ? `; losses of ${shown(lost)} rials, of which ${shown(repaid)} repaid` : '';
  return {
    Brokers:
      calls + unmetCalls.size > 0 && `${counted(calls, 'collateral call')}, ${shown(unmetCalls.size)} still unmet`,
    Defaults: defaults > 0 && `${shown(defaults)} declared, ${shown(openDefaults.size)} still open${losses}`,
    Fund:
      (fund !== 0n || capital !== 0n) &&
      `${shown(fund)} rials from brokers, and ${shown(capital)} of the house's capital`,
  };
}

function totals(run: RunSummary): string[] {
  const reasons = run.refusalReasons.slice(0, 3).map(({ reason, count }) => `${shown(count)} ${reason}`);
  const facts = {
    Market: `${counted(run.contracts, 'contract')}, ${counted(run.accounts, 'account')} at ${counted(run.brokers, 'broker')}`,
    Orders: `${shown(run.orders)}, of which ${shown(run.forcedOrders)} forced and ${shown(run.openOrders)} still open`,
    Trades: `${shown(run.trades)}, of ${counted(run.volume, 'contract')} worth ${shown(run.value)} rials`,
    Refused: run.refusals > 0 && `${shown(run.refusals)} (${reasons.join(', ')}); rejections.csv says why`,
    Calls: `${counted(run.marginCalls, 'margin call')}, ${shown(run.openCalls)} still unmet`,
    ...guaranteeFacts(run),
    Settled: run.deliveries > 0 && `${counted(run.deliveries, 'position')} at expiry or by exercise`,
    Alerts: run.alerts > 0 && `${shown(run.alerts)} for the operator`,
    Balances: `${shown(run.balances)} rials${run.debt > 0n ? `, and debts of ${shown(run.debt)}` : ''}`,
  };
  return Object.entries(facts).flatMap(([label, fact]) => (fact ? `  ${label.padEnd(9)} ${fact}` : []));
}

function warningLines({ warnings }: RunSummary): string[] {
  const lines = warnings.slice(0, MOST_ROWS).map(({ line = '?', message }) => printable(`  line ${line}: ${message}`));
  const more = warnings.length > MOST_ROWS ? [`  and ${shown(warnings.length - MOST_ROWS)} more`] : [];
  return warnings.length > 0 ? ['', 'Warnings', ...lines, ...more] : [];
}

function lastDay({ lastDayEnd }: RunSummary): string[] {
  if (!lastDayEnd) return [];
  const { date, seal, bulletin, brokers } = lastDayEnd;
  const contracts = bulletin.map((line) => [
    line.settlementPrice,
    line.volume,
    line.openInterest,
    line.margin,
    line.symbol,
  ]);
  const standings = brokers.map((line) => [line.balance, line.collateral, line.required, line.status, line.broker]);
  return [
    '',
    `At the day end of ${date}, sealed ${sealText(seal)}`,
    ...shortTable(['price', 'volume', 'open interest', 'margin', 'contract'], contracts),
    ...shortTable(['balances', 'collateral', 'required', 'status', 'broker'], standings),
  ];
}

/** What `payapay run` prints when it is done. */
export function describeRun(run: RunSummary, folder: string): string {
  const through = run.to && run.commands > 0 ? `, to ${run.to.slice(0, 10)}` : '';
  return [
    `Ran ${counted(run.commands, 'command')} through ${counted(run.dayEnds, 'day end')}${through}`,
    ...totals(run),
    ...warningLines(run),
    ...lastDay(run),
    '',
    `The tables, the brokers' reports and the log are in ${folder}`,
    `The log ends at ${sealText(run.position)}`,
  ].join('\n');
}
