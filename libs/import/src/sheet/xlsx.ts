import { posix } from 'node:path';
import { Failure } from '@payapay/cli';
import { known, printable, Unreadable } from '@payapay/kernel';
import { parser } from 'sax';
import { Spool } from '../spool';
import { BadSheet, badSheet, type Cell, type Grid, type NumberedRow, STRUCK } from './grid';
import { builtInFormat, numberText, showsScaled } from './xlsx-numbers';
import { type Merge, wholeRows } from './xlsx-rows';
import { partsOf } from './zip';

// Ready-made readers give an error cell as an empty one, and an order without a price is a market order. They also drop
// number formats, which hold an id's leading zeros and an amount's currency. So the few parts needed are read here.

const MOST_SHEETS = 1000;
const LAST_ROW = 1_048_576;

/** A part's text, in pieces. */
type Xml = Iterable<string>;
type Attributes = Partial<Record<string, string>>;
/** Called at an element's end, with the text after its last child and its parent's name. */
type Visitor = (name: string, attributes: Attributes, text: string, parent?: string) => void;

const unprefixed = (name: string): string => name.slice(name.indexOf(':') + 1);

function walk(xml: Xml, visit: Visitor): void {
  const open: { name: string; attributes: Attributes; text: string }[] = [];
  const reader = parser(true, { position: false });
  reader.onopentag = ({ name, attributes }) => {
    const parent = open.at(-1);
    if (parent) parent.text = '';
    open.push({ name: unprefixed(name), attributes: attributes as Attributes, text: '' });
  };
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
  for (const piece of xml) reader.write(piece);
  reader.close();
}

/** XML cannot hold control characters, so a workbook writes them as `_x000D_`. */
const unescaped = (text: string): string =>
  text.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

