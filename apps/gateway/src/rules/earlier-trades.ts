import { ensure } from '@payapay/kernel';
import { type Command, type Folds, matchingTexts, refused, type Refused } from '@payapay/messages';
import { contractOf } from '@payapay/reference';
import { brokerAfter } from './directory';
import { hasOwnIds, type Screening } from './screening';
import type { GatewayState } from './state';

/** A trade's id is its contract's symbol, a hyphen and this number. */
const numberOf = (trade: string): number => Number(trade.slice(trade.lastIndexOf('-') + 1));

/**
 * To a broker, a trade that an account made while it was at another (F4) is as unknown as one in which it had no part,
 * and gets the same words that matching has for that. The operator can still object for the account.
 */
export function earlierTradeRefusal(
  { state, caller }: Screening,
  { trade, account }: Command<'ObjectToTrade'>,
): Refused | undefined {
  if (caller.broker === undefined || !hasOwnIds(state)) return undefined;
  const marks = state.directory.tradesAfterMoves.get(trade.slice(0, trade.lastIndexOf('-')));
  const moves = marks?.findLast(({ first }) => first <= numberOf(trade))?.moves ?? 0;
  if (brokerAfter(state.directory, account, moves) === caller.broker) return undefined;
  return refused('unknownTrade', 'B2', matchingTexts.noVoidableTrade({ account, trade }));
}

export const earlierTradeFolds: Folds<GatewayState> = {
  Traded({ directory: { moves, tradesAfterMoves } }, { symbol, trade }) {
    if (moves === 0) return;
    const marks = ensure(tradesAfterMoves, symbol, () => []);
    if (marks.at(-1)?.moves !== moves) marks.push({ first: numberOf(trade), moves });
  },
  DayEnded({ directory: { tradesAfterMoves }, reference }) {
    for (const symbol of tradesAfterMoves.keys()) {
      if (contractOf(reference, symbol).expired) tradesAfterMoves.delete(symbol);
    }
  },
};
