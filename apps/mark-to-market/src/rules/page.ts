import { type Moment, type Price, type Quantity, sumOf, type TradeId } from '@payapay/kernel';

/** A trade that counts in the settlement price, at the time that P1 goes by. */
export interface Print {
  trade: TradeId;
  at: Moment;
  price: Price;
  quantity: Quantity;
}

/** Neighbouring prints with their sums. It is never empty. */
export interface Page {
  /** A page that is not being added to has them packed, as the JSON of their rows, in a fifth of the memory. */
  prints: Print[] | string;
  /** The time of the first. */
  start: Moment;
  volume: Quantity;
  /** The sum of price × quantity. */
  total: bigint;
}

type Row = [trade: TradeId, afterStart: number, price: string, quantity: string];

export const pageOf = (prints: Print[]): Page => ({
  prints,
  start: (prints[0] as Print).at,
  volume: sumOf(prints, ({ quantity }) => quantity),
  total: sumOf(prints, ({ price, quantity }) => price * quantity),
});

export function packedPageOf(prints: Print[]): Page {
  const page = pageOf(prints);
  const rows = prints.map(({ trade, at, price, quantity }): Row => [trade, at - page.start, `${price}`, `${quantity}`]);
  page.prints = JSON.stringify(rows);
  return page;
}

export function printsIn({ prints, start }: Page): Print[] {
  if (typeof prints !== 'string') return prints;
  return (JSON.parse(prints) as Row[]).map(([trade, afterStart, price, quantity]) => {
    return { trade, at: start + afterStart, price: BigInt(price), quantity: BigInt(quantity) };
  });
}

export const hasPrint = ({ prints }: Page, trade: TradeId): boolean =>
  typeof prints === 'string'
    ? prints.includes(`[${JSON.stringify(trade)},`)
    : prints.some((print) => print.trade === trade);
