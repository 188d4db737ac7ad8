import type { JalaliDate, Price, Quantity, Units } from '@payapay/kernel';
import type { Event, WarehouseReceipt } from '@payapay/messages';
import { emptyReference, type Lots, type Reference } from '@payapay/reference';
import type { Claim } from './lots/claims';
import type { Ties } from './lots/ties';

/** Who holds a contract. It is dropped when nobody does. */
export interface Register {
  positions: Map<string, Lots>;
  /** Kept only for options that are assigned by `tracking`. */
  ties?: Ties;
}

export interface Notice {
  /** Without one, all that is held. */
  quantity?: Quantity;
  settlement: 'physical' | 'cash';
  /** What it counted for at the deadline, less what has since been settled outside the clearing house. */
  counted?: Quantity;
}

/** What is known of a future's delivery before it settles. Each part is by account. */
export interface Delivery {
  notices: Map<string, Notice>;
  /** D3: the contracts for which a seller's units are blocked. */
  blocked: Map<string, Quantity>;
  /** D9: by buyer, then by seller. */
  pairs: Map<string, Map<string, Quantity>>;
  rollOvers: Set<string>;
}

/** An option's exercise today. It keeps the contracts of both sides, whose lots end before the writers are tested. */
export interface Exercise {
  date: JalaliDate;
  requests: Map<string, Quantity>;
  holders: { asked: Quantity; performing: Claim }[];
  writers: Claim[];
}

/** An account's units of an asset, and the warehouse receipts that describe some or all of them, oldest first. */
export interface Holding {
  units: Units;
  receipts?: Map<string, WarehouseReceipt>;
}

/** D10: when a contract's buyers last got goods. They are forgotten once none of them can dispute. */
export interface Statements {
  latest: JalaliDate;
  buyers: Map<string, JalaliDate>;
}

export interface State {
  reference: Reference;
  /** Each account's broker. */
  brokers: Map<string, string>;
  /** The serial of the newest lot. */
  serial: number;
  /** Margin's answers to the latest question, by account. */
  means: Map<string, Event<'Means'>>;

  /** These five are by symbol. */
  registers: Map<string, Register>;
  deliveries: Map<string, Delivery>;
  exercises: Map<string, Exercise>;
  statements: Map<string, Statements>;
  /** M2: today's last trade price, for a contract that has no other price yet. */
  lastPrices: Map<string, Price | undefined>;

  /** By asset, then by account. */
  holdings: Map<string, Map<string, Holding>>;
  /** The id of every warehouse receipt recorded. */
  receiptIds: Set<string>;
}

export const initialState = (): State => ({
  reference: emptyReference(),
  brokers: new Map(),
  serial: 0,
  means: new Map(),
  registers: new Map(),
  deliveries: new Map(),
  exercises: new Map(),
  statements: new Map(),
  lastPrices: new Map(),
  holdings: new Map(),
  receiptIds: new Set(),
});
