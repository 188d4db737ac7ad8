import { readDate } from '@payapay/kernel';
import { type Command, Option } from 'commander';
import type { BankFlags, PositionFlags } from '../files/reconcile';
import { typed, withSheetOptions } from './options';

const withMarket = (command: Command): Command =>
  withSheetOptions(
    command
      .addOption(new Option('--data <dir>', "a market's folder, running or stopped").conflicts('url'))
      .option('--url <url>', 'a running market, with the key in PAYAPAY_KEY'),
  );

export function addReconcile(payapay: Command): void {
  const reconcile = payapay
    .command('reconcile')
    .description("Compare a CSV or xlsx file with the market's records; exit 1 if they differ");
  withMarket(reconcile.command('bank'))
    .description('Compare a bank statement with the money paid in and out')
    .argument('<file>', 'a reference on each line, and an amount or a credit and a debit')
    .option('--from <date>', "the statement's first date, if not that of its lines", typed(readDate))
    .option('--to <date>', 'its last date', typed(readDate))
    .action(async (file: string, flags: BankFlags) => {
      const { reconcileBankFile } = await import('../files/reconcile.js');
      await reconcileBankFile(file, flags);
    });
  withMarket(reconcile.command('positions'))
    .description("Compare a list of positions with the market's")
    .argument('<file>', 'an account, a symbol and a position on each line')
    .option('--broker <broker>', "only this broker's accounts; a broker's key needs none")
    .option('--date <date>', "at this date's day end, not now", typed(readDate))
    .action(async (file: string, flags: PositionFlags) => {
      const { reconcilePositionsFile } = await import('../files/reconcile.js');
      await reconcilePositionsFile(file, flags);
    });
}
