import type { MatchingEventFields } from '../events';
import { grounds, order, price, priceLimits, priced } from './parts';
import { A, type ShapeOf } from './shape';

export const MATCHING_AMOUNTS: ShapeOf<MatchingEventFields> = {
  OrderAccepted: { ...order, forced: grounds },
  OrderAmended: { ...priced, filled: A },
  AmendmentReturned: priced,
  OrderEnded: { filled: A, unfilled: A },
  Traded: { ...priced, lastPrice: A },
  PhaseChanged: { round: { limits: priceLimits } },
  SessionClosed: { bid: A, ask: A },
  DiscoveryEnded: price,
  LimitsSet: { limits: priceLimits },
  AuctionIndicated: priced,
};
