import { min, type Quantity, type TradeId } from '@payapay/kernel';
import {
  type Decision,
  type Event,
  FEE_RECIPIENTS,
  type Fees,
  type FeeTerms,
  type Side,
  type TradeLeg,
} from '@payapay/messages';
import { closable, contractOf, feesOn, feesTimes, isOption, multiplierOf } from '@payapay/reference';
import { type Account, accountOf, accountsById } from '../state/accounts';
import { brokerCallMet, callMet } from '../calls/call-met';
import { type Figures, figuresOf } from '../state/figures';
import type { MarginState } from '../state';

export function* deposit(state: MarginState, account: Account, { amount, reference }: Event<'Deposit'>): Decision {
  yield { type: 'Deposited', account: account.id, amount, reference };
  const met = callMet(state, account);
  if (met) yield met;
}

/** G6: one side of a trade. T13: a mirror fills no order, and so is never covered. */
function legOf(state: MarginState, trade: Event<'Traded'>, side: Side, position: Quantity, fees: Fees): TradeLeg {
  const [account, id] = side === 'buy' ? [trade.buyer, trade.buyOrder] : [trade.seller, trade.sellOrder];
  const order = trade.kind === 'bust' ? undefined : id;
  const closed = min(trade.quantity, closable(position, side));
  const opened = trade.quantity - closed;
  const covered = side === 'sell' && opened > 0n && order !== undefined && state.orders.get(order)?.covered;
  return { account, order, opened, closed, fees, covered: covered ? true : undefined };
}

/** T13: the fees that were in force for a trade, whatever has been amended since. */
function feesPaidOn({ feeTerms }: Figures, trade: TradeId): FeeTerms {
  const number = Number(trade.slice(trade.lastIndexOf('-') + 1));
  return feeTerms.findLast(({ after }) => after < number)?.fees ?? {};
}

/** V2, O2 and T13. Then the calls of both sides are tested (M5), and those of their brokers (M9). */
export function* bookTrade(state: MarginState, trade: Event<'Traded'>): Decision {
  const { symbol, price, quantity, voids, lastPrice } = trade;
  const contract = contractOf(state.reference, symbol);
  const value = price * multiplierOf(contract) * quantity;
  const terms = voids === undefined ? contract.product.terms.fees : feesPaidOn(figuresOf(state, symbol), voids);
  const charged = feesOn(value, quantity, terms.trade, terms.perContract);
  const fees = trade.kind === 'bust' ? feesTimes(charged, -1n) : charged;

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
  };

  for (const account of [buyer, seller]) {
    const met = callMet(state, account);
    if (met) yield met;
    const brokerMet = brokerCallMet(state, account.broker);
    if (brokerMet) yield brokerMet;
  }
}

/** V2 and O2: the day's fees and premiums move at the day end. */
export function* postCharges(state: MarginState): Decision {
  for (const { id, broker, charges } of accountsById(state)) {
    if (!charges || (charges.premium === 0n && FEE_RECIPIENTS.every((recipient) => charges[recipient] === 0n)))
      continue;
    const fees = { broker: charges.broker, exchange: charges.exchange, regulator: charges.regulator };
    yield { type: 'ChargesPosted', account: id, broker: broker.id, premium: charges.premium, fees };
  }
}
