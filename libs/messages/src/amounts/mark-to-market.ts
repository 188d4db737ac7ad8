import type { MarkToMarketEventFields } from '../events';
import { price } from './parts';
import { A, type ShapeOf } from './shape';

export const MARK_TO_MARKET_AMOUNTS: ShapeOf<MarkToMarketEventFields> = {
  CommitteePriceSet: price,
  PriceFixed: {
    price: A,
    volume: A,
    openInterest: A,
    size: A,
    working: { total: A, contracts: A, bid: A, ask: A, theoretical: A, underlyingPrice: A },
  },
  VariationDue: { amount: A, size: A, price: A, carried: A, previous: A, bought: A, cost: A },
  LivePriced: price,
};
