import type { Price } from '@payapay/kernel';
import { type Decision, type Event, refused } from '@payapay/messages';
import { nextTradeId } from './outcomes';
import type { Book, MatchingState } from './state';
import { standingToday, type Tape, type Trade, tradeNumbered } from './tape';

const TRADE_ID = /^(.+)-([1-9]\d*)$/s;

function lastPriceWithout(tape: Tape, voided: Trade): Price | undefined {
  for (const { trade } of standingToday(tape)) if (trade.trade !== voided.trade) return trade.price;
  return undefined;
}

const mirrorOf = (book: Book, trade: Trade): Trade => ({
  type: 'Traded',
  trade: nextTradeId(book),
  symbol: trade.symbol,
  price: trade.price,
  quantity: trade.quantity,
  buyOrder: trade.sellOrder,
  sellOrder: trade.buyOrder,
  buyer: trade.seller,
  seller: trade.buyer,
  kind: 'bust',
  voids: trade.trade,
  lastPrice: lastPriceWithout(book.tape, trade),
});

/** T13 (IME 23, 24; TSE 24; OPT 28). A trade whose number has been given, but which is no longer kept, is too old. */
export function bustTrade(state: MatchingState, { trade: id }: Event<'BustTrade'>): Decision {
  const [, symbol = '', number = '0'] = TRADE_ID.exec(id) ?? [];
  const book = state.books.get(symbol);
  if (!book || Number(number) > book.tape.count) return [refused('unknownTrade', 'T13', `There is no trade ${id}`)];
  const trade = tradeNumbered(book.tape, Number(number));
  if (!trade) {
    const since = book.contract.expired ? 'has had its last day end' : 'has had two day ends, or been adjusted, since';
    return [refused('tooLate', 'T13', `${id} can no longer be voided: ${symbol} ${since}`)];
  }
  if (trade.kind === 'bust') return [refused('notAllowed', 'T13', `${id} is a mirror trade, which cannot be voided`)];
  if (book.tape.voided.has(id)) return [refused('duplicate', 'T13', `${id} has already been voided`)];
  return [mirrorOf(book, trade)];
}
