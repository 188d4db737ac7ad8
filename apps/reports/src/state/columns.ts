// Growing arrays of one kind of value, as plain data. A million objects cost several times their figures in memory, and
// the garbage collector must trace them all; a column costs only its cells. A cell that was never set holds zero.

const LEAST_CELLS = 64;
const lengthFor = (index: number): number => Math.max(LEAST_CELLS, 2 * index);

/** Whole numbers from 0 to 2^32 − 1. */
export interface Counts {
  cells: Uint32Array;
}

export const noCounts = (): Counts => ({ cells: new Uint32Array() });

export const countAt = ({ cells }: Counts, index: number): number => (index < cells.length ? (cells[index] ?? 0) : 0);

export function setCount(column: Counts, index: number, count: number): void {
  if (index >= column.cells.length) {
    const cells = new Uint32Array(lengthFor(index));
    cells.set(column.cells);
    column.cells = cells;
  }
  column.cells[index] = count;
}

/** Exact amounts of any size. One that 64 bits cannot hold is in `large`, and its cell says so. */
export interface Amounts {
  cells: BigInt64Array;
  large: Map<number, bigint>;
}

const IS_LARGE = -(2n ** 63n);
const MOST_IN_A_CELL = 2n ** 63n - 1n;

export const noAmounts = (): Amounts => ({ cells: new BigInt64Array(), large: new Map() });

export function amountAt({ cells, large }: Amounts, index: number): bigint {
  if (index >= cells.length) return 0n;
  const amount = cells[index] ?? 0n;
  return amount === IS_LARGE ? (large.get(index) ?? 0n) : amount;
}

export function setAmount(column: Amounts, index: number, amount: bigint): void {
  if (index >= column.cells.length) {
    if (amount === 0n) return;
    const cells = new BigInt64Array(lengthFor(index));
    cells.set(column.cells);
    column.cells = cells;
  }
  const fits = amount > IS_LARGE && amount <= MOST_IN_A_CELL;
  column.cells[index] = fits ? amount : IS_LARGE;
  if (!fits) column.large.set(index, amount);
}

export function addAmount(column: Amounts, index: number, amount: bigint): void {
  if (amount !== 0n) setAmount(column, index, amountAt(column, index) + amount);
}

/** Texts of which few differ, each held as its place in a list of them. */
export interface Words<Word extends string> extends Counts {
  words: Word[];
  codes: Map<Word, number>;
}

export const noWords = <Word extends string>(): Words<Word> => ({ ...noCounts(), words: [], codes: new Map() });

/** The cell must have been set. */
export const wordAt = <Word extends string>(column: Words<Word>, index: number): Word =>
  column.words[countAt(column, index)] as Word;

export function setWord<Word extends string>(column: Words<Word>, index: number, word: Word): void {
  let code = column.codes.get(word);
  if (code === undefined) column.codes.set(word, (code = column.words.push(word) - 1));
  setCount(column, index, code);
}
