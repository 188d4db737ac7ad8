import { posix } from 'node:path';
import { printable, Unreadable } from '@payapay/kernel';
import { strFromU8, unzipSync } from 'fflate';
import { parser } from 'sax';
import { badSheet, type Cell, type Grid } from './grid';
import { builtInFormat, numberText } from './xlsx-numbers';

// Ready-made readers give an error cell as an empty one, and an order without a price is a market order. They also drop
// number formats, which hold an id's leading zeros and an amount's currency. So the few parts needed are read here.

const LARGEST_PART = 400_000_000;
const LAST_ROW = 1_048_576;

type Attributes = Partial<Record<string, string>>;
/** Called at an element's end, with the text directly inside it and its parent's name. */
type Visitor = (name: string, attributes: Attributes, text: string, parent?: string) => void;

const unprefixed = (name: string): string => name.slice(name.indexOf(':') + 1);

function walk(xml: string, visit: Visitor): void {
  const open: { name: string; attributes: Attributes; text: string }[] = [];
  const reader = parser(true, { position: false });
  reader.onopentag = ({ name, attributes }) =>
    open.push({ name: unprefixed(name), attributes: attributes as Attributes, text: '' });
  reader.ontext = reader.oncdata = (text) => {
    const element = open.at(-1);
    if (element) element.text += text;
  };
  reader.onclosetag = () => {
    const element = open.pop();
    if (element) visit(element.name, element.attributes, element.text, open.at(-1)?.name);
  };
  reader.onerror = (error) => {
    throw error;
  };
  reader.write(xml).close();
}

/** XML cannot hold control characters, so a workbook writes them as `_x000D_`. */
const unescaped = (text: string): string =>
  text.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

function sharedStringsIn(xml: string): string[] {
  const strings: string[] = [];
  let runs = '';
  walk(xml, (name, _, text, parent) => {
    if (name === 't' && parent !== 'rPh') runs += text;
    if (name !== 'si') return;
    strings.push(unescaped(runs));
    runs = '';
  });
  return strings;
}

/** The number format of each cell style. */
function formatsIn(xml: string): string[] {
  const custom = new Map<number, string | undefined>();
  const ids: number[] = [];
  walk(xml, (name, { numFmtId = '0', formatCode }, _, parent) => {
    if (name === 'numFmt' && parent === 'numFmts') custom.set(Number(numFmtId), formatCode);
    if (name === 'xf' && parent === 'cellXfs') ids.push(Number(numFmtId));
  });
  return ids.map((id) => custom.get(id) ?? builtInFormat(id));
}

interface Workbook {
  strings: string[];
  formats: string[];
  from1904: boolean;
}

function cellOf({ t: type = 'n', s: style = '0' }: Attributes, value: string, workbook: Workbook): Cell {
  if (value === '') return '';
  if (type === 'n') return numberText(value, workbook.formats[Number(style)] ?? 'General', workbook.from1904);
  if (type === 's') return workbook.strings[Number(value)] ?? new Unreadable('refers to text that the workbook lacks');
  if (type === 'b') return value === '1' ? 'true' : 'false';
  if (type === 'e') return new Unreadable(`holds the spreadsheet error ${printable(value)}`);
  // A date cell is a reading of the wall clock, whatever zone its writer added.
  return type === 'd' ? value.replace(/Z$/, '') : unescaped(value);
}

/** `B3` as row 2 and column 1. */
function placeOf(address: string): [row: number, column: number] {
  const [, letters = '', row = '0'] = /^([A-Z]{1,3})(\d+)$/.exec(address) ?? [];
  if (Number(row) < 1 || Number(row) > LAST_ROW) throw new Error(`there is no cell ${address}`);
  return [Number(row) - 1, [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1];
}

function rowsIn(xml: string, workbook: Workbook): Grid['rows'] {
  const rows: Grid['rows'] = [];
  let [row, column, value, isFormula] = [0, 0, '', false];
  walk(xml, (name, attributes, text, parent) => {
    if (name === 'v' || (name === 't' && parent !== 'rPh')) value += text;
    else if (name === 'f' && parent === 'c') isFormula = true;
    else if (name === 'c') {
      if (attributes.r !== undefined) [row, column] = placeOf(attributes.r);
      const cell =
        isFormula && value === '' && attributes.t !== 'str'
          ? new Unreadable('holds a formula without its result; open the file in a spreadsheet and save it again')
          : cellOf(attributes, value, workbook);
      if (cell !== '') (rows[row] ??= [])[column] = cell;
      [column, value, isFormula] = [column + 1, '', false];
    } else if (name === 'row') [row, column] = [row + 1, 0];
    else if (name === 'mergeCell') markMerged(rows, attributes.ref ?? '');
  });
  return rows;
}

/** One price across three rows may be each row's, and one amount may be their sum. Neither is guessed. */
function markMerged(rows: Grid['rows'], range: string): void {
  const [first = '', last = first] = range.split(':');
  const [[top, column], [bottom]] = [placeOf(first), placeOf(last)];
  if (rows[top]?.[column] === undefined) return;
  const merged = new Unreadable('is merged with the cell above; give each row its own value');
  for (const cells of rows.slice(top + 1, bottom + 1)) if (cells) cells[column] = merged;
}

function gridsIn(bytes: Uint8Array): Grid[] {
  const parts = unzipSync(bytes, {
    filter: ({ name, originalSize }) => /^xl\/.*\.(xml|rels)$/.test(name) && originalSize <= LARGEST_PART,
  });
  const part = (path: string): string => {
    if (!parts[path]) throw new Error(`${path} is missing or too large`);
    return strFromU8(parts[path]);
  };
  const workbook: Workbook = { strings: [], formats: [], from1904: false };
  const paths = new Map<string | undefined, string>();
  walk(part('xl/_rels/workbook.xml.rels'), (_, { Id, Type = '', Target = '' }) => {
    const path = posix.resolve('/xl', Target).slice(1);
    if (Type.endsWith('/sharedStrings')) workbook.strings = sharedStringsIn(part(path));
    if (Type.endsWith('/styles')) workbook.formats = formatsIn(part(path));
    if (Type.endsWith('/worksheet')) paths.set(Id, path);
  });
  const grids: Grid[] = [];
  walk(part('xl/workbook.xml'), (name, attributes) => {
    if (name === 'workbookPr') workbook.from1904 = ['1', 'true'].includes(attributes.date1904 ?? '');
    if (name !== 'sheet' || (attributes.state ?? 'visible') !== 'visible') return;
    const path = paths.get(Object.entries(attributes).find(([key]) => unprefixed(key) === 'id')?.[1]);
    if (path !== undefined) grids.push({ sheet: attributes.name ?? '', rows: rowsIn(part(path), workbook) });
  });
  return grids;
}

/** Each visible worksheet. */
export function xlsxGrids(bytes: Uint8Array): Grid[] {
  try {
    return gridsIn(bytes);
  } catch (error) {
    throw badSheet(`the file is no xlsx workbook, or a damaged one (${printable((error as Error).message)})`);
  }
}
