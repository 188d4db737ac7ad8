import type { Price } from '@payapay/kernel';
import { canBeVoided, type Decision, type Event, matchingTexts, refused, sharedTexts } from '@payapay/messages';
import { answerObjections } from './objections';
import { nextTradeId } from './outcomes';
import type { Book, MatchingState } from './state';
import { validTradesToday, type Tape, type Trade } from './tape';
import { findTrade } from './find-trade';

function lastPriceWithout(tape: Tape, voided: Trade): Price | undefined {
  for (const trade of validTradesToday(tape)) if (trade.trade !== voided.trade) return trade.price;
  return undefined;
}

const mirrorOf = (book: Book, trade: Trade): Event<'Traded'> => ({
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

/**
 * Voids a trade with its mirror: the same price and quantity, with buyer and seller exchanged (T13; IME 23, 24; TSE 24;
 * OPT 28). This upholds every open objection to the trade.
 */
export function bustTrade(state: MatchingState, { trade: id }: Event<'BustTrade'>): Decision {
  const { book, trade } = findTrade(state, id);
  if (!book) return [refused('unknownTrade', 'T13', sharedTexts.noTrade({ id }))];
  if (!trade) {
    const { symbol, expired } = book.contract;
    const text = expired ? matchingTexts.voidAfterExpiry : matchingTexts.voidTooLate;
    return [refused('tooLate', 'T13', text({ trade: id, symbol }))];
  }
  if (!canBeVoided(trade.kind)) {
    const text = trade.kind === 'bust' ? matchingTexts.mirrorNotVoidable : matchingTexts.closeOutNotVoidable;
    return [refused('notAllowed', 'T13', text({ trade: id }))];
  }
  if (book.tape.voided.has(id)) return [refused('duplicate', 'T13', matchingTexts.alreadyVoided({ trade: id }))];
  return [mirrorOf(book, trade), ...answerObjections(state, id)];
}
