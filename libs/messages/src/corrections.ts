import type {
  AccountId,
  AssetId,
  BankReference,
  BrokerId,
  ContractId,
  JalaliDate,
  Price,
  ProductId,
  Rials,
  Timestamp,
  TradeId,
} from '@payapay/kernel';
import type { Listing, TermChanges } from './terms';

/** How a market is run. Each is off until `ConfigureMarket` turns it on. */
export interface MarketSettings {
  /** `OpenAccount` must name the `client`. */
  requireClient?: boolean;
  /** `OpenAccount` must name the client's signed `riskStatement`. */
  requireRiskStatement?: boolean;
  /** Corrections wait for `Approve` from another key. */
  fourEyes?: boolean;
  /** Under four eyes, so does money paid in or out above this. */
  approvalAbove?: Rials;
}

/** Commands that change or undo what was entered before. Each needs a `reason`, and none rewrites anything. */
export interface CorrectionFields {
  /** The changes hold from `from` to `until`, both included, or for good. */
  AmendProduct: TermChanges & { product: ProductId; from: JalaliDate; until?: JalaliDate };
  AmendContract: Partial<Pick<Listing, 'firstDay' | 'lastDay' | 'basePrice' | 'readinessDay'>> & { symbol: ContractId };
  DelistContract: { symbol: ContractId };
  /** `action` tells apart several that have one asset and ex-date. */
  CancelCorporateAction: { asset: AssetId; exDate: JalaliDate; action?: number };
  RevokeHoliday: { date: JalaliDate; product?: ProductId };

  ReverseEntry: { reference: BankReference };
  /** The exchange's own book is the other side. */
  AdjustBalance: { account: AccountId; direction: 'credit' | 'debit'; amount: Rials };
  CorrectSettlementPrice: { symbol: ContractId; price: Price };
  /** All that `account` holds, or all of one symbol, goes to `toAccount`, with `amount` of its cash. */
  TransferPositions: { account: AccountId; toAccount: AccountId; symbol?: ContractId; amount?: Rials };
}

/** The rest of an operator's and a broker's daily work. */
export interface SupervisionFields {
  ConfigureMarket: MarketSettings;
  Approve: { approval: number };
  Reject: { approval: number };

  HoldDayEnd: object;
  ReleaseDayEnd: object;
  /** Without an account or a broker, every unmet call. */
  ExtendCallDeadline: { deadline: Timestamp; account?: AccountId; broker?: BrokerId };

  WithdrawCollateral: { broker: BrokerId; amount: Rials; reference?: BankReference };
  /** The orders that fit every field given. */
  CancelOrders: { broker?: BrokerId; account?: AccountId; symbol?: ContractId };
  SuspendBroker: { broker: BrokerId };
  ReinstateBroker: { broker: BrokerId };
  CloseAccount: { account: AccountId };

  /** B2. */
  DisputeReport: { broker: BrokerId; date: JalaliDate; complaint: string };
  AnswerDispute: { broker: BrokerId; date: JalaliDate; upheld: boolean; answer: string };
  /** B2: `account` is the broker's own side of the trade. `BustTrade` upholds an objection. */
  ObjectToTrade: { trade: TradeId; account: AccountId; complaint: string };
  RejectObjection: { trade: TradeId; answer: string };
}
