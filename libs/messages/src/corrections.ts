import type { JalaliDate, Price, Rials, Timestamp } from '@payapay/kernel';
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
  AmendProduct: TermChanges & { product: string; from: JalaliDate; until?: JalaliDate };
  AmendContract: Partial<Pick<Listing, 'firstDay' | 'lastDay' | 'basePrice' | 'readinessDay'>> & { symbol: string };
  DelistContract: { symbol: string };
  /** `action` tells apart several that have one asset and ex-date. */
  CancelCorporateAction: { asset: string; exDate: JalaliDate; action?: number };
  RevokeHoliday: { date: JalaliDate; product?: string };

  ReverseEntry: { reference: string };
  /** The exchange's own book is the other side. */
  AdjustBalance: { account: string; direction: 'credit' | 'debit'; amount: Rials };
  CorrectSettlementPrice: { symbol: string; price: Price };
  /** All that `account` holds, or all of one symbol, goes to `toAccount`, with `amount` of its cash. */
  TransferPositions: { account: string; toAccount: string; symbol?: string; amount?: Rials };
}

/** The rest of an operator's and a broker's daily work. */
export interface SupervisionFields {
  ConfigureMarket: MarketSettings;
  Approve: { approval: number };
  Reject: { approval: number };

  HoldDayEnd: object;
  ReleaseDayEnd: object;
  /** Without an account or a broker, every unmet call. */
  ExtendCallDeadline: { deadline: Timestamp; account?: string; broker?: string };

  WithdrawCollateral: { broker: string; amount: Rials; reference?: string };
  /** The orders that fit every field given. */
  CancelOrders: { broker?: string; account?: string; symbol?: string };
  SuspendBroker: { broker: string };
  ReinstateBroker: { broker: string };
  CloseAccount: { account: string };

  /** B2. */
  DisputeReport: { broker: string; date: JalaliDate; complaint: string };
  AnswerDispute: { broker: string; date: JalaliDate; upheld: boolean; answer: string };
  /** B2: `account` is the broker's own side of the trade. `BustTrade` upholds an objection. */
  ObjectToTrade: { trade: string; account: string; complaint: string };
  RejectObjection: { trade: string; answer: string };
}
