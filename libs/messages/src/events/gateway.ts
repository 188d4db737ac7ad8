import type {
  AssetId,
  BrokerId,
  ContractId,
  JalaliDate,
  OrderId,
  Price,
  ProductId,
  Rate,
  Rials,
  Timestamp,
} from '@payapay/kernel';
import type { LastingMeasure, RecordedCommand, Role, SeriesTerms } from '../commands';
import type { Refusal } from '../refusals';
import type { Hours, Listing, PositionLimits, ProductTerms, Side } from '../terms';

export type ClockKind = 'real' | 'simulated';

/** The timetable's steps (G2), in the order in which they run when due together. Each opens a round. */
export interface StepFields {
  /** Comes before anything else on a date. A date on which nothing happens may have none. */
  DayBegan: { date: JalaliDate };
  ApplyAction: { action: number };
  /** Some contract's phase, auction or compensatory round ends now. */
  MovePhases: object;
  /** M6 and M10: which of the two kinds of account are due. */
  CloseOut: { product: ProductId; called: boolean; frozen: boolean };
  /** M7. */
  PickForCompensatory: { product: ProductId };
  /** Intraday calls (M11) and calls with an extended deadline fall due. */
  CloseOutIntraday: object;
  /** D2. */
  CloseNotices: { symbol: ContractId };
  /** D3, at `settleTime`. */
  Deliver: { symbol: ContractId };
  /** Within a minute of any trading: live prices, indicative prices and M12's watch on queues. */
  Survey: object;

  /** The first step of the day end (G3). No command comes between it and `DayEnded`. */
  FixPrices: { date: JalaliDate };
  Mark: object;
  PostCharges: object;
  Exercise: { symbol: ContractId };
  /** A future's last day end: it is delivered now, or made ready for its delivery day. */
  Expire: { symbol: ContractId };
  /** O1. `series` is the prefix of its symbols. */
  ListStrikes: { series: string };
  PrepareTomorrow: object;
  Judge: object;
  /** The number and hash of this event's entry are the day's seal. */
  DayEnded: { date: JalaliDate };
}

/** The steps that a service may ask for at a time of its own. */
export type AlarmStep = 'MovePhases' | 'CloseOutIntraday' | 'Survey';

/** M12: what holds for a product until it is lifted. */
export interface Measures {
  barredSides?: Side[];
  calledFirst?: boolean;
  compensatoryOpen?: boolean;
  compensatoryCap?: Rate;
  /** Added to the band. */
  widening?: Rate;
  limits?: PositionLimits;
}

export interface GatewayEventFields {
  MarketOpened: { clock: ClockKind };
  KeyIssued: { name: string; role: Role; broker?: BrokerId; hash: string };
  KeyRevoked: { name: string };
  /** A step due at `overdue` was missed by more than the grace, so the clock stays at this entry's time. */
  ClockHeld: { overdue: Timestamp };
  /** Steps due up to `upTo` may now run, however late. */
  ClockReleased: { upTo: Timestamp };
  /** A command that the gateway itself refused. It reaches no service. */
  CommandRefused: Refusal & { command: RecordedCommand };

  /** Without a product, for all. */
  HolidayDeclared: { date: JalaliDate; product?: ProductId };
  ProductDefined: { terms: ProductTerms };
  ContractListed: Listing;
  SeriesListed: SeriesTerms & { prefix: string };
  AssetPriced: { asset: AssetId; price: Price };

  /** M12. `measures` are all that hold for the product from now on. */
  MeasuresSet: { product: ProductId; measure: LastingMeasure; lifted: boolean; measures: Measures };
  /** M12. Without `hours`, the product's own sessions hold again. */
  HoursChanged: { product: ProductId; from: JalaliDate; hours?: Hours };
  /** M12. Without an amount, the limit is lifted. */
  WithdrawalsLimited: { amount?: Rials };
}

/** What any service may write. */
export interface CommonEventFields {
  /** The command behind this event is refused, and has changed nothing. `order` is set if margin had passed it. */
  Refused: Refusal & { order?: OrderId };
  AlarmSet: { step: AlarmStep; due: Timestamp };
  /** For the operator: M12's two alerts, and an adjustment that could not be made (C). */
  AlertRaised: {
    kind: 'assetMoved' | 'tradingKnot' | 'notAdjusted';
    asset: AssetId;
    symbol?: ContractId;
    message: string;
  };
}
