import type { Source } from '@payapay/apps/audit';
import type { ExplainOptions } from '@payapay/apps/audit/explain';
import type { BooksFilter } from '@payapay/audit';
import { FIGURES, readFrom, readUpTo } from '@payapay/audit/arguments';
import { type AccountId, type JalaliDate, type Moment, readDate } from '@payapay/kernel';
import { LEDGERS, type Position } from '@payapay/messages';
import { type Command, Option } from 'commander';
import { typed, withSeals, withSource } from './options';

interface ExportOptions extends Source {
  from?: Moment;
  to?: Moment;
  account?: AccountId;
  type?: string[];
  by?: string;
}

interface BalancesOptions extends Source, BooksFilter {
  at?: Moment;
  ledger?: boolean;
  json?: boolean;
  csv?: boolean;
}

const wholeLog = (): Option =>
  new Option('--whole-log', "read from the first entry, and trust none of the market's checkpoints");

function addChecks(audit: Command): void {
  withSeals(withSource(audit.command('verify')))
    .description('Check the hash chain, the invariants of money and positions, and any seals')
    .action(async (options: Source & { seal?: Position[] }) => {
      const { verifyLog } = await import('@payapay/apps/audit/checks');
      console.log(await verifyLog(options, options.seal ?? []));
    });

  withSource(audit.command('recompute'))
    .description("Decide every service's turn again, and compare it with the log")
    .action(async (options: Source) => {
      const { recomputeLog } = await import('@payapay/apps/audit/checks');
      console.log(await recomputeLog(options));
    });

  withSource(audit.command('tables'))
    .description("Write run's tables from the log")
    .requiredOption('--out <dir>', 'a folder that holds no tables yet')
    .option('--from <date>', 'only the rows from this date', typed(readDate))
    .option('--to <date>', 'only the rows up to this date, which counts too', typed(readDate))
    .addOption(wholeLog())
    .action(async ({ out, from, to, ...source }: Source & { out: string; from?: JalaliDate; to?: JalaliDate }) => {
      const { writeTables } = await import('@payapay/apps/audit/tables');
      console.log(await writeTables(source, out, { from, to }));
    });
}

function addViews(audit: Command): void {
  withSource(audit.command('export'))
    .description('Print the log as JSON lines: its entries, or with a filter its events')
    .option('--from <time>', 'a date or a time', typed(readFrom))
    .option('--to <time>', 'a date or a time, which counts too', typed(readUpTo))
    .option('--account <id>', 'all that touched the account')
    .option('--type <types>', 'such as Traded or Deposit,Withdraw', (text, types: string[] = []) => [
      ...types,
      ...text.split(',').map((type) => type.trim()),
    ])
    .option('--by <key>', 'the commands that a key sent, and what they caused')
    .action(async ({ from, to, account, type: types, by, ...source }: ExportOptions) => {
      const { printExport } = await import('@payapay/apps/audit/export');
      await printExport(source, { from, to, account, types, by });
    });

  withSource(audit.command('state'))
    .description('Show the market, or one account, as it stood')
    .requiredOption('--at <time>', 'a time, or a date for its end', typed(readUpTo))
    .option('--account <id>', 'only this account, with its positions and orders')
    .option('--json', 'for programs')
    .action(
      async ({
        at,
        account,
        json = false,
        ...source
      }: Source & { at: Moment; account?: AccountId; json?: boolean }) => {
        const { describeState } = await import('@payapay/apps/audit/state');
        console.log(await describeState(source, { at, account }, json));
      },
    );
}

function addBalances(audit: Command): void {
  withSource(audit.command('balances'))
    .description('Show the trial balance of every book, or the general ledger')
    .option('--from <time>', "a date or a time; the market's start unless given", typed(readFrom))
    .option('--to <time>', "a date or a time, which counts too; the log's end unless given", typed(readUpTo))
    .addOption(new Option('--at <time>', 'the same as --to').argParser(typed(readUpTo)).conflicts('to'))
    .addOption(new Option('--book <kind>', 'only this kind of book').choices(LEDGERS))
    .option('--id <id>', 'with --book, only that of this account, broker or warehouse')
    .option('--ledger', 'list both sides of each posting')
    .option('--json', 'for programs')
    .addOption(new Option('--csv', 'for spreadsheets').conflicts('json'))
    .action(async ({ from, at, to = at, book, id, ledger = false, json, csv, ...source }: BalancesOptions) => {
      const { printBooks } = await import('@payapay/apps/audit/balances');
      await printBooks(source, { from, to, book, id }, json ? 'json' : csv ? 'csv' : 'text', ledger);
    });
}

function addExplain(audit: Command): void {
  withSource(audit.command('explain'))
    .description('Show a figure as a tree of arithmetic, down to its trades, prices, terms and commands')
    .addOption(new Option('--figure <name>', 'which figure').choices(FIGURES).makeOptionMandatory())
    .requiredOption('--date <date>', 'of the day end', typed(readDate))
    .option('--account <id>', "for an account's figures, from variation to position")
    .option('--symbol <symbol>', 'for price and position')
    .option('--broker <id>', "for a broker's figures, from collateralRequired to loss")
    .addOption(wholeLog())
    .option('--json', 'for programs')
    .action(async (options: ExplainOptions) => {
      const { printExplanation } = await import('@payapay/apps/audit/explain');
      await printExplanation(options);
    });
}

export function addAudit(payapay: Command): void {
  const audit = payapay.command('audit').description("The auditor's tools, which only read a log");
  addChecks(audit);
  addViews(audit);
  addBalances(audit);
  addExplain(audit);
}
