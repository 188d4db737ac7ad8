import { isUtf8 } from 'node:buffer';
import { decodeFile } from '@payapay/input/decoding';
import { CsvError, parse } from 'csv-parse/sync';
import { BadSheet, badSheet, type Grid } from './grid';

const SEPARATORS = [',', ';', '\t', '|', '،', '؛'];
const UNCLOSED = 'a quotation mark opens a cell and is not closed';

const UNREADABLE = 'the file cannot be read as UTF-8, UTF-16 or Windows-1256; save it as UTF-8';

const rowsIn = (text: string): number => text.split(/\r\n|\r|\n/).length;
const rowOfDamage = (text: string): number => rowsIn(text.slice(0, text.indexOf('\ufffd')));
const damaged = (encoding: string, row: number): BadSheet =>
  badSheet(`the text is damaged, or mixes ${encoding} with another encoding`, row);

/** The decoder gives some text for any bytes. This refuses the files of which that text would be wrong. */
function refuseMisread(bytes: Uint8Array, text: string, encoding: string): void {
  // UTF-16 without its mark, read as another encoding, keeps a zero beside each Latin letter or loses its line ends.
  if (/\0[^\0]\0/.test(text) || (bytes.includes(0) && !/[\r\n]/.test(text))) throw badSheet(UNREADABLE);
  if (encoding.startsWith('UTF-16') && bytes.length % 2 === 1) throw damaged('UTF-16', rowsIn(text));
  if (isUtf8(bytes)) return;
  // Windows-1256 has a letter for every byte, so UTF-8 with one bad byte passes for it. Its mark or its words show it.
  const asUtf8 = Buffer.from(bytes).toString();
  if (/^\ufeff|[\u0600-\u06ff]{3}/.test(asUtf8)) throw damaged('UTF-8', rowOfDamage(asUtf8));
  if (text.includes('\ufffd')) throw badSheet(UNREADABLE, rowOfDamage(text));
}

export function decoded(bytes: Uint8Array): string {
  const { text, encoding } = decodeFile(bytes);
  refuseMisread(bytes, text, encoding);
  // This code page has no Persian yeh, and Windows writes the Arabic one in its place.
  return encoding === 'WINDOWS-1256' ? text.replaceAll('ي', 'ی') : text;
}

function split(text: string, delimiter: string): Grid | BadSheet {
  try {
    const rows = parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
    });
    // A stray mark runs on to the next one, and would hide the rows between them.
    const runaway = rows.findIndex((cells) =>
      cells.some((cell) => /^"[^]*[\r\n]/.test(cell) && cell.includes(delimiter)),
    );
    return runaway < 0
      ? { rows, ending: /[\r\n]\s*$/.test(text.slice(-100)) ? 'ended' : 'open' }
      : badSheet(UNCLOSED, runaway + 1);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return badSheet(error.code === 'CSV_QUOTE_NOT_CLOSED' ? UNCLOSED : error.message, Number(error.records) + 1);
  }
}

/** The file split by each separator that it holds. Its headings will show which is meant. */
export function csvGrids(file: string): (Grid | BadSheet)[] {
  // DOS programs end a file with Ctrl-Z.
  const text = file.replace(/\cZ\s*$/, '');
  const held = SEPARATORS.filter((separator) => separator === ',' || text.includes(separator));
  return held.map((separator) => split(text, separator));
}
