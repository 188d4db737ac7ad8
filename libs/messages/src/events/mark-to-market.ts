import type { AccountId, ContractId, JalaliDate, Price, Quantity, Rials, Timestamp, TradeId } from '@payapay/kernel';

export type PriceSource =
  'window30' | 'window60' | 'day' | 'lastVolume' | 'quotes' | 'theoretical' | 'carried' | 'committee';

/** The figures that a settlement price was worked out from. Which are present depends on its source. */
export interface PriceWorking {
  /** P1: the price is `total / contracts`, over the trades from `firstTrade` on, of which the first may count in part. */
  total?: bigint;
  contracts?: Quantity;
  firstTrade?: TradeId;
  /** P2. */
  bid?: Price;
  ask?: Price;
  /** P3: `theoretical` is `underlyingPrice` grown over `days` of `yearDays`, and held within the limits. */
  theoretical?: Price;
  underlyingPrice?: Price;
  days?: number;
  yearDays?: number;
}

export interface MarkToMarketEventFields {
  CommitteePriceSet: { symbol: ContractId; date: JalaliDate; price: Price };
  /** P. `volume` is the regular session's, and `openInterest` is before exercises and deliveries. */
  PriceFixed: {
    symbol: ContractId;
    price: Price;
    source: PriceSource;
    volume: Quantity;
    openInterest: Quantity;
    size: bigint;
    working: PriceWorking;
  };
  /**
   * V1, posted to the balance at once: size × (carried × (price − previous) + bought × price − cost), where `bought`
   * is the net quantity traded since the last mark and `cost` the sum of its ±quantity × trade price. Delivery writes
   * one too, for the futures that an exercise opens at the strike (O9).
   */
  VariationDue: {
    account: AccountId;
    symbol: ContractId;
    amount: Rials;
    size: bigint;
    price: Price;
    carried: Quantity;
    previous?: Price;
    bought: Quantity;
    cost: bigint;
  };
  /** P1 over the trades so far; without a price, they have all been voided. */
  LivePriced: { symbol: ContractId; price?: Price };
  /** M11: the latest `LivePriced` of each contract is current, and calls made on them fall due at `deadline`. */
  LivePricesStated: { deadline: Timestamp };
}
