import type { TradeId } from '@payapay/kernel';
import type { Book, MatchingState } from './state';
import { type Trade, tradeNumbered } from './tape';

const TRADE_ID = /^(.+)-([1-9]\d*)$/s;

/** Without a `book` there never was such a trade. With one but no `trade`, it is too old to be kept (T13). */
export function findTrade({ books }: MatchingState, id: TradeId): { book?: Book; trade?: Trade; isTodays?: boolean } {
  const [, symbol = '', digits = '0'] = TRADE_ID.exec(id) ?? [];
  const [book, number] = [books.get(symbol), Number(digits)];
  if (!book || number > book.tape.count) return {};
  return { book, trade: tradeNumbered(book.tape, number), isTodays: number > book.tape.beforeToday };
}
