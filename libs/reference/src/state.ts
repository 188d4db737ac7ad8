import {
  type AssetId,
  type BrokerId,
  type ContractId,
  dateOf,
  DAWN,
  type JalaliDate,
  type KeyName,
  known,
  type Moment,
  type Price,
  type ProductId,
  type Quantity,
  type Rate,
  type Rials,
  type Units,
} from '@payapay/kernel';
import type {
  CompensatoryRound,
  Hours,
  Listing,
  Measures,
  Phase,
  PriceLimits,
  ProductTerms,
  Protection,
  Protections,
  Quotas,
  Side,
} from '@payapay/messages';

/** A session on one date. `start` is the pre-open, or the open if there is none. */
export interface SessionTimes {
  start: Moment;
  open: Moment;
  closing?: Moment;
  closingCall?: Moment;
  close: Moment;
}

export interface Period {
  from: JalaliDate;
  terms: ProductTerms;
}

export interface Product {
  id: ProductId;
  /** The terms in force today. */
  terms: ProductTerms;
  /** Its terms from each date on, in order. The first holds from the beginning. */
  periods: Period[];
  /** Its own holidays, besides the market's. */
  holidays: Set<JalaliDate>;
  /** The emergency measures in force (M12). */
  measures: Measures;
  /** M12: hours that replace its sessions' from a date on, in the order set. */
  changedHours: { from: JalaliDate; hours?: Hours }[];
  /** Today's session, if today is one of its business days. */
  session?: SessionTimes;
}

export interface Contract {
  symbol: ContractId;
  product: Product;
  listing: Listing;
  /** The listing's last day, moved to a business day (G3). */
  lastDay: JalaliDate;
  /** Whether it has had its last day end, or been delisted. */
  expired: boolean;

  /** These three are the listing's and the product's, until a corporate action adjusts them. */
  size: bigint;
  assetUnits: Units;
  strike?: Price;
  /** The future that an option is exercised into. */
  future?: Contract;

  /** The last settlement price, or the base price before there is one. */
  settlementPrice?: Price;
  pricedOn?: JalaliDate;
  /** The contracts that were open at its latest day end. */
  openInterest: Quantity;
  /** The price found by today's discovery auction (T3). */
  discoveredPrice?: Price;
  /** The band that `SetBand` gave it, in place of its product's. */
  band?: Rate;
  limits?: PriceLimits;

  phase: Phase;
  round?: CompensatoryRound;
  halted: boolean;
  /** Whether only the halt of the whole market stops it. */
  haltedWithMarket: boolean;
  haltReason?: string;
  /** Whether it was halted when its latest session closed (D8, O10). */
  haltedAtClose: boolean;
  /** T12: today's extension, which is `running` from the close. */
  extension?: { queued: Side[]; running: boolean };
}

/** Products, contracts, prices and the calendar: the fold that every service keeps. */
export interface Reference {
  today: JalaliDate;
  /** The date of the latest day end. */
  lastDayEnd?: JalaliDate;
  holidays: Set<JalaliDate>;
  products: Map<ProductId, Product>;
  contracts: Map<ContractId, Contract>;
  /** The contracts that have not had their last day end, by symbol. */
  live: Contract[];
  /** The same for each product, so that a change to one need not walk the others'. */
  liveByProduct: Map<ProductId, Contract[]>;
  assetPrices: Map<AssetId, Price>;
  /** For each option, the dates of the exercises that await their deadlines (O12). */
  awaitedExercises: Map<ContractId, Set<JalaliDate>>;
  /** M12: the most that an account may withdraw between two day ends. */
  withdrawalLimit?: Rials;
  marketHalted: boolean;
  /** G3: how long after the last close the day end runs from a date on, in the order set. */
  dayEndTimes: { from: JalaliDate; dayEndMinutes: number }[];
  /** The reasons given for the market's halt, and for the latest halt of a symbol or an asset. */
  haltReasons: { market?: string; named?: string };
  /** The time before which the latest day end that was held does not run. */
  dayEndHeldTo?: Moment;
  /** When the latest downtime that held the clock ended. */
  clockReleasedAt?: Moment;
  protections: Protections;
  /** The quotas that the operator has set for brokers, and the names of the keys that quotas bind (H9). */
  quotas: Map<BrokerId, Quotas>;
  brokersKeys: Set<KeyName>;
}

export const emptyReference = (): Reference => ({
  today: dateOf(DAWN),
  holidays: new Set(),
  products: new Map(),
  contracts: new Map(),
  live: [],
  liveByProduct: new Map(),
  assetPrices: new Map(),
  awaitedExercises: new Map(),
  marketHalted: false,
  dayEndTimes: [],
  haltReasons: {},
  protections: {},
  quotas: new Map(),
  brokersKeys: new Set(),
});

/** Whether one of the house's protections (H) is in force. */
export const isProtected = ({ protections }: Reference, by: Protection): boolean => protections[by] === true;

export const contractOf = (reference: Reference, symbol: ContractId): Contract =>
  reference.contracts.get(symbol) ?? known<Contract>(undefined, `the contract ${symbol}`);

export const productOf = (reference: Reference, product: ProductId): Product =>
  known(reference.products.get(product), `the product ${product}`);

export const liveOnAsset = (reference: Reference, asset: AssetId): Contract[] =>
  reference.live.filter((contract) => contract.product.terms.asset === asset);

export const liveInProduct = (reference: Reference, product: Product): Contract[] => [
  ...(reference.liveByProduct.get(product.id) ?? []),
];

/** Whether today has a session, and has yet to have its day end. */
export function dayEndIsAhead({ today, lastDayEnd, products }: Reference): boolean {
  if (lastDayEnd === today) return false;
  for (const { session } of products.values()) if (session) return true;
  return false;
}
