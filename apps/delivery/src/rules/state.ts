import type {
  AccountId,
  AssetId,
  BrokerId,
  ContractId,
  JalaliDate,
  Price,
  Quantity,
  ReceiptId,
  Units,
} from '@payapay/kernel';
import type { Event, SellerDetails, WarehouseReceipt } from '@payapay/messages';
import { emptyReference, type Reference } from '@payapay/reference';
import type { Claim } from './lots/claims';
import type { Positions } from './lots/positions';
import type { Ties } from './lots/ties';

/** Who holds a contract. It is dropped when nobody does. */
export interface Register {
  positions: Positions;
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
  notices: Map<AccountId, Notice>;
  /** D2: the serial of the newest lot at the deadline, where those opened later count as noticed. */
  newestAtDeadline?: number;
  /** D3: the contracts for which a seller's units are blocked. */
  blocked: Map<AccountId, Quantity>;
  /** The contracts of each announced pair (D9), by buyer and then by seller. */
  pairs: Map<AccountId, Map<AccountId, Quantity>>;
  rollOvers: Set<AccountId>;
  /** By broker: how many accounts held nothing when they first gave a notice or asked to roll over (H9). */
  emptyNotices: Map<BrokerId, number>;
}

/** An option's exercise today. It keeps the contracts of both sides, whose lots end before the writers are tested. */
export interface Exercise {
  date: JalaliDate;
  requests: Map<AccountId, Quantity>;
  holders: { asked: Quantity; performing: Claim }[];
  writers: Claim[];
}

/** An account in an exercise that awaits its deadline (O12). The last two are margin's test at that deadline. */
export interface Party {
  held: Claim;
  performs: Quantity;
  withinLimits?: Quantity;
}

/** An account's units of an asset, and the warehouse receipts that describe some or all of them, oldest first. */
export interface Holding {
  units: Units;
  receipts?: Map<ReceiptId, WarehouseReceipt>;
}

/** D10: when a contract's buyers last got goods. They are forgotten once none of them can dispute. */
export interface Statements {
  latest: JalaliDate;
  buyers: Map<AccountId, JalaliDate>;
}

export interface DeliveryState {
  reference: Reference;
  /** Each account's broker. */
  brokers: Map<AccountId, BrokerId>;
  /** The serial of the newest lot. */
  serial: number;
  /** Margin's answers to the latest question, by account. */
  means: Map<AccountId, Event<'Means'>>;

  /** These five are by symbol. */
  registers: Map<ContractId, Register>;
  deliveries: Map<ContractId, Delivery>;
  exercises: Map<ContractId, Exercise>;
  statements: Map<ContractId, Statements>;
  /** Today's last trade price of a contract that has no other yet, which values a notice's guarantee (D2, M2). */
  lastPrices: Map<ContractId, Price | undefined>;

  /** The exercises that await their deadlines, by option and date, and then by account. */
  awaited: Map<string, Map<AccountId, Party>>;

  /** By asset, then by account. */
  holdings: Map<AssetId, Map<AccountId, Holding>>;
  /** D10: what each account's buyers are to be told of it. */
  sellers: Map<AccountId, SellerDetails>;
  /** The id of every warehouse receipt recorded. */
  receiptIds: Set<ReceiptId>;
}

export const initialState = (): DeliveryState => ({
  reference: emptyReference(),
  brokers: new Map(),
  serial: 0,
  means: new Map(),
  registers: new Map(),
  deliveries: new Map(),
  exercises: new Map(),
  statements: new Map(),
  lastPrices: new Map(),
  awaited: new Map(),
  holdings: new Map(),
  sellers: new Map(),
  receiptIds: new Set(),
});
