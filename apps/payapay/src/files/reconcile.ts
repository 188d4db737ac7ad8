import { existsSync } from 'node:fs';
import { bankRecordsIn, positionsIn } from '@payapay/apps/reports';
import { CheckFailed, counted, UsageError } from '@payapay/cli';
import { bytesOf, readSheet, type Remote, type SheetOptions } from '@payapay/import';
import { type BrokerId, type JalaliDate, printable } from '@payapay/kernel';
import type { Entry } from '@payapay/messages';
import {
  describeBankDifference,
  describePositionDifference,
  fetchBankRecords,
  fetchPositions,
  parseStatement,
  type Period,
  periodOf,
  positionsLayout,
  reconcileBank,
  reconcilePositions,
} from '@payapay/reconcile';
import { DamagedLog, NewerFormat, readChain, type ReadOnlyLog } from '@payapay/runtime';
import { filesIn, openLogToRead } from '@payapay/storage';
import { rowsOf, withRemote } from './failures';

interface MarketFlags extends SheetOptions {
  data?: string;
  url?: string;
}
export type BankFlags = MarketFlags & Period;
export type PositionFlags = MarketFlags & { broker?: BrokerId; date?: JalaliDate };

const NOT_COMPARED = 'nothing was compared';

/** The market's side, from its log or from its API. */
export async function recordsOf<Records>(
  { data, url }: MarketFlags,
  inLog: (log: AsyncIterable<Entry[]>) => Promise<Records>,
  fetched: (remote: Remote) => Promise<Records>,
): Promise<Records> {
  if (url !== undefined) return withRemote(url, fetched);
  if (data === undefined) throw new UsageError('name the market with --data DIR or --url URL');
  const file = filesIn(data).log;
  if (!existsSync(file)) throw new UsageError(`${data} holds no market: there is no ${file}`);
  let log: ReadOnlyLog | undefined;
  try {
    log = openLogToRead(data);
    return await inLog(readChain(log));
  } catch (error) {
    const isUnreadable = !log || error instanceof DamagedLog || error instanceof NewerFormat;
    throw isUnreadable ? new UsageError(`${file} cannot be read: ${(error as Error).message}`) : error;
  } finally {
    await log?.close();
  }
}

export function checkPeriod({ from, to }: Period): Period {
  if (from && to && from > to) throw new UsageError(`the period starts on ${from}, after its end on ${to}`);
  return { from, to };
}

function report(differences: string[], matched: number, scope: string): void {
  for (const difference of differences) console.log(printable(difference));
  const outcome = `${counted(matched, 'line')} matched, with ${counted(differences.length, 'difference')}${scope}`;
  if (differences.length > 0) throw new CheckFailed(outcome);
  console.log(outcome);
}

export async function reconcileBankFile(file: string, flags: BankFlags): Promise<void> {
  const lines = await rowsOf(
    file,
    bytesOf(file).then((bytes) => parseStatement(bytes, flags)),
    NOT_COMPARED,
  );
  const stated = periodOf(lines);
  const { from, to } = checkPeriod({ from: flags.from ?? stated.from, to: flags.to ?? stated.to });
  const { entries, orders } = await recordsOf(flags, bankRecordsIn, fetchBankRecords);
  const { matched, differences } = reconcileBank(lines, entries, { from, to }, orders);
  report(differences.map(describeBankDifference), matched, (from ? ` from ${from}` : '') + (to ? ` to ${to}` : ''));
}

export async function reconcilePositionsFile(file: string, flags: PositionFlags): Promise<void> {
  const { broker, date } = flags;
  const lines = await rowsOf(file, readSheet(file, positionsLayout(), flags), NOT_COMPARED);
  const held = await recordsOf(
    flags,
    (log) => positionsIn(log, flags),
    (remote) => fetchPositions(remote, flags),
  );
  if (!held) {
    const asked = [broker !== undefined && `no broker ${broker}`, date && `no day end on ${date}`];
    throw new UsageError(`the market has ${asked.filter(Boolean).join(', or ')}`);
  }
  const { matched, differences } = reconcilePositions(lines, held);
  report(differences.map(describePositionDifference), matched, date ? ` at the day end of ${date}` : '');
}
