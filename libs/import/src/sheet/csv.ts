import { unicodeEncodingOf } from '@payapay/input';
import { CsvError, parse } from 'csv-parse/sync';
import { BadSheet, badSheet, type Grid } from './grid';

const SEPARATORS = [',', ';', '\t', '|', '،', '؛'];
const UNCLOSED = 'a quotation mark opens a cell and is not closed';

function decode(bytes: Uint8Array): string {
  const encoding = unicodeEncodingOf(bytes);
  if (encoding === 'utf-32') throw badSheet('the file is not text in UTF-8, UTF-16 or Windows-1256; save it as UTF-8');
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lenient = new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes);
    // Windows-1256 gives a letter for any byte, so damaged UTF-8 must be told from it first.
    if (encoding !== 'utf-8' || /^\ufeff|[\u0600-\u06ff]{3}/.test(lenient)) {
      const row = lenient.slice(0, lenient.indexOf('\ufffd')).split(/\r\n|\r|\n/).length;
      throw badSheet(`the text is damaged, or mixes ${encoding.toUpperCase()} with another encoding`, row);
    }
    // This code page has no Persian yeh, and Windows writes the Arabic one in its place.
    return new TextDecoder('windows-1256').decode(bytes).replaceAll('ي', 'ی');
  }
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
    return runaway < 0 ? { rows } : badSheet(UNCLOSED, runaway + 1);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return badSheet(error.code === 'CSV_QUOTE_NOT_CLOSED' ? UNCLOSED : error.message, Number(error.records) + 1);
  }
}

/** The file split by each separator that it holds. Its headings will show which is meant. */
export function csvGrids(bytes: Uint8Array): (Grid | BadSheet)[] {
  // DOS programs end a file with Ctrl-Z.
  const text = decode(bytes).replace(/\cZ\s*$/, '');
  const held = SEPARATORS.filter((separator) => separator === ',' || text.includes(separator));
  return held.map((separator) => split(text, separator));
}
