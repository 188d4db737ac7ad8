import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { Failure } from '@payapay/cli';
import { whyUnopened } from '@payapay/input';
import { Spool } from '../spool';
import { gridsOf } from './formats';
import { badSheet, type Chunks } from './grid';
import { findHeader } from './header';
import type { Layout, SheetOptions } from './layout';
import { readRows, type Sheet, type SpooledSheet } from './rows';

export { BadSheet, byRow, type Chunks, type Fault } from './grid';
export type * from './layout';
export type { Sheet, SpooledSheet } from './rows';
export type { Summary } from './summaries';

const CHUNKS_IN_MEMORY = 4;

/** Reads a CSV, xlsx or HTML file as people save them. It gives every row, or throws a `BadSheet` with its faults. */
export const spoolSheet = <Values, Result>(
  chunks: Chunks,
  layout: Layout<Values, Result>,
  options: SheetOptions = {},
): SpooledSheet<Result> => readRows(findHeader(gridsOf(chunks, options.sheet), layout, options), layout, options);

export const inMemory = <Result>({ rows, notes, summaries, leftOut }: SpooledSheet<Result>): Sheet<Result> => ({
  rows: [...rows],
  notes,
  summaries: [...summaries],
  leftOut: [...leftOut],
});

/** For work that needs all of a file's rows at hand. */
export const parseSheet = <Values, Result>(
  bytes: Uint8Array,
  layout: Layout<Values, Result>,
  options?: SheetOptions,
): Sheet<Result> => inMemory(spoolSheet([bytes], layout, options));

/** A file that cannot be opened is a `BadSheet` too. */
function refuseUnopened(error: unknown): never {
  throw error instanceof Failure ? error : badSheet(whyUnopened(error));
}

export const bytesOf = (file: string): Promise<Uint8Array> => readFile(file).catch(refuseUnopened);

/** A copy of a file, so that it may be a pipe, and cannot change between two passes. */
export const chunksOf = (file: string): Promise<Chunks> =>
  new Spool<Uint8Array>(CHUNKS_IN_MEMORY).receive(createReadStream(file)).catch(refuseUnopened);

export async function readSheet<Values, Result>(
  file: string,
  layout: Layout<Values, Result>,
  options: SheetOptions = {},
): Promise<Sheet<Result>> {
  return parseSheet(await bytesOf(file), layout, options);
}
