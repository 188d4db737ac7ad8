import type {
  AccountId,
  AssetId,
  BrokerId,
  ClientId,
  CollateralKind,
  JalaliDate,
  PledgeId,
  Rate,
  Rials,
  TimeOfDay,
  Units,
} from '@payapay/kernel';
import type { GuaranteeTerms, Layer } from '@payapay/messages';

/** A kind of pledge that the house accepts (S2). */
export interface Kind {
  id: CollateralKind;
  haircut: Rate;
  asset?: AssetId;
}

/** It has a `quantity` if its kind has an asset, and else an `amount`. */
export interface Pledge {
  id: PledgeId;
  broker: BrokerId;
  kind: Kind;
  amount?: Rials;
  quantity?: Units;
  expires?: JalaliDate;
  issuer?: string;
  /** Whether its expiry has been warned of. */
  warned: boolean;
}

/** A broker's shortfall, from when it is called until it is met (S4). */
export interface CollateralCall {
  amount: Rials;
  overdue: boolean;
}

/** The layers that a defaulter repays (F7): all but its own contribution. */
export type RepaidLayer = Exclude<Layer, 'contribution'>;

export interface Default {
  /** From the declaration (F3) until the loss is shared out (F6). */
  open: boolean;
  /** What each payer of a layer is still owed (F7). The house has no id. */
  owed: Record<RepaidLayer, Map<BrokerId | undefined, Rials>>;
}

/** What a broker has given the house besides cash collateral, and what it owes it. */
export interface BrokerGuarantee {
  /** Those that have not ended. */
  pledges: Map<PledgeId, Pledge>;
  /** The amount of the last demand (S3). */
  demanded: Rials;
  /** What the last day end fixed that it must hold (S3). */
  requiredCollateral: Rials;
  /** The sum of its accounts' requirements as the last day end reported it, by which the fund is shared (F2). */
  requirements: Rials;
  collateralCall?: CollateralCall;
  /** Its money in the fund (F1), and what that must come to (F2). */
  contribution: Rials;
  due: Rials;
  /** From a declaration until it is reinstated. */
  default?: Default;
}

export interface GuaranteeState {
  /** Whether the terms have ever been configured. Only then do a collateral call (S4) and a debt (S5) limit accounts. */
  guarded: boolean;
  guarantee: GuaranteeTerms;
  /** The terms' `deadline` at the last day end. It holds for every call until the next. */
  callsDueAt?: TimeOfDay;
  kinds: Map<CollateralKind, Kind>;
  /** The broker of every pledge, ended or not, since an id serves once. */
  pledgers: Map<PledgeId, BrokerId>;
  /** The accounts that have a debt (M8), by client. A client without one is left out. */
  debtors: Map<ClientId, Map<AccountId, BrokerId>>;
}

export const emptyGuarantee = (): GuaranteeState => ({
  guarded: false,
  guarantee: { minimum: 0n, share: '0', cashShare: '0', deadline: '12:00', assessments: '1' },
  callsDueAt: undefined,
  kinds: new Map(),
  pledgers: new Map(),
  debtors: new Map(),
});
