import type {
  AccountId,
  AssetId,
  BankReference,
  BrokerId,
  ClientId,
  ContractId,
  JalaliDate,
  OrderId,
  Price,
  ProductId,
  Quantity,
  Rate,
  Rials,
  TradeId,
  Units,
  WarehouseId,
} from '@payapay/kernel';
import type { CorrectionFields, SupervisionFields } from './corrections';
import type { ClientKind, Hours, Listing, PositionLimits, ProductDefinition, Side, Validity } from './terms';

export type Role = 'operator' | 'broker' | 'auditor';

/** Whose key sent a command. A broker's key names its broker. */
export interface Caller {
  name: string;
  role: Role;
  broker?: BrokerId;
}

export interface OrderTerms {
  order: OrderId;
  account: AccountId;
  symbol: ContractId;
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
  symbol?: ContractId;
  asset?: AssetId;
  market?: boolean;
}

/** C: a dividend, or both prices of a capital increase. */
export interface ActionTerms {
  asset: AssetId;
  exDate: JalaliDate;
  dividend?: Rials;
  closePrice?: Price;
  theoreticalPrice?: Rate;
}

/** D10: where a seller's goods lie. */
export interface WarehouseReceipt {
  account: AccountId;
  asset: AssetId;
  receipt: string;
  units: Units;
  warehouse: WarehouseId;
  address?: string;
  grade?: string;
  /** D9: what the warehouse is owed for each unit, by the seller, when the unit is delivered. */
  storagePerUnit?: Rials;
}

/** O1: calls and puts with one last day. Their symbols are `prefix`, C or P, and the strike. */
export interface SeriesTerms {
  product: ProductId;
  firstDay: JalaliDate;
  lastDay: JalaliDate;
  future?: ContractId;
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
  ChangeHours: Hours & { product: ProductId };
  /** Without a side, both. */
  BarOpening: { product: ProductId; side?: Side };
  PrioritiseCalled: { product: ProductId };
  OpenCompensatory: { product: ProductId };
  CapCompensatory: { product: ProductId; band: Rate };
  /** The most that one account may withdraw between two day ends; 0 stops withdrawals. */
  LimitWithdrawals: { amount: Rials };
  /** `band` is added to the band in force. */
  WidenBand: { product: ProductId; band: Rate };
  /** `share` is above 0 and at most 1. */
  CutWinners: { product: ProductId; share: Rate };
  LowerLimits: { product: ProductId; limits: PositionLimits };
  CloseAllPositions: { product: ProductId };
  /** `product` is needed for all but `LimitWithdrawals`. */
  LiftMeasure: { measure: LastingMeasure; product?: ProductId };
}

/** Each command's own fields, as they are once read: amounts are bigints, and dates and times are in full. */
export interface CommandFields extends MeasureFields, CorrectionFields, SupervisionFields {
  AdvanceClock: object;
  ReleaseClock: object;
  /** `hash` is the key's SHA-256 in hex. A `broker` is named exactly when the role is `broker`. */
  IssueKey: { name: string; role: Role; broker?: BrokerId; hash: string };
  RevokeKey: { name: string };

  /** Without a product, for all. */
  DeclareHoliday: { date: JalaliDate; product?: ProductId };
  DefineProduct: ProductDefinition;
  ListContract: Listing;
  ListOptions: SeriesTerms;
  RecordAssetPrice: { asset: AssetId; price: Price };

  RegisterBroker: { broker: BrokerId; name?: string };
  /** `riskStatement` is the number under which the client's signed statement is filed. */
  OpenAccount: { account: AccountId; broker: BrokerId; client?: ClientId; kind?: ClientKind; riskStatement?: string };
  Deposit: { account: AccountId; amount: Rials; reference?: BankReference };
  Withdraw: { account: AccountId; amount: Rials; reference?: BankReference };
  PostCollateral: { broker: BrokerId; amount: Rials; reference?: BankReference };
  DepositAsset: { account: AccountId; asset: AssetId; units: Units };
  WithdrawAsset: { account: AccountId; asset: AssetId; units: Units };
  SetAdditionalMargin: { symbol: ContractId; amount: Rials };
  SetBrokerMargin: { broker: BrokerId; share: Rate };
  FreezeAccount: { account: AccountId };
  UnfreezeAccount: { account: AccountId };

  PlaceOrder: OrderTerms;
  AmendOrder: { order: OrderId; price?: Price; quantity?: Quantity };
  CancelOrder: { order: OrderId };
  /** M12: asks for contracts to be closed in today's compensatory market; 0 withdraws the request. */
  JoinCompensatory: { account: AccountId; symbol: ContractId; quantity: Quantity };

  SetBand: { symbol: ContractId; band: Rate };
  Halt: HaltTarget;
  Resume: HaltTarget & { callMinutes?: number };
  ExtendSession: { symbol: ContractId };
  BustTrade: { trade: TradeId };

  SetSettlementPrice: { symbol: ContractId; price: Price };
  /** M11. Calls fall due `deadlineMinutes` (60; at least 1) later. */
  CallIntraday: { deadlineMinutes?: number };

  GiveDeliveryNotice: { account: AccountId; symbol: ContractId; quantity?: Quantity; settlement?: 'physical' | 'cash' };
  ExerciseOption: { account: AccountId; symbol: ContractId; quantity: Quantity };
  RecordWarehouseReceipt: WarehouseReceipt;
  /** D9. Without a quantity, all that the two were paired for. */
  FileOffClearing: { symbol: ContractId; buyer: AccountId; seller: AccountId; quantity?: Quantity };
  RequestRollOver: { account: AccountId; symbol: ContractId };
  DisputeQuality: { account: AccountId; symbol: ContractId; complaint: string };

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
