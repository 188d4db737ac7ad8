import type { OpenPosition } from '@payapay/api';
import { choiceCell, countCell, FIGURE_HEADINGS, HEADINGS, idCell, type Layout, RECORD_STATUS } from '@payapay/import';
import { type AccountId, compareIds, type ContractId, ensure, figures, foldId, type Quantity } from '@payapay/kernel';
import type { Direction } from '@payapay/messages';
import { Malformed } from '@payapay/schema';

export interface PositionLine extends OpenPosition {
  row: number;
}

export interface PositionDifference {
  account: AccountId;
  symbol: ContractId;
  /** The row that states it, if any does. */
  row?: number;
  inFile: Quantity;
  inMarket: Quantity;
}

const keyOf = ({ account, symbol }: Omit<OpenPosition, 'position'>): string =>
  JSON.stringify([foldId(account), foldId(symbol)]);

/** A signed position, or a count beside its side. Each account and symbol has one row, so a layout reads one file. */
export function positionsLayout(): Layout<OpenPosition & { side?: Direction }, PositionLine> {
  const rows = new Map<string, number>();
  return {
    columns: {
      account: { names: HEADINGS.account, read: idCell, needs: 'values' },
      symbol: { names: HEADINGS.symbol, read: idCell, needs: 'values' },
      position: {
        names: FIGURE_HEADINGS.position,
        read: countCell,
        isCount: true,
        needs: 'values',
      },
      side: {
        names: [
          ...HEADINGS.side,
          'نوع موقعیت',
          'direction',
          'long/short',
          'l/s',
          'b/s',
          'position type',
          'position side',
        ],
        toldBy: /^(long|short|buy|sell|خرید|فروش)$/,
        read: choiceCell({ long: ['buy', 'b', 'l', 'خرید'], short: ['sell', 's', 'فروش'] }),
      },
    },
    qualifiers: { status: RECORD_STATUS },
    build({ account, symbol, position, side }, row) {
      if (side === 'long' && position < 0n) throw new Malformed('position', 'is negative, but its side is long');
      const first = ensure(rows, keyOf({ account, symbol }), () => row);
      if (first !== row)
        throw new Malformed('symbol', `is on row ${first} too for this account; give one net position`);
      return { row, account, symbol, position: side === 'short' && position > 0n ? -position : position };
    },
  };
}

/** Differences come by account and symbol. A position of 0 is the same as none. */
export function reconcilePositions(
  lines: readonly PositionLine[],
  market: readonly OpenPosition[],
): { matched: number; differences: PositionDifference[] } {
  const pairs = new Map<string, PositionDifference>();
  for (const { account, symbol, position } of market) {
    pairs.set(keyOf({ account, symbol }), { account, symbol, inFile: 0n, inMarket: position });
  }
  for (const { account, symbol, position, row } of lines) {
    const pair = ensure(pairs, keyOf({ account, symbol }), () => ({ account, symbol, inFile: 0n, inMarket: 0n }));
    Object.assign(pair, { row, inFile: position });
  }
  const differences = [...pairs.values()]
    .filter(({ inFile, inMarket }) => inFile !== inMarket)
    .sort((a, b) => compareIds(a.account, b.account) || compareIds(a.symbol, b.symbol));
  return { matched: lines.length - differences.filter(({ row }) => row !== undefined).length, differences };
}

const sized = (position: Quantity): string =>
  position === 0n ? 'none' : position > 0n ? figures`${position} long` : figures`${-position} short`;

export function describePositionDifference({ account, symbol, row, inFile, inMarket }: PositionDifference): string {
  const where = `account ${account}, ${symbol}`;
  if (row === undefined) return `Only in the market: ${where}, ${sized(inMarket)}`;
  if (inMarket === 0n) return `Only in the file: row ${row}, ${where}, ${sized(inFile)}`;
  return `Positions differ: row ${row}, ${where}, ${sized(inFile)}; the market has ${sized(inMarket)}`;
}
