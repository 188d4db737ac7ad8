import { readSeal } from '@payapay/audit/arguments';
import { Unreadable } from '@payapay/kernel';
import type { Position } from '@payapay/messages';
import { DEFAULT_MARKET } from '@payapay/runtime';
import { type Command, InvalidArgumentError, Option } from 'commander';

/** An option's value through one of the kernel's readers. */
export const typed =
  <Value>(read: (text: string) => Value) =>
  (text: string): Value => {
    try {
      return read(text);
    } catch (error) {
      throw error instanceof Unreadable ? new InvalidArgumentError(`It ${error.message}.`) : error;
    }
  };

export const withPlace = (command: Command): Command =>
  command
    .option('--data <dir>', "a market's folder, or the --out of a run")
    .option('--eventstore <url>', "a cluster's EventStoreDB: esdb://USER:PASSWORD@HOST:PORT")
    .option('--postgres <url>', "a cluster's PostgreSQL: postgres://USER:PASSWORD@HOST:PORT/DATABASE")
    .addOption(
      new Option('--market <name>', "the market's name on that server").env('PAYAPAY_MARKET').default(DEFAULT_MARKET),
    );

export const withSource = (command: Command): Command =>
  withPlace(command).option('--export <file>', 'an unfiltered export, or a backup');

export const withSeals = (command: Command): Command =>
  command.option(
    '--seal <number:hash>',
    "a seal from a bulletin or a broker's report; may be repeated",
    (text, seals: Position[] = []) => [...seals, typed(readSeal)(text)],
  );

function withColumn(text: string, earlier: Record<string, string> = {}, usual?: string): Record<string, string> {
  const [, field = usual, heading = text] = /^\s*(\w+)\s*=(.+)$/s.exec(text) ?? [];
  if (field === undefined) throw new InvalidArgumentError('It must be FIELD=HEADING.');
  if (Object.hasOwn(earlier, field)) throw new InvalidArgumentError(`${field} has a column already.`);
  return { ...earlier, [field]: heading };
}

/** The options of every command that reads a CSV or xlsx file. A heading alone in `--column` is the `usual` field's. */
export const withSheetOptions = (command: Command, usual?: string): Command =>
  command
    .addOption(
      new Option('--unit <unit>', 'of amounts that name none; toman multiplies by 10').choices(['rial', 'toman']),
    )
    .addOption(new Option('--dates <order>', 'of day and month in a date such as 04/05/2024').choices(['dmy', 'mdy']))
    .option('--sheet <name>', 'the worksheet to read, if several would do')
    .option(
      '--column <field=heading>',
      `the column that holds a field${usual ? `, or a heading alone for the ${usual}` : ''}; may be repeated`,
      (text, earlier?: Record<string, string>) => withColumn(text, earlier, usual),
    )
    .addOption(new Option('--hidden <what>', 'to do with hidden or filtered rows').choices(['read', 'skip']))
    .option('--ignore <heading>', 'leave a column out; may be repeated', (heading, earlier: string[] = []) => [
      ...earlier,
      heading,
    ]);
