import { type Moment, momentOn, timestampOf } from '@payapay/kernel';
import { type Decision, type Event, matchingTexts, NO_ORDER, refused, type Refused } from '@payapay/messages';
import {
  type Contract,
  dayEndOn,
  needsDiscovery,
  type Reference,
  referencePrice,
  tradingSession,
} from '@payapay/reference';
import { nextTradeId } from './outcomes';
import { type Book, bookOf, type MatchingState } from './state';

type Agreed = Pick<Event<'Traded'>, 'symbol' | 'price' | 'quantity' | 'buyer' | 'seller' | 'kind'>;

/** An off-book trade has the next number of its contract and no orders, and triggers no stop (E1). */
const offBookTrade = (
  state: MatchingState,
  { symbol, price, quantity, buyer, seller, kind }: Agreed,
): Event<'Traded'> => ({
  type: 'Traded',
  trade: nextTradeId(bookOf(state, symbol)),
  symbol,
  price,
  quantity,
  buyOrder: NO_ORDER,
  sellOrder: NO_ORDER,
  buyer,
  seller,
  kind,
});

/** Numbers a trade of a portfolio's auction or of a tear-up (F5). Margin has checked it, so it is never refused. */
export const numberTrade = (state: MatchingState, asked: Event<'OffBookTradeAsked'>): Decision => [
  offBookTrade(state, asked),
];

/** A venue's trade is taken from the start of a trading day's session until its day end, but not before discovery (E2). */
function timeRefusal(reference: Reference, contract: Contract, now: Moment): Refused | undefined {
  const { symbol } = contract;
  const session = tradingSession(reference, contract);
  if (!session || now < session.start || now >= (dayEndOn(reference, reference.today) ?? now)) {
    return refused('wrongPhase', 'E2', matchingTexts.registrationOutOfTime({ symbol, now: timestampOf(now) }));
  }
  if (needsDiscovery(contract)) return refused('wrongPhase', 'E2', matchingTexts.awaitsDiscovery({ symbol }));
  return undefined;
}

/**
 * A block sets no price (E1). In a contract that has none, its position could be neither marked nor margined, and would
 * be delivered at 0.
 */
function blockRefusal({ contract, tape }: Book): Refused | undefined {
  if ((tape.lastPrice ?? referencePrice(contract)) !== undefined) return undefined;
  return refused('wrongPhase', 'E2', matchingTexts.blockWithoutPrice({ symbol: contract.symbol }));
}

/**
 * Records a trade that was matched elsewhere (E2). It has happened, so funds, limits, the tick, halts and the standing
 * of its accounts and their brokers are not asked about. The gateway has refused a venue's id that was used before.
 */
export function registerTrade(state: MatchingState, command: Event<'RegisterTrade'>, now: Moment): Decision {
  const { reference } = state;
  const { venueTrade, symbol, price, quantity, buyer, seller, tradedAt, block } = command;
  const book = bookOf(state, symbol);
  const untimely = timeRefusal(reference, book.contract, now) ?? (block ? blockRefusal(book) : undefined);
  if (untimely) return [untimely];
  if (buyer === seller) return [refused('notAllowed', 'E2', matchingTexts.bothSides({ account: buyer }))];
  if (tradedAt !== undefined && momentOn(reference.today, tradedAt) > now) {
    return [refused('notAllowed', 'E2', matchingTexts.notYetTraded({ tradedAt, now: timestampOf(now) }))];
  }
  const kind = block ? 'block' : 'external';
  return [{ ...offBookTrade(state, { symbol, price, quantity, buyer, seller, kind }), venueTrade, tradedAt }];
}
