import { quoted, tidied, Unreadable } from '@payapay/kernel';
import type { Command } from 'commander';
import type { AnswerFlags } from '../payments/answer';
import type { ExportFlags } from '../payments/export';
import { typed, withSheetOptions } from './options';

function readFileNumber(text: string): number {
  if (/^[1-9]\d{0,14}$/.test(tidied(text))) return Number(tidied(text));
  throw new Unreadable(`must be a file's number, not ${quoted(text)}`);
}

const withUrl = (command: Command): Command =>
  command.requiredOption('--url <url>', "a running market, with an operator's key in PAYAPAY_KEY");

export function addPayments(payapay: Command): void {
  const payments = payapay.command('payments').description('Send payment orders to the bank, and take its answer');
  withUrl(payments.command('export'))
    .description('Write the orders that are due into a file for the bank, and mark them as sent')
    .requiredOption('--out <file>', 'the CSV file to write, which must not exist')
    .option('--copy <number>', "write a lost file's unanswered orders again, marked as a copy", typed(readFileNumber))
    .action(async (flags: ExportFlags) => {
      const { exportPayments } = await import('../payments/export.js');
      await exportPayments(flags);
    });
  withSheetOptions(withUrl(payments.command('import')))
    .description("Confirm or fail orders, as the bank's answer says")
    .argument('<file>', 'an order and a status on each line, and a reference if it was paid')
    .option('--batch <name>', 'have rows that were sent before judged afresh, once for each name')
    .action(async (file: string, flags: AnswerFlags) => {
      const { importAnswer } = await import('../payments/answer.js');
      await importAnswer(file, flags);
    });
}
