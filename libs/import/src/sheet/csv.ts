import { CsvError, Parser } from 'csv-parse';
import { Spool } from '../spool';
import { type BadSheet, badSheet, type Grid, type NumberedRow } from './grid';
import type { Text } from './text';

const SEPARATORS = [',', ';', '\t', '|', '،', '؛'];
const UNCLOSED = 'a quotation mark opens a cell and is not closed';

/** A stray mark runs on to the next one, and would hide the rows between them. */
const runsAway = (cell: string, delimiter: string): boolean => /^"[^]*[\r\n]/.test(cell) && cell.includes(delimiter);

/** The library's stream, written and read in turns so that nothing has to be waited for. */
function* recordsIn(text: Text, delimiter: string): Generator<string[]> {
  const parser = new Parser({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
  });
  // Its error is thrown below, before the event comes.
  parser.on('error', () => undefined);
  function* parsed(): Generator<string[]> {
    for (let cells: unknown = parser.read(); cells !== null; cells = parser.read()) yield cells as string[];
    if (parser.errored) throw parser.errored;
  }
  for (const piece of text) {
    parser.write(piece);
    yield* parsed();
  }
  parser.end();
  yield* parsed();
}

function split(text: Text, delimiter: string, ending: Grid['ending']): Grid | BadSheet {
  const rows = new Spool<NumberedRow>();
  let runaway: number | undefined;
  try {
    for (const cells of recordsIn(text, delimiter)) {
      rows.push({ row: rows.length + 1, cells });
      if (cells.some((cell) => runsAway(cell, delimiter))) runaway ??= rows.length;
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return badSheet(error.code === 'CSV_QUOTE_NOT_CLOSED' ? UNCLOSED : error.message, Number(error.records) + 1);
  }
  return runaway === undefined ? { rows, ending } : badSheet(UNCLOSED, runaway);
}

/** The file split by each separator that it holds. Its headings will show which is meant. */
export function csvGrids(text: Text): (Grid | BadSheet)[] {
  const held = new Set([',']);
  let end = '';
  for (const piece of text) {
    for (const separator of SEPARATORS) if (piece.includes(separator)) held.add(separator);
    end = piece.slice(-100);
  }
  const ending = /[\r\n]\s*$/.test(end) ? 'ended' : 'open';
  return SEPARATORS.filter((separator) => held.has(separator)).map((separator) => split(text, separator, ending));
}
