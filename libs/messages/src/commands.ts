import type { JalaliDate, Price, Quantity, Rate, Rials, Units } from '@payapay/kernel';
import type { CorrectionFields, SupervisionFields } from './corrections';
import type { ClientKind, Hours, Listing, PositionLimits, ProductDefinition, Side, Validity } from './terms';

export type Role = 'operator' | 'broker' | 'auditor';

/** Whose key sent a command. A broker's key names its broker. */
export interface Caller {
  name: string;
  role: Role;
  broker?: string;
}

export interface OrderTerms {
  order: string;
  account: string;
  symbol: string;
  side: Side;
  quantity: Quantity;
  price?: Price;
  stopPrice?: Price;
  validity?: Validity;
  until?: JalaliDate;
  covered?: boolean;
}

/** A halt names one of a symbol, an asset and the whole market. */
export interface HaltTarget {
  symbol?: string;
  asset?: string;
  market?: boolean;
}

/** C: a dividend, or both prices of a capital increase. */
export interface ActionTerms {
  asset: string;
  exDate: JalaliDate;
  dividend?: Rials;
  closePrice?: Price;
  theoreticalPrice?: Rate;
}

/** D10: where a seller's goods lie. */
export interface WarehouseReceipt {
  account: string;
  asset: string;
  receipt: string;
  units: Units;
  warehouse: string;
  address?: string;
  grade?: string;
  /** D9: what the warehouse is owed for each unit, by the seller, when the unit is delivered. */
  storagePerUnit?: Rials;
}

/** O1: calls and puts with one last day. Their symbols are `prefix`, C or P, and the strike. */
export interface SeriesTerms {
  product: string;
  firstDay: JalaliDate;
  lastDay: JalaliDate;
  future?: string;
  prefix?: string;
}

/** M12's measures that last until they are lifted, by the command that imposes each. */
export const LASTING_MEASURES = [
  'ChangeHours',
  'BarOpening',
  'PrioritiseCalled',
  'OpenCompensatory',
  'CapCompensatory',
  'LimitWithdrawals',
  'WidenBand',
  'LowerLimits',
] as const;
export type LastingMeasure = (typeof LASTING_MEASURES)[number];

/** M12, NRG 59(b), in the article's order. Each needs a `reason`. */
export interface MeasureFields {
  ChangeHours: Hours & { product: string };
  /** Without a side, both. */
  BarOpening: { product: string; side?: Side };
  PrioritiseCalled: { product: string };
  OpenCompensatory: { product: string };
  CapCompensatory: { product: string; band: Rate };
  /** The most that one account may withdraw between two day ends; 0 stops withdrawals. */
  LimitWithdrawals: { amount: Rials };
  /** `band` is added to the band in force. */
  WidenBand: { product: string; band: Rate };
  /** `share` is above 0 and at most 1. */
  CutWinners: { product: string; share: Rate };
  LowerLimits: { product: string; limits: PositionLimits };
  CloseAllPositions: { product: string };
  /** `product` is needed for all but `LimitWithdrawals`. */
  LiftMeasure: { measure: LastingMeasure; product?: string };
}

/** Each command's own fields, as they are once read: amounts are bigints, and dates and times are in full. */
export interface CommandFields extends MeasureFields, CorrectionFields, SupervisionFields {
  AdvanceClock: object;
  ReleaseClock: object;
  /** `hash` is the key's SHA-256 in hex. A `broker` is named exactly when the role is `broker`. */
  IssueKey: { name: string; role: Role; broker?: string; hash: string };
  RevokeKey: { name: string };

  /** Without a product, for all. */
  DeclareHoliday: { date: JalaliDate; product?: string };
  DefineProduct: ProductDefinition;
  ListContract: Listing;
  ListOptions: SeriesTerms;
  RecordAssetPrice: { asset: string; price: Price };

  RegisterBroker: { broker: string; name?: string };
  /** `riskStatement` is the number under which the client's signed statement is filed. */
  OpenAccount: { account: string; broker: string; client?: string; kind?: ClientKind; riskStatement?: string };
  Deposit: { account: string; amount: Rials; reference?: string };
  Withdraw: { account: string; amount: Rials; reference?: string };
  PostCollateral: { broker: string; amount: Rials; reference?: string };
  DepositAsset: { account: string; asset: string; units: Units };
  WithdrawAsset: { account: string; asset: string; units: Units };
  SetAdditionalMargin: { symbol: string; amount: Rials };
  SetBrokerMargin: { broker: string; share: Rate };
  FreezeAccount: { account: string };
  UnfreezeAccount: { account: string };

  PlaceOrder: OrderTerms;
  AmendOrder: { order: string; price?: Price; quantity?: Quantity };
  CancelOrder: { order: string };
  /** M12: asks for contracts to be closed in today's compensatory market; 0 withdraws the request. */
  JoinCompensatory: { account: string; symbol: string; quantity: Quantity };

  SetBand: { symbol: string; band: Rate };
  Halt: HaltTarget;
  Resume: HaltTarget & { callMinutes?: number };
  ExtendSession: { symbol: string };
  BustTrade: { trade: string };

  SetSettlementPrice: { symbol: string; price: Price };
  /** M11. Calls fall due `deadlineMinutes` (60; at least 1) later. */
  CallIntraday: { deadlineMinutes?: number };

  GiveDeliveryNotice: { account: string; symbol: string; quantity?: Quantity; settlement?: 'physical' | 'cash' };
  ExerciseOption: { account: string; symbol: string; quantity: Quantity };
  RecordWarehouseReceipt: WarehouseReceipt;
  /** D9. Without a quantity, all that the two were paired for. */
  FileOffClearing: { symbol: string; buyer: string; seller: string; quantity?: Quantity };
  RequestRollOver: { account: string; symbol: string };
  DisputeQuality: { account: string; symbol: string; complaint: string };

  AnnounceCorporateAction: ActionTerms;
}

export type CommandType = keyof CommandFields;

/** A well-formed command. `reason` is free text that is logged and changes nothing. */
export type Command<Type extends CommandType = CommandType> = {
  [T in Type]: { type: T; reason?: string } & CommandFields[T];
}[Type];

/** Marks a command as the `index`-th of a request that carried an `Idempotency-Key`. */
export interface Idempotency {
  key: string;
  /** Of the request's body. */
  digest: string;
  index: number;
}

/** What the log keeps beside a command. */
export interface Provenance {
  /** The name of the key that sent it. */
  by: string;
  /** Its line in a scenario file. */
  line?: number;
  idempotency?: Idempotency;
  reason?: string;
}

export type RecordedCommandFields = { [T in CommandType]: CommandFields[T] & Provenance };
export type RecordedCommand = Command & Provenance;

const CLIENT_COMMANDS = [
  'OpenAccount',
  'Withdraw',
  'WithdrawAsset',
  'SetBrokerMargin',
  'PlaceOrder',
  'AmendOrder',
  'CancelOrder',
  'JoinCompensatory',
  'GiveDeliveryNotice',
  'ExerciseOption',
  'RequestRollOver',
  'DisputeQuality',
  'CancelOrders',
  'CloseAccount',
  'DisputeReport',
  'ObjectToTrade',
] as const satisfies readonly CommandType[];

/** What a broker may send, for its own clients. */
export type BrokerCommandType = (typeof CLIENT_COMMANDS)[number];

const clientCommands: ReadonlySet<CommandType> = new Set(CLIENT_COMMANDS);

/** An operator may send anything, an auditor nothing, and a broker what concerns its own clients. */
export const maySend = (role: Role, type: CommandType): boolean =>
  role === 'operator' || (role === 'broker' && clientCommands.has(type));
