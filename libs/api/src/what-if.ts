import type {
  AccountId,
  AssetId,
  BrokerId,
  ContractId,
  Price,
  ProductId,
  Quantity,
  Rate,
  Rials,
} from '@payapay/kernel';
import type { MarginPolicy, Refusal, Side, Status } from '@payapay/messages';

/** A trade or an order that is only supposed. */
export interface Supposed {
  symbol: ContractId;
  side: Side;
  quantity: Quantity;
  /** Without one, a position is taken at the last trade price, and an order is a market order. */
  price?: Price;
  covered?: boolean;
}

/** Applied in this order, to a copy of `account` or else to an empty account. */
export interface WhatIfQuestion {
  account?: AccountId;
  /** Without an account: whose add-on counts (M4). */
  broker?: BrokerId;
  deposit?: Rials;
  /** They stand in for the last trade prices, and for the day end's settlement prices. */
  prices?: { symbol: ContractId; price: Price }[];
  assetPrices?: { asset: AssetId; price: Price }[];
  /** Each is a trade made now, with its fees and premium. */
  positions?: Supposed[];
  orders?: Supposed[];
}

/** One contract's part in R4 (`long`, `short`, `premium`), in R5 (`gain`) and in M2 (`required`). */
export interface ContractStep {
  symbol: ContractId;
  product: ProductId;
  position: Quantity;
  lastPrice?: Price;
  long: Rials;
  short: Rials;
  premium: Rials;
  gain: Rials;
  /** The price at which M2 counts its lots. */
  marginPrice?: Price;
  required: Rials;
}

/** A product's sides in R4, their combined `margin`, and its levels in M2. */
export interface ProductStep {
  product: ProductId;
  offset: MarginPolicy['offset'];
  long: Rials;
  short: Rials;
  margin: Rials;
  required: Rials;
  minimum: Rials;
}

/** An order counts in all that follows it, even if the checks on its account would refuse it. */
export interface OrderStep extends Supposed {
  /** With this order and those before it. */
  exposure: Rials;
  refusal?: Refusal;
}

/** What a day end at given prices would make of an account, before any exercise or delivery. */
export interface DayEndOutlook {
  variation: Rials;
  premium: Rials;
  fees: Rials;
  /** M8: the deficit that the broker would cover. */
  covered: Rials;
  balance: Rials;
  required: Rials;
  minimum: Rials;
  addOn: Rials;
  status: Status;
  call: Rials;
}

/** The nearest prices of a contract or an asset at which the day end would call, if nothing else moved. */
export interface CallPrice {
  symbol?: ContractId;
  asset?: AssetId;
  price: Price;
  below?: Price;
  above?: Price;
}

export interface WhatIfAnswer {
  contracts: ContractStep[];
  products: ProductStep[];
  orders: OrderStep[];
  /** R4: `total` = `margin` + `addOn` + `premium`. */
  exposure: { margin: Rials; addOn: Rials; premium: Rials; total: Rials };
  /** R5: `usable` = `balance` − `fees` − `loss` − `premium`. */
  funds: { balance: Rials; fees: Rials; loss: Rials; premium: Rials; usable: Rials };
  required: Rials;
  minimum: Rials;
  dayEnd: DayEndOutlook;
  /** None if the day end would call at the given prices already. */
  callPrices: CallPrice[];
}

/** Every future and every asset, or those of one `asset`, moves down and up by a share of its last price. */
export interface PriceMoveQuestion {
  share: Rate;
  asset?: AssetId;
  /** Only this broker's accounts. */
  broker?: BrokerId;
  offset: number;
  limit: number;
}

export interface MovedAccount extends DayEndOutlook {
  account: AccountId;
  broker: BrokerId;
}

export interface PriceMoveOutcome {
  /** How many accounts would be at risk, and how many called. */
  atRisk: number;
  called: number;
  /** The sum of the calls, and of what balances would fall below zero before M8. */
  calls: Rials;
  deficits: Rials;
  /** A page of the called accounts, by the deficit covered plus the call, the largest first. */
  worst: MovedAccount[];
}

export interface PriceMoveAnswer {
  down: PriceMoveOutcome;
  up: PriceMoveOutcome;
}
