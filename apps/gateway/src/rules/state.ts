import {
  type AccountId,
  type AssetId,
  type BrokerId,
  type ClientId,
  type CollateralKind,
  type ContractId,
  DAWN,
  type FreeText,
  type JalaliDate,
  type Moment,
  type PledgeId,
  type PortfolioId,
  type Price,
  type KeyName,
  type Rials,
  type ProductId,
  type TradeId,
} from '@payapay/kernel';
import type {
  Caller,
  ClockKind,
  Event,
  GuaranteeTerms,
  MarketSettings,
  Namesakes,
  RecordedCommand,
  Step,
  TimedStep,
} from '@payapay/messages';
import { emptyReference, type Reference } from '@payapay/reference';
import type { OpeningProgress } from './opening-staged';

/** Ids as first given, by their folded form. */
export type Spellings<Id> = Map<string, Id>;

export interface Directory {
  brokers: Spellings<BrokerId>;
  accounts: Map<string, { account: AccountId; broker: BrokerId }>;
  namesakes: Namesakes;
  /** The account ids that the operator gave, folded. It may give each only once in the market (G4). */
  operatorsIds: Set<string>;
  /** How many times accounts have moved (F4), in the whole market. */
  moves: number;
  /** By the folded id of an account that has moved: the brokers that it has left, in order, each with that move's number. */
  formerBrokers: Map<string, { broker: BrokerId; move: number }[]>;
  /** For each live contract, the number of its first trade after each count of moves. */
  tradesAfterMoves: Map<ContractId, { first: number; moves: number }[]>;
  clients: Spellings<ClientId>;
  products: Spellings<ProductId>;
  symbols: Spellings<ContractId>;
  assets: Spellings<AssetId>;
  pledges: Spellings<PledgeId>;
  collateralKinds: Spellings<CollateralKind>;
  portfolios: Spellings<PortfolioId>;
}

export interface Key extends Caller {
  hash: string;
  issuedBy?: KeyName;
  issuedAt: Moment;
  revoked: boolean;
}

/** Where a step stands among all others: by time, then by kind, then by what it names (G2). */
export interface Slot {
  at: Moment;
  rank: number;
  name: string;
}

export interface Due<Of extends Step = TimedStep> extends Slot {
  step: Of;
}

export interface Timetable {
  /** Nothing up to here runs again, or late. */
  done: Slot;
  /** What is left of today, in order. It is worked out when needed, and forgotten when the calendar changes. */
  agenda?: Due[];
  /** Steps that services have asked for, in order. */
  alarms: Due[];
  /** The `Survey` that covers the latest trading. */
  surveyAt: Moment;
  /** Whether a day end has begun and not finished. */
  ending: boolean;
  /** Corporate actions that are not yet applied, by number. */
  actions: Map<number, { asset: AssetId; exDate: JalaliDate }>;
  /** Futures that have expired and are not yet delivered. */
  deliveries: Set<ContractId>;
  /** The date of each option's latest exercise request. */
  exercises: Map<ContractId, JalaliDate>;
}

export interface Clock {
  /** Absent until the market is first run or served. */
  kind?: ClockKind;
  /** When the step was due that has held the clock. */
  overdue?: Moment;
  /** Whether it was held on request. Then not even the steps of the log's own moment run. */
  stopped?: boolean;
  /** Steps due up to here run however late they are. */
  releasedTo: Moment;
}

export interface Approval {
  approval: number;
  askedAt: Moment;
  command: RecordedCommand;
  /** The name under which it was sent with others. */
  together?: string;
  /** Set while a joint decision that covers it is on its way. */
  decided?: true;
}

/** One key's decision on commands that were sent together. */
export interface JointDecision {
  decision: 'Approve' | 'Reject';
  decidedBy: KeyName;
  /** The numbers that have yet to get their rounds, the next one last. */
  left: number[];
}

export interface Approvals {
  /** How many have been asked for, in all and by the last day end. */
  asked: number;
  askedByDayEnd: number;
  waiting: Map<number, Approval>;
  /** How many of those each key has sent. */
  waitingOf: Map<KeyName, number>;
  /** Those that are not yet carried out, oldest first. */
  joint: JointDecision[];
}

