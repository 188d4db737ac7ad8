import type { Price } from '@payapay/kernel';
import { type Decision, type Event, refused } from '@payapay/messages';
import { answerObjections } from './objections';
import { nextTradeId } from './outcomes';
import type { Book, MatchingState } from './state';
import { standingToday, type Tape, type Trade } from './tape';
import { findTrade } from './trades';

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

/** T13 (IME 23, 24; TSE 24; OPT 28). */
export function bustTrade(state: MatchingState, { trade: id }: Event<'BustTrade'>): Decision {
  const { book, trade } = findTrade(state, id);
  if (!book) return [refused('unknownTrade', 'T13', `There is no trade ${id}`)];
  if (!trade) {
    const { symbol, expired } = book.contract;
    const since = expired ? 'has had its last day end' : 'has had two day ends, or been adjusted, since';
    return [refused('tooLate', 'T13', `${id} can no longer be voided: ${symbol} ${since}`)];
  }
  if (trade.kind === 'bust') return [refused('notAllowed', 'T13', `${id} is a mirror trade, which cannot be voided`)];
  if (book.tape.voided.has(id)) return [refused('duplicate', 'T13', `${id} has already been voided`)];
  return [mirrorOf(book, trade), ...answerObjections(state, id)];
}
