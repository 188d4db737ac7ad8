import type {
  AccountId,
  AssetId,
  BrokerId,
  ContractId,
  JalaliDate,
  Price,
  Quantity,
  Rials,
  Units,
  WarehouseId,
} from '@payapay/kernel';
import type { WarehouseReceipt } from '../commands';
import type { Direction, Fees, Side } from '../terms';
import type { MeansPurpose } from './margin';

/** One term of a settlement's cash: `contracts × each`, where `each` is negative if the account pays. */
export interface CashPart {
  kind: 'goods' | 'cashSettlement' | 'penalty' | 'spotDifference' | 'inTheMoney';
  contracts: Quantity;
  each: Rials;
}

export interface DeliveryEventFields {
  /** D2. Without a quantity, all that is held at the deadline. */
  NoticeGiven: { account: AccountId; symbol: ContractId; quantity?: Quantity; settlement: 'physical' | 'cash' };
  /** D2: what a notice counts for at the deadline; 0 if nothing is held or the guarantee is lacking. */
  NoticeCounted: { account: AccountId; symbol: ContractId; quantity: Quantity; lacksGuarantee?: boolean };
  /** O7. */
  ExerciseRequested: { account: AccountId; symbol: ContractId; date: JalaliDate; quantity: Quantity };
  /** O10: the option was halted at the close. */
  RequestsLapsed: { symbol: ContractId };
  /** O9: what a holder asked for, and how much of that it can perform. */
  HolderTested: { account: AccountId; symbol: ContractId; asked: Quantity; performs: Quantity };
  /** O8. */
  WriterAssigned: { account: AccountId; symbol: ContractId; quantity: Quantity };

  /** Asks margin about one account; `quantity` is the most futures it might take (O9). */
  MeansAsked: {
    account: AccountId;
    symbol: ContractId;
    direction: Direction;
    quantity: Quantity;
    purpose: MeansPurpose;
  };
  /** All who matter have been asked about. */
  MeansAwaited: { symbol: ContractId; purpose: MeansPurpose };

  /** D3: the seller's units are set aside for these contracts, until they end. */
  UnitsBlocked: { account: AccountId; symbol: ContractId; contracts: Quantity };
  /** The account's oldest contracts end without a trade: settled, exercised, assigned or expired. */
  LotsEnded: { account: AccountId; symbol: ContractId; quantity: Quantity };
  /**
   * Lots move as in a trade at `price`, without being one: an exercise into a future (O9), a roll-over (D9), or the
   * closing of every position (M12, which margin writes). `premium` is positive if received.
   */
  LotsBooked: {
    account: AccountId;
    symbol: ContractId;
    side: Side;
    quantity: Quantity;
    price: Price;
    origin: 'exercise' | 'rollOver' | 'emergency';
    premium?: Rials;
  };
  /**
   * One account's final settlement or exercise: a row of deliveries.csv. `cash` is the sum of `parts`, and `units` of
   * `asset` come in (or go out, if negative). `price` is F or the strike. `fees` are `feeEach` on each of `contracts`,
   * plus `feeShift` of the exchange's part, which a defaulter takes over from a performer (D6).
   */
  Settled: {
    account: AccountId;
    broker: BrokerId;
    symbol: ContractId;
    direction: Direction;
    kind: 'delivery' | 'exercise' | 'offClearing';
    price: Price;
    contracts: Quantity;
    delivered: Quantity;
    defaulted: Quantity;
    cash: Rials;
    parts: CashPart[];
    asset: AssetId;
    units: Units;
    fees: Fees;
    feeEach: Fees;
    feeShift: Rials;
  };
  /** Closes a run of `Settled`: its cash and its units each sum to zero. */
  SettlementEnded: { symbol: ContractId };

  /** D9: a noticed buyer and seller are told of each other. */
  PairAnnounced: { symbol: ContractId; buyer: AccountId; seller: AccountId; quantity: Quantity };
  OffClearingFiled: { symbol: ContractId; buyer: AccountId; seller: AccountId; quantity: Quantity };
  RollOverRequested: { account: AccountId; symbol: ContractId };
  /** D9: taken from the seller for the warehouse. It counts among the account's fees. */
  StorageCharged: {
    account: AccountId;
    symbol: ContractId;
    receipt: string;
    warehouse: WarehouseId;
    units: Units;
    amount: Rials;
  };

  ReceiptRecorded: WarehouseReceipt;
  /** D10: part of a seller's receipt passes to the buyer, `account`. */
  ReceiptPassed: WarehouseReceipt & { symbol: ContractId; seller: AccountId };
  /** D10: closes a buyer's statement, whose receipts are the `ReceiptPassed` just before it. */
  DeliveryStated: {
    account: AccountId;
    symbol: ContractId;
    asset: AssetId;
    contracts: Quantity;
    units: Units;
    price: Price;
    value: Rials;
    fees: Rials;
    disputeBy: JalaliDate;
  };
  QualityDisputed: { account: AccountId; symbol: ContractId; complaint: string };
}
