import { min, type Quantity, type Rials, type TradeId } from '@payapay/kernel';
import {
  type Decision,
  type Event,
  type Fees,
  type FeeTerms,
  fillsOrders,
  isOffBook,
  paysFees,
  type Side,
  type TradeLeg,
} from '@payapay/messages';
import { closable, contractOf, feesOn, feesTimes, isOption, multiplierOf } from '@payapay/reference';
import { accountOf } from '../state/accounts';
import { brokerCallMet, callMet } from '../calls/call-met';
import { type Figures, figuresOf } from '../state/figures';
import { lapsesUntold } from '../positions/offers';
import type { MarginState } from '../state';
import { openOrder } from '../state/orders';
import { numberOf } from './fee-earner';

/**
 * One side of a trade: it closes what it can, and opens the rest (G6). A mirror or an off-book trade fills no order,
 * and so is never covered (T13, E1).
 */
function legOf(state: MarginState, trade: Event<'Traded'>, side: Side, position: Quantity, fees: Fees): TradeLeg {
  const [account, id] = side === 'buy' ? [trade.buyer, trade.buyOrder] : [trade.seller, trade.sellOrder];
  const order = fillsOrders(trade.kind) ? id : undefined;
  const closed = min(trade.quantity, closable(position, side));
  const opened = trade.quantity - closed;
  const covered = side === 'sell' && opened > 0n && order !== undefined && openOrder(state, order)?.covered;
  return { account, order, opened, closed, fees, covered: covered ? true : undefined };
}

/** T13: the fees that were in force for a trade, whatever has been amended since. */
function feesPaidOn({ feeTerms }: Figures, trade: TradeId): FeeTerms {
  const number = numberOf(trade);
  return feeTerms.findLast(({ after }) => after < number)?.fees ?? {};
}

/** What each side pays (V2). A mirror refunds its trade's fees (T13), and a trade that closes out a default is free (E1). */
function feesOf(state: MarginState, { symbol, quantity, kind, voids }: Event<'Traded'>, value: Rials): Fees {
  const under = (terms: FeeTerms): Fees => feesOn(value, quantity, terms, 'trade');
  if (voids !== undefined) return feesTimes(under(feesPaidOn(figuresOf(state, symbol), voids)), -1n);
  return under(paysFees(kind) ? contractOf(state.reference, symbol).product.terms.fees : {});
}

/**
 * Books a trade with its fees (V2) and, for an option, its premium (O2). Both are owed at the day end, and a mirror
 * trade refunds the fees (T13). 2 contracts of size 10 at 1,000 are worth 20,000, so a rate of 0.001 costs each side
 * 20.
 * The trade may then meet the call of either account (M5) or of its broker (M9).
 */
export function* bookTrade(state: MarginState, trade: Event<'Traded'>): Decision {
  const { symbol, price, quantity, kind, voids, lastPrice } = trade;
  const contract = contractOf(state.reference, symbol);
  const value = price * multiplierOf(contract) * quantity;
  const fees = feesOf(state, trade, value);

  const [buyer, seller] = [accountOf(state, trade.buyer), accountOf(state, trade.seller)];
  const buyerHolds = buyer.holdings.get(symbol)?.position ?? 0n;
  // In an auction an account can meet itself (T7). It buys first.
  const sellerHolds = seller === buyer ? buyerHolds + quantity : (seller.holdings.get(symbol)?.position ?? 0n);
  yield {
    type: 'TradeBooked',
    trade: trade.trade,
    symbol,
    price,
    quantity,
    buyer: legOf(state, trade, 'buy', buyerHolds, fees),
    seller: legOf(state, trade, 'sell', sellerHolds, fees),
    premium: isOption(contract) ? value : undefined,
    voids,
    lastPrice,
    offBook: isOffBook(kind) ? kind : undefined,
  };

  for (const account of [buyer, seller]) {
    const met = callMet(state, account);
    if (met) yield met;
    const brokerMet = brokerCallMet(state, account.broker);
    if (brokerMet) yield brokerMet;
  }
  if (state.lapsed.size > 0) yield* lapsesUntold(state);
}
