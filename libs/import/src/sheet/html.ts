import { Parser } from 'htmlparser2';
import { Spool } from '../spool';
import { badSheet, type Cells, type Grid, MERGED, type NumberedRow, STRUCK } from './grid';

/** As many columns as an .xls workbook has. */
const WIDEST = 256;

type Attributes = Partial<Record<string, string>>;

interface Table {
  cells: Cells;
  column: number;
  /** For each column, how many more rows a cell above reaches down, and whether it holds anything. */
  spans: Map<number, { rows: number; isFilled: boolean }>;
  /** The cell that is open. */
  cell?: { text: string; isStruck: boolean };
}

const spanOf = (given = '1'): number => Math.max(Math.trunc(Number(given)) || 1, 1);
const isHidden = ({ hidden, style = '' }: Attributes): boolean => hidden !== undefined || /display: ?none/i.test(style);
const isStruck = (name: string, { style = '' }: Attributes): boolean =>
  ['s', 'strike', 'del'].includes(name) || /line-through/i.test(style);

function passSpans(table: Table): void {
  for (let span; (span = table.spans.get(table.column)); table.column++) {
    if (span.isFilled) table.cells[table.column] = MERGED;
    span.rows -= 1;
    if (span.rows === 0) table.spans.delete(table.column);
  }
}

function closeCell(table: Table, { colspan, rowspan }: Attributes): void {
  const text = table.cell?.text.replace(/\s+/g, ' ').trim() ?? '';
  const [start, end] = [table.column, Math.min(table.column + spanOf(colspan), WIDEST)];
  if (start >= WIDEST) throw badSheet(`the web page has a row of more than ${WIDEST} cells`);
  if (text !== '') table.cells[start] = table.cell?.isStruck ? STRUCK : text;
  for (let column = start; column < end && spanOf(rowspan) > 1; column++) {
    table.spans.set(column, { rows: spanOf(rowspan) - 1, isFilled: column === start && text !== '' });
  }
  [table.column, table.cell] = [end, undefined];
  passSpans(table);
}

/** The rows of a web page's tables, as banks save them under the name `.xls`. Text outside a table is a row of one cell. */
export function htmlGrid(html: string): Grid {
  const rows: NumberedRow[] = [];
  const tables: Table[] = [];
  const open: { name: string; attributes: Attributes }[] = [];
  const parser = new Parser({
    onopentag(name, attributes) {
      open.push({ name, attributes });
      const table = tables.at(-1);
      if (name === 'table') tables.push({ cells: [], column: 0, spans: new Map() });
      if (!table) return;
      if (name === 'tr') {
        [table.cells, table.column] = [[], 0];
        rows.push({ row: rows.length + 1, cells: table.cells, isHidden: isHidden(attributes) });
        passSpans(table);
      }
      if (name === 'td' || name === 'th') table.cell = { text: '', isStruck: false };
      if (table.cell && name === 'br') table.cell.text += ' ';
    },
    ontext(text) {
      const cell = tables.at(-1)?.cell;
      if (text.trim() !== '' && ['script', 'style', 'title'].includes(open.at(-1)?.name ?? '')) return;
      if (cell) {
        cell.text += text;
        cell.isStruck ||= open.slice(-4).some(({ name, attributes }) => isStruck(name, attributes));
      } else if (text.trim() !== '') rows.push({ row: rows.length + 1, cells: [text.trim()] });
    },
    onclosetag(name) {
      const [element, table] = [open.pop(), tables.at(-1)];
      if (name === 'table') tables.pop();
      else if (table?.cell && element && (name === 'td' || name === 'th')) closeCell(table, element.attributes);
    },
  });
  parser.write(html);
  if (tables.length > 0) throw badSheet('the web page ends inside its table, so it was cut short', rows.length);
  parser.end();
  return { rows: Spool.of(rows) };
}
