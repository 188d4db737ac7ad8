import { type JalaliDate, readAmount, readDate } from '@payapay/kernel';
import { type Command, Option } from 'commander';
import type { ProofFlags } from '../files/client-money';
import type { DayFlags } from '../files/parallel-run';
import type { BankFlags, PositionFlags } from '../files/reconcile';
import { typed, withSheetOptions, withSource } from './options';

const withMarket = (command: Command): Command =>
  withSheetOptions(
    command
      .addOption(new Option('--data <dir>', "a market's folder, running or stopped").conflicts('url'))
      .option('--url <url>', 'a running market, with the key in PAYAPAY_KEY'),
  );

const withStatement = (command: Command): Command =>
  withMarket(command)
    .argument('<file>', 'a reference on each line, and an amount or a credit and a debit')
    .option('--from <date>', "the statement's first date, if not that of its lines", typed(readDate))
    .option('--to <date>', 'its last date', typed(readDate));

export function addReconcile(payapay: Command): void {
  const reconcile = payapay
    .command('reconcile')
    .description("Compare a CSV or xlsx file with the market's records; exit 1 if they differ");
  withStatement(reconcile.command('bank'))
    .description('Compare a bank statement with the money paid in and out')
    .action(async (file: string, flags: BankFlags) => {
      const { reconcileBankFile } = await import('../files/reconcile.js');
      await reconcileBankFile(file, flags);
    });
  withStatement(reconcile.command('client-money'))
    .description("Prove from a bank statement that the clients' money is in the bank")
    .option('--closing <rials>', "the bank's closing balance, if the file gives none", typed(readAmount))
    .option('--out <file>', 'also write the proof as a page to print')
    .addOption(new Option('--lang <language>', 'of that page').choices(['fa', 'en']).default('fa'))
    .option('--json', 'print the proof as JSON')
    .action(async (file: string, flags: ProofFlags) => {
      const { proveClientMoneyFile } = await import('../files/client-money.js');
      await proveClientMoneyFile(file, flags);
    });
  withSheetOptions(withSource(reconcile.command('day')))
    .description("Compare a day end with another system's figures, in a parallel run")
    .argument('<date>', 'of the day end', typed(readDate))
    .option('--accounts <file>', 'balances, and any of debts, requirements, minimums and calls')
    .option('--positions <file>', 'an account, a symbol and a position on each line')
    .option('--prices <file>', 'settlement prices, and open interest if it is given')
    .action(async (date: JalaliDate, flags: DayFlags) => {
      const { reconcileDay } = await import('../files/parallel-run.js');
      await reconcileDay(date, flags);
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
