import type { AccountId, ContractId, OrderId, Price, Quantity, Rate, Rials, Timestamp, TradeId } from '@payapay/kernel';
import type { OrderTerms } from '../commands';
import type { PriceLimits, Side } from '../terms';

/**
 * `call` collects orders for an auction: before the open, for discovery, after a halt, before the close or in an
 * extension. `closing` is T1's period of repricing. A halt is apart from the phase.
 */
export type Phase = 'closed' | 'call' | 'continuous' | 'closing' | 'compensatory';

export type TradeKind = 'auction' | 'continuous' | 'extension' | 'compensatory' | 'bust';

/** M7: one of the four rounds in which the forced orders of one side are offered. */
export interface CompensatoryRound {
  side: Side;
  number: number;
  limits?: PriceLimits;
}

/** Why the exchange closes an account's contracts, with the figures that it went by. */
export interface Grounds {
  cause: 'marginCall' | 'frozen' | 'positionLimit' | 'emergency' | 'request';
  message: string;
  usable?: Rials;
  /** The requirement, with the broker's add-on. */
  required?: Rials;
  limit?: Quantity;
}

/** Why margin has an account's orders cancelled. */
export type Revocation = Grounds['cause'] | 'requested' | 'brokerSuspended' | 'transfer';

export type OrderEnding =
  | 'amendedAway'
  | 'unmatched'
  | 'selfTrade'
  | 'outsideLimits'
  | 'validity'
  | 'lastDay'
  | 'roundEnded'
  | 'corporateAction'
  | 'delisted'
  | Revocation;

export interface MatchingEventFields {
  /**
   * `forced` marks the exchange's own orders, and `compensatory` those of M7's book. An order with `priority` goes
   * ahead of others at its price (M12).
   */
  OrderAccepted: OrderTerms & { forced?: Grounds; compensatory?: boolean; priority?: boolean };
  /** `quantity` is the new total, fills included (T8). */
  OrderAmended: {
    order: OrderId;
    account: AccountId;
    symbol: ContractId;
    quantity: Quantity;
    filled: Quantity;
    price?: Price;
    keepsPlace: boolean;
  };
  /** The order traded after margin had checked its amendment, so margin must check that again. */
  AmendmentReturned: { order: OrderId; price?: Price; quantity?: Quantity };
  /** An order ends unfilled. One that fills has no such event: its trades tell. */
  OrderEnded: {
    order: OrderId;
    account: AccountId;
    symbol: ContractId;
    status: 'cancelled' | 'expired';
    filled: Quantity;
    unfilled: Quantity;
    why: OrderEnding;
  };
  /** T5. */
  StopTriggered: { order: OrderId };
  StopEntered: { order: OrderId };
  /** T10. */
  OrderParked: { order: OrderId };
  OrderUnparked: { order: OrderId };
  /**
   * `trade` is `SYMBOL-N`. A mirror (T13) has the kind `bust`, names the trade it `voids`, and gives the `lastPrice`
   * that is left today, if any (T6). After any other trade the last price is its own.
   */
  Traded: {
    trade: TradeId;
    symbol: ContractId;
    price: Price;
    quantity: Quantity;
    buyOrder: OrderId;
    sellOrder: OrderId;
    buyer: AccountId;
    seller: AccountId;
    kind: TradeKind;
    voids?: TradeId;
    lastPrice?: Price;
  };

  /** `round` is set in the phase `compensatory`, and `auctionAt` in `call`. */
  PhaseChanged: { symbol: ContractId; phase: Phase; round?: CompensatoryRound; auctionAt?: Timestamp };
  /** The regular session is over. The best unparked quotes are P2's; `halted` decides D8 and O10. */
  SessionClosed: { symbol: ContractId; bid?: Price; ask?: Price; halted: boolean };
  /** T3: the price is the reference for the rest of the day. Without one, the contract is closed for the day. */
  DiscoveryEnded: { symbol: ContractId; price?: Price };
  /** T2: the band of `SetBand`; without one, the product's holds again. */
  BandSet: { symbol: ContractId; band?: Rate };
  /** The limits in force from now on; at a day end, tomorrow's. */
  LimitsSet: { symbol: ContractId; limits?: PriceLimits };
  /** One that is halted only `withMarket` is resumed with it. */
  Halted: { symbol: ContractId; withMarket?: boolean };
  /** T11: `auctionAt` is when it reopens, if it is resumed during a session. */
  Resumed: { symbol: ContractId; auctionAt?: Timestamp };
  /** T12. */
  SessionExtended: { symbol: ContractId; queued: Side[] };
  /** At close+60: the day's trading is over, and T2's band holds again. */
  ExtensionEnded: { symbol: ContractId };
  /** What an auction would give now; without a price, nothing would trade. */
  AuctionIndicated: { symbol: ContractId; price?: Price; quantity: Quantity };
}
