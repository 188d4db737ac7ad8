import { Unreadable } from '@payapay/kernel';
import { type Command, InvalidArgumentError, Option } from 'commander';

/** Reads an option's value as a command's field is read. */
export const typed =
  <Value>(read: (text: string) => Value) =>
  (text: string): Value => {
    try {
      return read(text);
    } catch (error) {
      throw error instanceof Unreadable ? new InvalidArgumentError(`It ${error.message}.`) : error;
    }
  };

/** The options of every command that reads a CSV or xlsx file. */
export const withSheetOptions = (command: Command): Command =>
  command
    .addOption(
      new Option('--unit <unit>', 'of amounts that name none; toman multiplies by 10').choices(['rial', 'toman']),
    )
    .addOption(new Option('--dates <order>', 'of day and month in a date such as 04/05/2024').choices(['dmy', 'mdy']))
    .option('--sheet <name>', 'the worksheet to read, if several would do')
    .option('--ignore <heading>', 'leave a column out; may be repeated', (heading, earlier: string[] = []) => [
      ...earlier,
      heading,
    ]);
