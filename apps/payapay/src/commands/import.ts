import { IMPORT_KINDS, type ImportKind, readRowRanges } from '@payapay/import/arguments';
import { readMoment } from '@payapay/kernel';
import { Argument, type Command } from 'commander';
import type { ImportFlags } from '../files/import';
import { typed, withSheetOptions } from './options';

export function addImport(payapay: Command): void {
  const command = payapay
    .command('import')
    .description('Turn a CSV or xlsx file into commands, and print or send them')
    .addArgument(new Argument('<kind>', 'what the file holds').choices(Object.keys(IMPORT_KINDS)))
    .argument('<file>', 'a column for each field of the command, headed in English or Persian')
    .option('--at <time>', 'the time of rows that give none, such as "1403/02/05 09:00"', typed(readMoment))
    .option('--url <url>', 'send the commands to a running market, with the key in PAYAPAY_KEY')
    .option('--asset <id>', 'for past-prices: whose they are')
    .option('--batch <name>', 'with --url, have rows that were sent before judged afresh, once for each name')
    .option('--new <rows>', 'rows that were held, and are new payments: 3,5-9 or all', typed(readRowRanges))
    .option('--paid <rows>', 'rows that were held, and have been paid already', typed(readRowRanges));
  withSheetOptions(command).action(async (kind: ImportKind, file: string, flags: ImportFlags) => {
    const { runImport } = await import('../files/import.js');
    await runImport(kind, file, flags);
  });
}
