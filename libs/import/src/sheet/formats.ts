import { quoted } from '@payapay/kernel';
import { keyword } from '../cells/words';
import { csvGrids, decoded } from './csv';
import { type BadSheet, badSheet, type Grid } from './grid';
import { htmlGrid } from './html';
import { xlsxGrids } from './xlsx';

/** How the formats that are not read begin. */
const OTHER_FORMATS: [start: RegExp, what: string][] = [
  [/^\xd0\xcf.\xe0/, 'an old .xls workbook, or has a password'],
  [/^PK[^]*opendocument/, 'an OpenDocument file'],
  [/^%PDF/, 'a PDF document'],
  [/^MIME-Version:/i, 'a web archive (MHTML)'],
];

const MARKUP = /^\s*<(?:[!?]|(?:html|head|meta|style|body|div|table|form|link|title|span|center|p|h\d|workbook)\b)/i;

function sheetsNamed(wanted: string | undefined, sheets: string[]): string[] {
  if (wanted === undefined) return sheets;
  const chosen = sheets.filter((sheet) => keyword(sheet) === keyword(wanted));
  if (chosen.length > 0) return chosen;
  throw badSheet(`there is no sheet ${quoted(wanted)}, only ${sheets.map(quoted).join(', ')}`);
}

/** A file's format shows in its first bytes, whatever its name. */
export function gridsOf(bytes: Uint8Array, sheet?: string): (Grid | BadSheet)[] {
  const start = Buffer.from(bytes.subarray(0, 100)).toString('latin1');
  if (start === '') throw badSheet('the file is empty');
  const [, other] = OTHER_FORMATS.find(([mark]) => mark.test(start)) ?? [];
  if (other !== undefined) throw badSheet(`the file is ${other}; save it as .xlsx or CSV`);
  if (start.startsWith('PK\x03\x04')) return xlsxGrids(bytes, (sheets) => sheetsNamed(sheet, sheets));
  const text = decoded(bytes);
  if (!MARKUP.test(text)) return csvGrids(text);
  if (/<tr[\s>]/i.test(text)) return [htmlGrid(text)];
  throw badSheet(
    'the file is XML, or a web page without a table; open it in a spreadsheet and save it as .xlsx or CSV',
  );
}
