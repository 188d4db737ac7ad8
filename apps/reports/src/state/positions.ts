import { compareIds, type ContractId, type Quantity } from '@payapay/kernel';
import type { PositionLine } from '@payapay/topics';
import {
  addAmount,
  amountAt,
  type Amounts,
  countAt,
  type Counts,
  noAmounts,
  noCounts,
  noWords,
  setCount,
  setWord,
  wordAt,
  type Words,
} from './columns';

/** Every account's positions, in columns. Their lines count from 1, and each account's form a chain. */
export interface Positions {
  lines: number;
  /** By an account's place: its newest line, or 0. */
  newest: Counts;
  /** The rest are by line. This is the same account's line before it, or 0. */
  earlier: Counts;
  symbol: Words<ContractId>;
  position: Amounts;
  opened: Amounts;
  closed: Amounts;
}

export const noPositions = (): Positions => ({
  lines: 0,
  newest: noCounts(),
  earlier: noCounts(),
  symbol: noWords(),
  position: noAmounts(),
  opened: noAmounts(),
  closed: noAmounts(),
});

function addLine(positions: Positions, place: number, symbol: ContractId): number {
  const line = ++positions.lines;
  setCount(positions.earlier, line, countAt(positions.newest, place));
  setCount(positions.newest, place, line);
  setWord(positions.symbol, line, symbol);
  return line;
}

/** 0 if the account has none in the contract. */
function lineOf(positions: Positions, place: number, symbol: ContractId): number {
  const code = positions.symbol.codes.get(symbol);
  let line = countAt(positions.newest, place);
  while (line > 0 && countAt(positions.symbol, line) !== code) line = countAt(positions.earlier, line);
  return line;
}

export const positionIn = (positions: Positions, place: number, symbol: ContractId): Quantity =>
  amountAt(positions.position, lineOf(positions, place, symbol));

/** Adds each of a change's figures to an account's line. */
export function addToPosition(positions: Positions, place: number, change: PositionLine): void {
  const line = lineOf(positions, place, change.symbol) || addLine(positions, place, change.symbol);
  addAmount(positions.position, line, change.position);
  addAmount(positions.opened, line, change.opened);
  addAmount(positions.closed, line, change.closed);
}

/** What an account holds or has traded today, by symbol. */
export function positionsAt(positions: Positions, place: number): PositionLine[] {
  const found: PositionLine[] = [];
  for (let line = countAt(positions.newest, place); line > 0; line = countAt(positions.earlier, line)) {
    const position = amountAt(positions.position, line);
    const opened = amountAt(positions.opened, line);
    const closed = amountAt(positions.closed, line);
    if (position !== 0n || opened !== 0n || closed !== 0n)
      found.push({ symbol: wordAt(positions.symbol, line), position, opened, closed });
  }
  return found.length > 1 ? found.sort((a, b) => compareIds(a.symbol, b.symbol)) : found;
}

/** The positions with which the next day starts: those that are held, with nothing opened or closed. */
export function carriedOver(positions: Positions): Positions {
  const carried = noPositions();
  for (let place = 0; place < positions.newest.cells.length; place++) {
    for (let line = countAt(positions.newest, place); line > 0; line = countAt(positions.earlier, line)) {
      const position = amountAt(positions.position, line);
      if (position !== 0n)
        addAmount(carried.position, addLine(carried, place, wordAt(positions.symbol, line)), position);
    }
  }
  return carried;
}
