import { quoted } from '@payapay/kernel';
import { keyword } from '../cells/words';
import { find } from '../spool';
import { csvGrids } from './csv';
import { type BadSheet, badSheet, type Chunks, type Grid } from './grid';
import { htmlGrid } from './html';
import { textOf } from './text';
import { xlsxGrids } from './xlsx';

/** How the formats that are not read begin. */
const OTHER_FORMATS: [start: RegExp, what: string][] = [
  [/^\xd0\xcf.\xe0/, 'an old .xls workbook, or has a password'],
  [/^PK[^]*opendocument/, 'an OpenDocument file'],
  [/^%PDF/, 'a PDF document'],
  [/^MIME-Version:/i, 'a web archive (MHTML)'],
];

const MARK_BYTES = 100;

const MARKUP = /^\s*<(?:[!?]|(?:html|head|meta|style|body|div|table|form|link|title|span|center|p|h\d|workbook)\b)/i;

function sheetsNamed(wanted: string | undefined, sheets: string[]): string[] {
  if (wanted === undefined) return sheets;
  const chosen = sheets.filter((sheet) => keyword(sheet) === keyword(wanted));
  if (chosen.length > 0) return chosen;
  throw badSheet(`there is no sheet ${quoted(wanted)}, only ${sheets.map(quoted).join(', ')}`);
}

function startOf(chunks: Chunks): string {
  let start = '';
  for (const chunk of chunks) {
    start += Buffer.from(chunk.subarray(0, MARK_BYTES - start.length)).toString('latin1');
    if (start.length === MARK_BYTES) break;
  }
  return start;
}

/** A file's format shows in its first bytes, whatever its name. */
export function gridsOf(chunks: Chunks, sheet?: string): (Grid | BadSheet)[] {
  const start = startOf(chunks);
  if (start === '') throw badSheet('the file is empty');
  const [, other] = OTHER_FORMATS.find(([mark]) => mark.test(start)) ?? [];
  if (other !== undefined) throw badSheet(`the file is ${other}; save it as .xlsx or CSV`);
  if (start.startsWith('PK\x03\x04')) {
    return xlsxGrids(Buffer.concat([...chunks]), (sheets) => sheetsNamed(sheet, sheets));
  }
  const text = textOf(chunks);
  if (!MARKUP.test(find(text, (piece) => /\S/.test(piece)) ?? '')) return csvGrids(text);
  const page = [...text].join('');
  if (/<tr[\s>]/i.test(page)) return [htmlGrid(page)];
  throw badSheet(
    'the file is XML, or a web page without a table; open it in a spreadsheet and save it as .xlsx or CSV',
  );
}
