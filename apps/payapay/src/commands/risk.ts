import { readDate, readRate } from '@payapay/kernel';
import { type Command, Option } from 'commander';
import type * as commands from '../risk/commands';
import { typed, withSheetOptions, withSource } from './options';

const load = (): Promise<typeof commands> => import('../risk/commands.js');

const withMarket = (command: Command): Command =>
  withSource(command)
    .addOption(new Option('--url <url>', 'a running market, with the key in PAYAPAY_KEY').conflicts(['data', 'export']))
    .addOption(new Option('--json', 'for programs').conflicts('csv'))
    .option('--csv', 'for spreadsheets');

const withPeriod = (command: Command): Command =>
  command
    .option('--from <date>', 'the first day end that counts', typed(readDate))
    .option('--to <date>', 'the last', typed(readDate))
    .option('--broker <id>', "only this broker's figures; a broker's key needs none");

const withPrices = (command: Command): Command =>
  withSheetOptions(command, 'price').option(
    '--horizon <rows>',
    'how many rows a move spans; 2, or what the market has set',
  );

export function addRisk(payapay: Command): void {
  const risk = payapay.command('risk').description('Stress tests, back-tests and disclosure, which change nothing');

  withPrices(withMarket(risk.command('stress')))
    .description("Show who would lose in the market's own scenarios, or in those given")
    .option('--scenarios <file>', 'a JSON array of scenarios')
    .addOption(
      new Option('--history <asset=file>', "run every move in an asset's table of dates and prices; may be repeated")
        .argParser((given, earlier: string[] = []) => [...earlier, given])
        .conflicts('url'),
    )
    .option(
      '--buffer <share>',
      'added to the worst loss to size the fund; 0.1, or what the market has set',
      typed(readRate),
    )
    .option('--broker <id>', "only this broker's figures; a broker's key needs none")
    .action(async (flags: commands.StressFlags) => (await load()).runStress(flags));

  withPrices(withMarket(risk.command('backtest')))
    .description("Count how often a future's margin would not have covered a history's moves")
    .requiredOption('--product <file>', "a DefineProduct command; or without --prices, the id of a market's product")
    .addOption(new Option('--prices <file>', 'a table of dates and prices').conflicts(['url', 'data', 'export']))
    .addOption(new Option('--level <level>', 'which margin is held').choices(['initial', 'minimum']).default('initial'))
    .option('--html <file>', 'also write a page with a chart')
    .action(async (flags: commands.BacktestFlags) => (await load()).runBacktest(flags));

  withPeriod(withMarket(risk.command('concentration')))
    .description('Show the largest clients and brokers: now, or at their largest in a period')
    .action(async (flags: commands.PeriodFlags) => (await load()).runConcentration(flags));

  withMarket(risk.command('large-traders'))
    .description('Show the 1,000 clients nearest to a limit, with their positions at all brokers')
    .option('--date <date>', 'at the end of this date, not now', typed(readDate))
    .option('--symbol <symbol>', 'only this contract')
    .option('--client <id>', 'only this client')
    .action(async (flags: commands.TraderFlags) => (await load()).runLargeTraders(flags));

  withPeriod(withMarket(risk.command('disclosure')))
    .description("Show the margin's coverage and the figures that a clearing house discloses")
    .action(async (flags: commands.PeriodFlags) => (await load()).runDisclosure(flags));
}
