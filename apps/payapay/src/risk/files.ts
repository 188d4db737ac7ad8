import { readFile } from 'node:fs/promises';
import { UsageError } from '@payapay/cli';
import { type PastPrice, readPastPrices, type SheetOptions } from '@payapay/import';
import { parseJson, readCommand, whyUnopened } from '@payapay/input';
import { decodeFile } from '@payapay/input/decoding';
import { Unreadable } from '@payapay/kernel';
import type { ProductTerms } from '@payapay/messages';
import { completeTerms } from '@payapay/rulebooks';
import { insist, Malformed } from '@payapay/schema';
import { rowsOf } from '../files/failures';

/** What a JSON file holds, with its text. */
export async function readJsonFile<Value>(
  file: string,
  read: (json: unknown) => Value,
): Promise<{ value: Value; text: string }> {
  const bytes = await readFile(file).catch((error: unknown) => {
    throw new UsageError(`${file} cannot be read: ${whyUnopened(error)}`);
  });
  try {
    const text = decodeFile(bytes);
    return { value: read(parseJson(text)), text };
  } catch (error) {
    if (error instanceof Malformed && error.field === '') throw new UsageError(`${file} ${error.problem}`);
    throw error instanceof Malformed || error instanceof Unreadable
      ? new UsageError(`${file}: ${error.message}`)
      : error;
  }
}

export function readProduct(json: unknown): ProductTerms {
  const { command } = readCommand(json);
  insist(command.type === 'DefineProduct', 'type', 'must be DefineProduct');
  return completeTerms(command);
}

export const readPrices = (file: string, options: SheetOptions): Promise<PastPrice[]> =>
  rowsOf(file, readPastPrices(file, options), 'nothing was worked out');
