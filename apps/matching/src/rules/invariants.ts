import { invariant, type Price } from '@payapay/kernel';
import { isWithin } from '@payapay/reference';
import { bestOf } from './ladder';
import type { Book, Order } from './state';

/** Whether the best bid is at or above the best ask, so that the two could trade. */
export function isCrossed({ bids, asks }: Book): boolean {
  const bid = bestOf(bids);
  const ask = bestOf(asks);
  return bid !== undefined && ask !== undefined && bid.price >= ask.price;
}

/** An auction trades as much as any price allows (T7), so it leaves no bid that reaches an ask. */
export function checkAfterAuction(book: Book): void {
  invariant(!isCrossed(book), 'an auction leaves its book uncrossed');
}

/**
 * In continuous trading only an order that arrives, is repriced or returns from parking can cross the book, and each
 * is matched at once (T6). So the book is uncrossed after every match.
 */
export function checkAfterMatch(book: Book): void {
  invariant(!isCrossed(book), 'a continuous book is never crossed');
}

const isOpen = ({ unfilled, quantity }: Order): boolean => unfilled > 0n && unfilled <= quantity;

/** A trade is between two open orders, at a price that both accept, within the limits in force (T2, M7). */
export function checkTrade(buy: Order, sell: Order, price: Price): void {
  const { round, limits } = buy.book.contract;
  invariant(isOpen(buy) && isOpen(sell), "a trade is within its orders' open quantities");
  invariant(price <= (buy.price ?? price) && price >= (sell.price ?? price), "a trade is within its orders' prices");
  invariant(isWithin(round ? round.limits : limits, price), 'a trade is within the price limits');
}
