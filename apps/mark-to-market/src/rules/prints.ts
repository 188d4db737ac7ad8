import type { Moment, Price, Quantity, TradeId } from '@payapay/kernel';

/** A trade with the day's running totals up to and including it, so that any average takes two look-ups. */
export interface Print {
  trade: TradeId;
  at: Moment;
  price: Price;
  volume: Quantity;
  /** The sum of price × quantity. */
  total: bigint;
}

export const volumeOf = (prints: readonly Print[]): Quantity => prints.at(-1)?.volume ?? 0n;

export function addPrint(prints: Print[], trade: TradeId, at: Moment, price: Price, quantity: Quantity): void {
  const last = prints.at(-1);
  prints.push({
    trade,
    at,
    price,
    volume: (last?.volume ?? 0n) + quantity,
    total: (last?.total ?? 0n) + price * quantity,
  });
}

/**
 * Takes a voided trade out of the averages (T13). One of an earlier day, or outside the regular session, is in none.
 */
export function voidPrint(prints: Print[], trade: TradeId, price: Price, quantity: Quantity): void {
  const index = prints.findLastIndex((print) => print.trade === trade);
  if (index < 0) return;
  prints.splice(index, 1);
  for (const later of prints.slice(index)) {
    later.volume -= quantity;
    later.total -= price * quantity;
  }
}
