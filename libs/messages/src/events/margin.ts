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
  Timestamp,
  TradeId,
  Units,
} from '@payapay/kernel';
import type { OrderTerms } from '../commands';
import type { ClientKind, Fees, Side } from '../terms';
import type { Grounds, Revocation } from './matching';

export type Status = 'ok' | 'atRisk' | 'marginCall';

/** One side of a trade: how many contracts it closed, the oldest first, and how many it opened (G6). */
export interface TradeLeg {
  account: AccountId;
  /** The order that it fills; a mirror fills none. */
  order?: OrderId;
  opened: Quantity;
  closed: Quantity;
  /** Owed at the day end; negative on a mirror, which refunds them (T13). */
  fees: Fees;
  /** O4: the contracts opened are covered. */
  covered?: boolean;
}

/** Contracts that the exchange closes for an account. */
export interface ForcedClosing {
  account: AccountId;
  symbol: ContractId;
  side: Side;
  quantity: Quantity;
  grounds: Grounds;
}

/** What delivery wants to know of an account, and for which purpose. */
export type MeansPurpose = 'guarantee' | 'blocking' | 'delivery' | 'holders' | 'writers';

export interface MarginEventFields {
  BrokerRegistered: { broker: BrokerId; name?: string };
  AccountOpened: { account: AccountId; broker: BrokerId; client: ClientId; kind: ClientKind };
  AccountFrozen: { account: AccountId };
  AccountUnfrozen: { account: AccountId };
  /** M4. */
  AddOnAnnounced: { broker: BrokerId; share: Rate };
  /** M1. */
  AdditionalMarginSet: { symbol: ContractId; amount: Rials };

  Deposited: { account: AccountId; amount: Rials; reference?: BankReference };
  Withdrawn: { account: AccountId; amount: Rials; reference?: BankReference };
  CollateralPosted: { broker: BrokerId; amount: Rials; reference?: BankReference };
  AssetDeposited: { account: AccountId; asset: AssetId; units: Units };
  AssetWithdrawn: { account: AccountId; asset: AssetId; units: Units };

  /** The order has passed R, and margin is reserved for it. */
  OrderFunded: OrderTerms & { priority?: boolean };
  /** `quantity` is the new total, and `filled` what had traded when it was checked. */
  AmendmentFunded: { order: OrderId; quantity: Quantity; price?: Price; filled: Quantity };
  CancelPassed: { order: OrderId };
  /** These orders of an account are to be cancelled. A long list comes in several events. */
  OrdersRevoked: { account: AccountId; orders: OrderId[]; cause: Revocation };
  /** M6: a market order, dropped unless trading is continuous. */
  OrderForced: ForcedClosing;
  /** M7: one lot, or part of one, for the compensatory market. */
  LotOffered: ForcedClosing;
  /** M7: all of this contract's lots have been offered. */
  LotsOffered: { symbol: ContractId };
  /** M12. */
  CompensatoryJoined: { account: AccountId; symbol: ContractId; quantity: Quantity };

  /**
   * `premium` is what the buyer owes the writer of an option at the day end (O2). A mirror names the trade that it
   * `voids`, and the `lastPrice` that is left today, if any (T6).
   */
  TradeBooked: {
    trade: TradeId;
    symbol: ContractId;
    price: Price;
    quantity: Quantity;
    buyer: TradeLeg;
    seller: TradeLeg;
    premium?: Rials;
    voids?: TradeId;
    lastPrice?: Price;
  };
  /** O4: the account's newest covered contracts lose that mark. */
  CoverLost: { account: AccountId; symbol: ContractId; quantity: Quantity };
  /** V2 and O2: the day's trade fees and net premium, which is positive when received. */
  ChargesPosted: { account: AccountId; broker: BrokerId; premium: Rials; fees: Fees };

  /** M1: a `bracket` figure, from the mean value `totalValue / contracts` of the contracts priced on `date`. */
  BracketFigured: { product: ProductId; date: JalaliDate; figure: Rials; totalValue: Rials; contracts: number };
  /**
   * Margin per contract as this day end's M3 uses it, `additional` included; for an option, per uncovered short
   * contract. There is one for each contract that is priced today, still trades or is still held, unless its margin
   * needs a price and it has none. `next` is the next business day's, if a `bracket` figure or amended terms change it.
   */
  MarginSet: {
    symbol: ContractId;
    margin: Rials;
    next?: Rials;
    additional: Rials;
    price?: Price;
    underlyingPrice?: Price;
  };
  /** M8: from the broker's collateral to the account. */
  DeficitCovered: { account: AccountId; broker: BrokerId; amount: Rials };
  DebtRepaid: { account: AccountId; broker: BrokerId; amount: Rials };
  /** M3. An account that is not called, and whose figures are as the last time (at first: 0 and `ok`), has none. */
  AccountJudged: { account: AccountId; required: Rials; minimum: Rials; status: Status };
  /**
   * M3 and M11: `amount` = `required` + `addOn` − `funds`, where `funds` are the balance, or the usable funds at live
   * prices for an `intraday` call. `deadline` is the first forced closing that it would meet. A call that a correction
   * renews replaces the one before, and tells what has been `paid` towards it since the day end.
   */
  MarginCalled: {
    account: AccountId;
    amount: Rials;
    funds: Rials;
    required: Rials;
    minimum: Rials;
    addOn: Rials;
    deadline?: Timestamp;
    intraday?: boolean;
    paid?: Rials;
  };
  /** M5. A call that is not met lasts until the next `Judge`. */
  CallMet: { account: AccountId; by: 'deposits' | 'funds' | 'correction' };
  /** M9, for every broker at every day end. `balance` is its accounts'; `call` is 0 without one. */
  BrokerJudged: {
    broker: BrokerId;
    balance: Rials;
    collateral: Rials;
    required: Rials;
    minimum: Rials;
    status: Status;
    call: Rials;
  };
  BrokerCallMet: { broker: BrokerId };
  /**
   * B3: positive to receive, negative to pay; one day end's sum to zero. `clients` is the net of a broker's accounts,
   * and `brokerFees` what it earns itself; both name the broker as `id`, and `warehouse` names the warehouse.
   */
  PaymentDue: {
    party: 'clients' | 'brokerFees' | 'exchange' | 'regulator' | 'warehouse';
    id?: string;
    amount: Rials;
    valueDate: JalaliDate;
  };

  /** D3 and O9: an account's free funds and free units, and how many of the futures asked about it can take. */
  Means: { account: AccountId; funds: Rials; units: Units; futures?: Quantity };
  /** The last of the answers to a `MeansAsked`. */
  MeansStated: { symbol: ContractId; purpose: MeansPurpose };
}
