import { BYTE_ORDER_MARK, csvCell, figureCell, textCell } from '@payapay/kernel';
import type { Cell, Layout } from './layout';
import { type Language, say, WORDS } from './words';

function cellOf(cell: Cell, language: Language): string {
  if (cell === undefined) return '';
  if (typeof cell === 'bigint') return figureCell(cell);
  if ('phrase' in cell) return csvCell(say(cell.phrase, language) + (cell.id === undefined ? '' : ` ${cell.id}`));
  return textCell('when' in cell ? cell.when : cell.text);
}

/** The sections one below the other, in rows of one width. */
export function toCsv({ title, facts, sections, seal }: Layout, language: Language): string {
  const rows: Cell[][] = [
    [{ phrase: title }],
    [{ phrase: WORDS.units }],
    ...facts.map(([phrase, value]) => [{ phrase }, value]),
    ...sections.flatMap(({ title, columns, rows, note }) => [
      ...[[], [{ phrase: title }], columns.map((phrase) => ({ phrase }))],
      ...rows,
      ...(note ? [[{ phrase: note }]] : []),
    ]),
    ...(seal === undefined ? [] : [[], [{ phrase: WORDS.seal }, { text: seal }]]),
  ];
  const width = Math.max(...sections.map(({ columns }) => columns.length));
  const lineOf = (row: Cell[]): string => Array.from({ length: width }, (_, n) => cellOf(row[n], language)).join(',');
  return BYTE_ORDER_MARK + rows.map((row) => `${lineOf(row)}\r\n`).join('');
}