/** B2: a dispute names the report's `date`, and an objection its `trade` and `account`. */
export interface Complaint {
  at: Moment;
  broker: BrokerId;
  complaint: string;
  date?: JalaliDate;
  trade?: TradeId;
  account?: AccountId;
}

/** Cancel on disconnect (T14). */
export interface Switches {
  /** By the key's name. */
  armed: Map<KeyName, { seconds: number; armedAt: Moment }>;
  /** How many times one has been set. */
  settings: number;
}

export interface GatewayState {
  reference: Reference;
  directory: Directory;
  /** By folded name. A revoked key keeps its name, so that a name in the log means one key. */
  keys: Map<string, Key>;
  keysByHash: Map<string, Key>;
  /** By folded broker, in the order issued. */
  brokersKeys: Map<string, Key[]>;
  /** The brokers that have been declared in default, until they are reinstated (F3). */
  inDefault: Set<BrokerId>;
  /** How many issued keys of operators are not revoked. */
  operatorKeys: number;
  /** The hashes of the values of `PAYAPAY_OPERATOR_KEY` that are retired. */
  retiredKeys: Set<string>;
  /** The assets that a product or a kind of collateral names. */
  definedAssets: Set<AssetId>;
  switches: Switches;
  clock: Clock;
  timetable: Timetable;
  /** O1: series that may still gain strikes, by prefix. */
  series: Map<string, Event<'SeriesListed'>>;
  /** The months in which each product has ever had a contract end, as `140203`. A rule lists none of them again. */
  listedMonths: Map<ProductId, Set<string>>;
  /** M12: each asset's price at the last day end, from which its move is measured. */
  closingAssetPrices: Map<AssetId, Price>;
  /** The live contracts that have ever traded. */
  traded: Set<ContractId>;
  /** The names of the stress scenarios, and the assets that have past prices (X1). */
  stress: { scenarios: Spellings<FreeText>; histories: Set<AssetId> };
  settings: MarketSettings;
  /** Absent until the market is guarded (S1). */
  guarantee?: GuaranteeTerms;
  /** The marks of the restores that the log has told of. */
  restores: number[];
  opening: OpeningProgress;
  approvals: Approvals;
  /** Under four eyes, the money that has moved without a second key since the last day end, by key or account. */
  movedAlone: Map<string, Rials>;
  /** B2: disputes and objections that are not yet answered, and the latest report that each broker has disputed. */
  complaints: { open: Complaint[]; disputed: Map<BrokerId, JalaliDate> };
  /** What each broker has waiting for the operator, which counts against its quotas (H9). */
  backlogs: Map<BrokerId, { approvals: Set<number>; objections: number }>;
}

export const initialState = (): GatewayState => ({
  reference: emptyReference(),
  directory: {
    brokers: new Map(),
    accounts: new Map(),
    namesakes: new Map(),
    operatorsIds: new Set(),
    moves: 0,
    formerBrokers: new Map(),
    tradesAfterMoves: new Map(),
    clients: new Map(),
    products: new Map(),
    symbols: new Map(),
    assets: new Map(),
    pledges: new Map(),
    collateralKinds: new Map(),
    portfolios: new Map(),
  },
  keys: new Map(),
  keysByHash: new Map(),
  brokersKeys: new Map(),
  inDefault: new Set(),
  operatorKeys: 0,
  retiredKeys: new Set(),
  definedAssets: new Set(),
  switches: { armed: new Map(), settings: 0 },
  clock: { releasedTo: DAWN },
  timetable: {
    done: { at: DAWN, rank: 0, name: '' },
    alarms: [],
    surveyAt: DAWN,
    ending: false,
    actions: new Map(),
    deliveries: new Set(),
    exercises: new Map(),
  },
  series: new Map(),
  listedMonths: new Map(),
  closingAssetPrices: new Map(),
  traded: new Set(),
  stress: { scenarios: new Map(), histories: new Set() },
  settings: {},
  restores: [],
  opening: { abandoned: new Set(), hasBegun: false },
  approvals: { asked: 0, askedByDayEnd: 0, waiting: new Map(), waitingOf: new Map(), joint: [] },
  movedAlone: new Map(),
  complaints: { open: [], disputed: new Map() },
  backlogs: new Map(),
});
