import { figureCell, textCell } from '@payapay/kernel/spreadsheet';
import { latinDigits } from '../format';

/** A run of a drawn cell: a figure or a time, which is in the page's digits, or else words. */
export interface Piece {
  text: string;
  isFigure: boolean;
}

const PLAIN_SIGNS: Record<string, string> = { ',': '', '٬': '', '+': '', '−': '-', '٫': '.', '٪': '%' };
const ISOLATES = /[\u2068\u2069]/g;
const NOTHING = '–';

const plain = ({ text, isFigure }: Piece): string =>
  isFigure ? latinDigits(text).replace(/[,٬+−٫٪]/g, (sign) => PLAIN_SIGNS[sign] ?? sign) : text.replace(ISOLATES, '');

/** Only a figure that stands alone is a number. `−۱٬۲۰۰` gives -1200, but an id such as `007` stays text. */
export function cellOf(pieces: Piece[]): string {
  const text = pieces.map(plain).join(' ');
  if (pieces.length !== 1 || !pieces[0]?.isFigure) return textCell(text);
  if (/^-?\d+$/.test(text)) return figureCell(BigInt(text));
  return /^-?\d+(\.\d+)?%?$/.test(text) ? text : textCell(text);
}

function piecesIn(node: Node): Piece[] {
  const text = node.textContent?.trim() ?? '';
  if (text === '') return [];
  if (!(node instanceof Element)) return [{ text, isFigure: false }];
  if (text === NOTHING && node.matches('.faint')) return [];
  return node.matches('.digits') ? [{ text, isFigure: true }] : [...node.childNodes].flatMap(piecesIn);
}

/** The lines of CSV for some drawn rows. */
export const linesOf = (rows: Iterable<HTMLTableRowElement>): string =>
  Array.from(rows, ({ cells }) => `${Array.from(cells, (cell) => cellOf(piecesIn(cell))).join(',')}\r\n`).join('');