function sharedStringsIn(xml: Xml): string[] {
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

const isOn = (flag?: string): boolean => flag === '1' || flag === 'true';

interface Style {
  format: string;
  isStruck: boolean;
  isScaled: boolean;
}

function stylesIn(xml: Xml): Style[] {
  const custom = new Map<number, string | undefined>();
  const struckFonts = new Set<number>();
  const styles: Style[] = [];
  let font = 0;
  walk(xml, (name, { numFmtId = '0', formatCode, fontId, val = '1' }, _, parent) => {
    if (name === 'numFmt' && parent === 'numFmts') custom.set(Number(numFmtId), formatCode);
    if (name === 'strike' && isOn(val)) struckFonts.add(font);
    if (name === 'font' && parent === 'fonts') font += 1;
    if (name !== 'xf' || parent !== 'cellXfs') return;
    const format = custom.get(Number(numFmtId)) ?? builtInFormat(Number(numFmtId));
    styles.push({ format, isStruck: struckFonts.has(Number(fontId)), isScaled: showsScaled(format) });
  });
  return styles;
}

interface Workbook {
  strings: string[];
  styles: Style[];
  from1904: boolean;
}

function cellOf(type: string, value: string, style: Style | undefined, workbook: Workbook): Cell {
  if (value === '') return '';
  if (style?.isStruck) return STRUCK;
  if (type === 'n') return numberText(value, style?.format ?? 'General', workbook.from1904);
  if (type === 's') return workbook.strings[Number(value)] ?? new Unreadable('refers to text that the workbook lacks');
  if (type === 'b') return value === '1' ? 'true' : 'false';
  if (type === 'e') return new Unreadable(`holds the spreadsheet error ${printable(value)}`);
  // A date cell is a reading of the wall clock, whatever zone its writer added.
  return type === 'd' ? value.replace(/Z$/, '') : unescaped(value);
}

/** `B3` as row 3 and the column of index 1. */
function placeOf(address: string): [row: number, column: number] {
  const [, letters = '', row = '0'] = /^([A-Z]{1,3})(\d+)$/.exec(address) ?? [];
  if (Number(row) < 1 || Number(row) > LAST_ROW) throw new Error(`there is no cell ${address}`);
  return [Number(row), [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1];
}

function mergeOf(range: string): Merge {
  const [first = '', last = first] = range.split(':');
  const [[row, column], [lastRow]] = [placeOf(first), placeOf(last)];
  return { row, lastRow, column };
}

function gridIn(xml: Xml, workbook: Workbook): Grid {
  const [parts, merges, shownScaled] = [new Spool<NumberedRow>(), new Spool<Merge>(), new Set<number>()];
  let [row, column, value, inline, isFormula] = [1, 0, '', '', false];
  const partOfRow = (): NumberedRow => {
    if (parts.last?.row !== row) parts.push({ row, cells: [] });
    return known(parts.last, 'the row that is being read');
  };
  walk(xml, (name, attributes, text, parent) => {
    if (name === 'v') value = text;
    else if (name === 't' && parent !== 'rPh') inline += text;
    else if (name === 'f' && parent === 'c') isFormula = true;
    else if (name === 'c') {
      const { r: address, t: type = 'n', s = '0' } = attributes;
      if (address !== undefined) [row, column] = placeOf(address);
      const style = workbook.styles[Number(s)];
      // Some programs write both a value and an inline string. The cell's type says which is meant.
      const content = type === 'inlineStr' ? inline || value : value || inline;
      const cell =
        isFormula && content === '' && type !== 'str'
          ? new Unreadable('holds a formula without its result; open the file in a spreadsheet and save it again')
          : cellOf(type, content, style, workbook);
      if (cell !== '') partOfRow().cells[column] = cell;
      if (cell !== '' && style?.isScaled) shownScaled.add(column);
      [column, value, inline, isFormula] = [column + 1, '', '', false];
    } else if (name === 'row') {
      const isHidden = isOn(attributes.hidden) || Number(attributes.ht) === 0;
      if (isHidden && parts.last?.row === row) parts.last.isHidden = true;
      [row, column] = [row + 1, 0];
    } else if (name === 'mergeCell') merges.push(mergeOf(attributes.ref ?? ''));
  });
  return { rows: Spool.of(wholeRows(parts, merges)), shownScaled };
}

function gridsIn(bytes: Buffer, choose: (sheets: string[]) => string[]): Grid[] {
  const part = partsOf(bytes);
  const paths = new Map<string | undefined, string>();
  const shared: { strings?: string; styles?: string } = {};
  walk(part('xl/_rels/workbook.xml.rels'), (_, { Id, Type = '', Target = '' }) => {
    const path = posix.resolve('/xl', Target).slice(1);
    if (Type.endsWith('/sharedStrings')) shared.strings = path;
    if (Type.endsWith('/styles')) shared.styles = path;
    if (Type.endsWith('/worksheet')) paths.set(Id, path);
  });
  const sheets = new Map<string, string>();
  let from1904 = false;
  walk(part('xl/workbook.xml'), (name, attributes) => {
    if (name === 'workbookPr') from1904 ||= isOn(attributes.date1904);
    if (name !== 'sheet' || (attributes.state ?? 'visible') !== 'visible') return;
    const path = paths.get(Object.entries(attributes).find(([key]) => unprefixed(key) === 'id')?.[1]);
    if (path !== undefined) sheets.set(attributes.name ?? '', path);
  });
  const chosen = choose([...sheets.keys()]);
  if (chosen.length > MOST_SHEETS)
    throw badSheet(`the workbook has over ${MOST_SHEETS} sheets; choose one with --sheet`);
  const strings = shared.strings === undefined ? [] : sharedStringsIn(part(shared.strings));
  const styles = shared.styles === undefined ? [] : stylesIn(part(shared.styles));
  return chosen.map((sheet) => ({ sheet, ...gridIn(part(sheets.get(sheet) ?? ''), { strings, styles, from1904 }) }));
}

/** The worksheets that `choose` picks from the names of the visible ones. */
export function xlsxGrids(bytes: Buffer, choose: (sheets: string[]) => string[]): Grid[] {
  try {
    return gridsIn(bytes, choose);
  } catch (error) {
    if (error instanceof BadSheet || error instanceof Failure) throw error;
    const cause = printable((error as Error).message);
    throw badSheet(`the file is no xlsx workbook, or a damaged one (${cause}); save it as xlsx or CSV`);
  }
}
