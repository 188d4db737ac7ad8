import { readFile } from 'node:fs/promises';
import { whyUnopened } from '@payapay/input';
import { quoted } from '@payapay/kernel';
import { keyword } from '../cells/words';
import { csvGrids } from './csv';
import { type BadSheet, badSheet, type Grid } from './grid';
import { findHeader } from './header';
import type { Layout, SheetOptions } from './layout';
import { readRows, type Sheet } from './rows';
import { xlsxGrids } from './xlsx';

export { BadSheet, type Fault } from './grid';
export type * from './layout';
export type { Sheet } from './rows';

/** A file's kind shows in its first bytes, whatever its name. */
function gridsOf(bytes: Uint8Array, sheet?: string): (Grid | BadSheet)[] {
  const start = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (start === '') throw badSheet('the file is empty');
  if (start === 'd0cf11e0')
    throw badSheet('the file is an old .xls workbook, or has a password; save it as .xlsx or CSV');
  if (start !== '504b0304') return csvGrids(bytes);
  const grids = xlsxGrids(bytes);
  const chosen = grids.filter((grid) => sheet === undefined || keyword(grid.sheet ?? '') === keyword(sheet));
  if (sheet === undefined || chosen.length > 0) return chosen;
  throw badSheet(
    `there is no sheet ${quoted(sheet)}, only ${grids.map((grid) => quoted(grid.sheet ?? '')).join(', ')}`,
  );
}

/** Reads a CSV or xlsx file as people save them. It gives every row, or throws a `BadSheet` with every fault. */
export function parseSheet<Values, Result>(
  bytes: Uint8Array,
  layout: Layout<Values, Result>,
  options: SheetOptions = {},
): Sheet<Result> {
  return readRows(findHeader(gridsOf(bytes, options.sheet), layout.columns, options), layout, options);
}

export async function readSheet<Values, Result>(
  file: string,
  layout: Layout<Values, Result>,
  options: SheetOptions = {},
): Promise<Sheet<Result>> {
  const bytes = await readFile(file).catch((error: unknown) => {
    throw badSheet(whyUnopened(error));
  });
  return parseSheet(bytes, layout, options);
}
