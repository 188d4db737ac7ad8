import { readAmount, readDate, readMoment } from '@payapay/kernel';
import { type Command, Option } from 'commander';
import type { OpeningFlags } from '../files/opening';
import { typed, withSheetOptions } from './options';

const URL = ['--url <url>', "a running market, with an operator's key in PAYAPAY_KEY"] as const;

export function addOpening(payapay: Command): void {
  const opening = payapay.command('opening').description("Move in: load another system's state into a new market");
  const load = opening
    .command('load')
    .description('Load an opening state from CSV or xlsx files, whole or not at all; without --url, print its commands')
    .requiredOption('--date <date>', "that of the old system's last day end", typed(readDate))
    .requiredOption('--bank-balance <rials>', "the bank's balance, which the cash must equal", typed(readAmount))
    .requiredOption('--brokers <file>', 'each broker, with its cash collateral')
    .requiredOption('--accounts <file>', 'each account, with its broker, balance and debt')
    .option('--positions <file>', 'each lot, with the date on which it was opened')
    .option('--prices <file>', 'the last settlement prices')
    .option('--units <file>', "accounts' units of assets")
    .option('--books <file>', "the house's own money in that bank account")
    .option(...URL)
    .addOption(
      new Option('--at <time>', 'for a simulated clock, the time of the commands that are printed')
        .argParser(typed(readMoment))
        .conflicts('url'),
    );
  withSheetOptions(load).action(async (flags: OpeningFlags) => {
    const { loadOpening } = await import('../files/opening.js');
    await loadOpening(flags);
  });
  opening
    .command('abandon')
    .description('Drop a load that is staged and not committed')
    .requiredOption(...URL)
    .action(async ({ url }: { url: string }) => {
      const { abandonOpening } = await import('../files/opening.js');
      await abandonOpening(url);
    });
}
