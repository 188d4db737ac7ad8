import { readFile } from 'node:fs/promises';
import { whyUnopened } from '@payapay/input';
import { gridsOf } from './formats';
import { badSheet } from './grid';
import { findHeader } from './header';
import type { Layout, SheetOptions } from './layout';
import { readRows, type Sheet } from './rows';

export { BadSheet, type Fault } from './grid';
export type * from './layout';
export type { Sheet } from './rows';
export type { Summary } from './summaries';

/** Reads a CSV, xlsx or HTML file as people save them. It gives every row, or throws a `BadSheet` with every fault. */
export function parseSheet<Values, Result>(
  bytes: Uint8Array,
  layout: Layout<Values, Result>,
  options: SheetOptions = {},
): Sheet<Result> {
  return readRows(findHeader(gridsOf(bytes, options.sheet), layout, options), layout, options);
}

/** A file that cannot be opened is a `BadSheet` too. */
export const bytesOf = (file: string): Promise<Uint8Array> =>
  readFile(file).catch((error: unknown) => {
    throw badSheet(whyUnopened(error));
  });

export async function readSheet<Values, Result>(
  file: string,
  layout: Layout<Values, Result>,
  options: SheetOptions = {},
): Promise<Sheet<Result>> {
  return parseSheet(await bytesOf(file), layout, options);
}
