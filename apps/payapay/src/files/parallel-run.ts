import { type Source, withLog } from '@payapay/apps/audit/source';
import { dayFiguresIn } from '@payapay/apps/reports';
import { CheckFailed, counted, UsageError } from '@payapay/cli';
import { bytesOf, type Layout, parseOneOfSeveral, type SheetOptions } from '@payapay/import';
import { type JalaliDate, printable } from '@payapay/kernel';
import {
  accountFiguresLayout,
  type Comparison,
  describePositionDifference,
  positionsLayout,
  priceFiguresLayout,
  reconcileFigures,
  reconcilePositions,
} from '@payapay/reconcile';
import { readChain } from '@payapay/runtime';
import { rowsOf } from './failures';

export interface DayFlags extends Source, SheetOptions {
  accounts?: string;
  positions?: string;
  prices?: string;
}

/** Compares a day end with the files of the system that the market is to replace. */
export async function reconcileDay(date: JalaliDate, flags: DayFlags): Promise<void> {
  async function rowsIn<Values, Row>(
    file: string | undefined,
    layout: Layout<Values, Row>,
  ): Promise<Row[] | undefined> {
    if (file === undefined) return undefined;
    const reading = bytesOf(file).then((bytes) => parseOneOfSeveral(bytes, layout, flags));
    return rowsOf(file, reading, 'nothing was compared');
  }
  const accounts = await rowsIn(flags.accounts, accountFiguresLayout(date));
  const prices = await rowsIn(flags.prices, priceFiguresLayout(date));
  const positions = await rowsIn(flags.positions, positionsLayout());
  if (!(accounts ?? prices ?? positions))
    throw new UsageError('give at least one of --accounts, --positions and --prices');
  const ours = await withLog(flags, (log) => dayFiguresIn(readChain(log), date));
  if (!ours) throw new UsageError(`the market has no day end on ${date}`);

  const comparisons = new Map<string, Comparison>();
  if (accounts) comparisons.set('account', reconcileFigures('account', accounts.flat(), ours.accounts));
  if (prices) comparisons.set('contract', reconcileFigures('contract', prices.flat(), ours.prices));
  if (positions) {
    const { matched, differences } = reconcilePositions(positions, ours.positions);
    const described = differences.map(describePositionDifference);
    comparisons.set('position', { compared: ['quantity'], matched, differences: described });
  }
  let count = 0;
  for (const [what, { compared, matched, differences }] of comparisons) {
    for (const difference of differences) console.log(printable(difference));
    console.log(`${counted(matched, what)} matched in ${compared.join(', ')}`);
    count += differences.length;
  }
  const outcome = `${counted(count, 'difference')} at the day end of ${date}`;
  if (count > 0) throw new CheckFailed(outcome);
  console.log(outcome);
}
