import { max, min, positive, type Price, type Quantity, type Rials } from '@payapay/kernel';
import type { Side } from '@payapay/messages';
import { closable, isOption, multiplierOf, openLots } from '@payapay/reference';
import { CACHE } from '../state/cache';
import { type Figures, floorPrice, lastTradePrice, marginFollowsTrades, marketPrice } from '../state/figures';
import { initialMargin, settledMargin } from '../figures/per-contract';
import { mostTallyMargin, tallyMargin } from '../figures/tally';
import type { OpenOrder, ProposedOrder } from '../state/orders';
import { countedOrders, nextToLeaveOut } from '../positions/order-queue';
import { settledQuantity } from '../positions/lots';
import {
  directionOf,
  heldDirection,
  type Holding,
  isMargined,
  isTodays,
  queueOf,
  type Sides,
} from '../state/positions';
import type { MarginState } from '../state';
import { holdingDistance } from './distance';

/**
 * One holding's part in the exposure (R4) and the funds (R5): each side's margin, its open buys' premium, today's gain.
 */
export interface HoldingValuation extends Sides {
  premium: Rials;
  gain: Rials;
  /** What it would lose of that gain, or beyond it, at the reference price (H4). */
  distance: Rials;
}

/** It holds until the holding changes, the state's revision rises, or the contract trades at another price. */
export interface CachedHoldingValuation extends HoldingValuation {
  revision: number;
  lastPrice: Price | undefined;
}

const todaysLots = (holding: Holding): { price: Price; quantity: Quantity }[] =>
  openLots(holding)
    .filter((lot) => isTodays(holding, lot))
    .map(({ price, quantity, covered }) => ({ price, quantity: quantity - covered }));

/** R4: lots from earlier days count at the last settlement price, and today's at their trade price. */
function lotsExposure(state: MarginState, holding: Holding, marginOf: typeof tallyMargin): Rials {
  const { figures, today } = holding;
  const quantity = settledQuantity(holding);
  const settled = quantity === 0n ? 0n : quantity * settledMargin(state, figures);
  if (!today) return settled;
  return settled + marginOf(state, figures, today.lots, floorPrice(figures), () => todaysLots(holding));
}

const floorFor = (figures: Figures, side: Side): Price => (side === 'sell' ? floorPrice(figures) : 0n);

function sideExposure(state: MarginState, holding: Holding, side: Side, marginOf: typeof tallyMargin): Rials {
  const { contract, figures, position } = holding;
  const direction = directionOf(side);
  if (!isMargined(contract, direction)) return 0n;
  const lots = position !== 0n && heldDirection(holding) === direction ? lotsExposure(state, holding, marginOf) : 0n;
  const queue = queueOf(holding, side);
  if (!queue) return lots;
  return lots + marginOf(state, figures, queue.counted, floorFor(figures, side), () => countedOrders(queue));
}

/** O2: the premium of every open buy, closing or not. */
function premiumOfBuys({ contract, figures, buys }: Holding): Rials {
  if (!buys || !isOption(contract)) return 0n;
  return (buys.bid + buys.bidAtMarket * (marketPrice(figures) ?? 0n)) * multiplierOf(contract);
}

/**
 * What a holding of futures has gained since it was last marked, at a price (V1). With size 10, 2 contracts carried
 * from 1,000 and 1 bought today at 1,020 have gained 10 × (2 × 10 − 10) = 100 at 1,010.
 */
export function gainAt({ contract, position, today }: Holding, price: Price | undefined): Rials {
  if (price === undefined || isOption(contract)) return 0n;
  const moved = price - (contract.settlementPrice ?? price);
  if (!today) return position === 0n ? 0n : contract.size * position * moved;
  return contract.size * ((position - today.bought) * moved + today.bought * price - today.cost);
}

/** A holding's part in its account's exposure and funds. Every order asks for it, and it seldom changes in between. */
export function valueHolding(state: MarginState, holding: Holding): Readonly<HoldingValuation> {
  const { figures } = holding;
  const cached = holding[CACHE]?.revision === state.revision ? holding[CACHE] : undefined;
  if (cached && cached.lastPrice === figures.lastPrice) return cached;
  // The last trade price has moved. That changes the gain, but most contracts' margins do not follow it.
  const margins = marginFollowsTrades(figures) ? undefined : cached;
  const gain = gainAt(holding, lastTradePrice(figures));
  const valuation = {
    revision: state.revision,
    lastPrice: figures.lastPrice,
    long: margins?.long ?? sideExposure(state, holding, 'buy', tallyMargin),
    short: margins?.short ?? sideExposure(state, holding, 'sell', tallyMargin),
    premium: margins?.premium ?? premiumOfBuys(holding),
    gain,
    distance: holdingDistance(state, holding, gain),
  };
  holding[CACHE] = valuation;
  return valuation;
}

/** The same, but that its margins may be too high. */
export function valueHoldingAtMost(state: MarginState, holding: Holding): Readonly<HoldingValuation> {
  const gain = gainAt(holding, lastTradePrice(holding.figures));
  return {
    long: sideExposure(state, holding, 'buy', mostTallyMargin),
    short: sideExposure(state, holding, 'sell', mostTallyMargin),
    premium: premiumOfBuys(holding),
    gain,
    distance: holdingDistance(state, holding, gain),
  };
}

/** R4: the margin of some contracts of an order. */
function orderMargin(
  state: MarginState,
  { figures }: Holding,
  order: ProposedOrder | OpenOrder,
  quantity: Quantity,
): Rials {
  if (quantity === 0n || order.covered) return 0n;
  const price = order.price === undefined ? marketPrice(figures) : max(order.price, floorFor(figures, order.side));
  return quantity * initialMargin(state, figures, price);
}

/**
 * By how much an order would change the margin of its side (R4). It joins at the back, so it is left out only for the
 * part of the position that older orders would not close. If it replaces an order that was left out, the orders behind
 * that one are left out first.
 */
export function addedMargin(state: MarginState, holding: Holding, order: ProposedOrder): Rials {
  const { side, replaces } = order;
  if (!isMargined(holding.contract, directionOf(side))) return 0n;
  const queue = queueOf(holding, side);
  let spare = closable(holding.position, side) - (queue?.leftOut ?? 0n);
  let released = 0n;
  if (queue && replaces) {
    spare += replaces.leftOut;
    released += orderMargin(state, holding, replaces, replaces.open - replaces.leftOut);
    for (const next of spare > 0n ? nextToLeaveOut(queue) : []) {
      const leftOut = next === replaces ? 0n : min(spare, next.open - next.leftOut);
      released += orderMargin(state, holding, next, leftOut);
      spare -= leftOut;
      if (spare === 0n) break;
    }
  }
  return orderMargin(state, holding, order, positive(order.open - spare)) - released;
}

/** O2: by how much an order would change the premium of its account's open buys. */
export function addedPremium({ contract, figures }: Holding, order: ProposedOrder): Rials {
  if (order.side !== 'buy' || !isOption(contract)) return 0n;
  const bid = ({ open, price }: ProposedOrder | OpenOrder): bigint => open * (price ?? marketPrice(figures) ?? 0n);
  return (bid(order) - (order.replaces ? bid(order.replaces) : 0n)) * multiplierOf(contract);
}
