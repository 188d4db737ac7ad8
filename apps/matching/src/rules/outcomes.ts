import type { Price, Quantity, TradeId } from '@payapay/kernel';
import type { Event, OrderEnding, TradeKind } from '@payapay/messages';
import { checkTrade } from './invariants';
import type { Book, Order } from './state';
import { tradeIdOf } from './tape';

const EXPIRIES: ReadonlySet<OrderEnding> = new Set(['validity', 'lastDay', 'roundEnded']);

/** T4: an order has expired when its validity, its contract or its round ends, and is otherwise cancelled. */
export const ended = (order: Order, why: OrderEnding): Event<'OrderEnded'> => ({
  type: 'OrderEnded',
  order: order.id,
  account: order.account,
  symbol: order.book.contract.symbol,
  status: EXPIRIES.has(why) ? 'expired' : 'cancelled',
  filled: order.quantity - order.unfilled,
  unfilled: order.unfilled,
  why,
});

export const nextTradeId = ({ tape }: Book): TradeId => tradeIdOf(tape, tape.count + 1);

/** A trade between two orders of opposite sides, for as much as both have left. */
export function traded(one: Order, other: Order, price: Price, kind: TradeKind): Event<'Traded'> {
  const buy = one.side === 'buy' ? one : other;
  const sell = one.side === 'buy' ? other : one;
  checkTrade(buy, sell, price);
  const quantity: Quantity = buy.unfilled < sell.unfilled ? buy.unfilled : sell.unfilled;
  return {
    type: 'Traded',
    trade: nextTradeId(buy.book),
    symbol: buy.book.contract.symbol,
    price,
    quantity,
    buyOrder: buy.id,
    sellOrder: sell.id,
    buyer: buy.account,
    seller: sell.account,
    kind,
  };
}
