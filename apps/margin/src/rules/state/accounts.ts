import type { CallView } from '@payapay/api';
import {
  type AccountId,
  type AssetId,
  type BrokerId,
  type ClientId,
  type ContractId,
  compareIds,
  type JalaliDate,
  type Keyed,
  known,
  type Rate,
  type Rials,
  sortedById,
  type Units,
} from '@payapay/kernel';
import type { ClientKind, Status } from '@payapay/messages';
import { CACHE } from './cache';
import type { BrokerCall } from './calls';
import type { BrokerGuarantee } from './guarantee';
import type { Charges } from './ledger';
import type { OpenOrder } from './orders';
import type { Holding } from './positions';
import type { CachedValuation } from '../requirement/valuation';

/** An add-on that a broker has announced (M4), until its second day end puts it in force for good. */
export interface ComingAddOn {
  share: Rate;
  announced: JalaliDate;
  /** Day ends on later dates than the announcement's. */
  dayEnds: number;
}

/** The figures that a day end gives an account or a broker (M2, M3, M9), without any add-on. */
export interface Standing {
  required: Rials;
  minimum: Rials;
  status: Status;
}

export interface Broker extends BrokerGuarantee {
  id: BrokerId;
  /** In the order in which they were opened or moved here. */
  accounts: Set<Account>;
  /** Its accounts' open orders, in no order. */
  orders: OpenOrder[];
  /** The clients that it has ever had, and whose kinds it therefore knows. */
  clients: Set<ClientId>;
  /** Since the last day end: the holdings that its orders began, trades between its accounts, and withdrawals (H9). */
  newHoldings: number;
  ownTrades: number;
  withdrawals: number;
  suspended: boolean;
  /** The share that it asks on top of its accounts' margin (M4). */
  addOn?: Rate;
  comingAddOns: ComingAddOn[];

  /** The sum of its accounts' balances. */
  balance: Rials;
  /** Negative once it has covered more deficits than it was there for (M8). */
  collateral: Rials;
  /** Collateral paid in since the last day end, less that withdrawn. */
  paidIn: Rials;
  /** The last day end's call, until a trade meets it (M9). */
  call?: BrokerCall;
}

/** All that is known of an account is on one object, so a check looks it up once. Its standing is the last day end's. */
export interface Account extends Standing {
  id: AccountId;
  broker: Broker;
  client: ClientId;
  kind: ClientKind;
  frozen: boolean;
  closed: boolean;

  balance: Rials;
  /** What its broker's collateral has covered for it, and it has yet to repay (M8). */
  debt: Rials;
  /** The balance at the last day end, as later corrections have left it. */
  dayEndBalance: Rials;
  /** Deposits, adjustments and transferred cash since the last day end. */
  paidIn: Rials;
  /** Since the last day end. */
  withdrawn: Rials;
  charges?: Charges;
  /** How much it has of each asset, blocked units included. */
  units?: Map<AssetId, Units>;

  /** By symbol, but for those that await an exercise (`keyOf`). */
  holdings: Keyed<string, Holding>;
  /** Whether one of them has a delivery guarantee (D2). Only then does a check look for it. */
  hasGuarantee: boolean;
  /** Its margin call, while that is unmet. */
  call?: CallView;
  [CACHE]?: CachedValuation;
}

/** An account has left a broker (F4). A trade from before that can still be voided, and its fee refunded (T13). */
export interface Move {
  from: BrokerId;
  /** How many trades each contract had had. */
  trades: ReadonlyMap<ContractId, number>;
  dayEnds: number;
}

export interface AccountsState {
  brokers: Map<BrokerId, Broker>;
  clients: Map<ClientId, ClientKind>;
  /** In the order in which they were opened. None is ever removed. */
  accounts: Map<AccountId, Account>;
  frozen: Set<Account>;
  /** How many of each broker's commands other brokers' accounts have had refused since the last day end (H7). */
  probes: Map<BrokerId, number>;
  /** Set only in a copy, whose checks are to count no other broker's accounts. */
  onlyBroker?: BrokerId;
  /** The moves of the last two day ends, the oldest first. */
  moves: Map<Account, Move[]>;
  /** By bank reference or payment order: the broker at which each deposit or withdrawal since the last day end was counted (M9). */
  countedAt: Map<string, BrokerId>;
  /** `Move.trades` for all the moves of one command. */
  tradesAtMove?: ReadonlyMap<ContractId, number>;
  /** The accounts in order of id, but for any opened since `accountsById` was last called. */
  [CACHE]?: readonly Account[];
}

export const emptyAccounts = (): AccountsState => ({
  brokers: new Map(),
  clients: new Map(),
  accounts: new Map(),
  frozen: new Set(),
  probes: new Map(),
  moves: new Map(),
  countedAt: new Map(),
  tradesAtMove: undefined,
  [CACHE]: undefined,
});

export const accountOf = ({ accounts }: AccountsState, id: AccountId): Account =>
  accounts.get(id) ?? known<Account>(undefined, `the account ${id}`);

export const brokerOf = ({ brokers }: AccountsState, id: BrokerId): Broker =>
  brokers.get(id) ?? known<Broker>(undefined, `the broker ${id}`);

/** The broker that had an account at the last day end, or its first if it was opened since (F4). */
export function dayEndBrokerOf(state: AccountsState, account: Account): Broker {
  const move = state.moves.get(account)?.find(({ dayEnds }) => dayEnds === 0);
  return move ? brokerOf(state, move.from) : account.broker;
}

/** The accounts whose `dayEndBrokerOf` is this broker. */
export const dayEndAccountsOf = (state: AccountsState, broker: Broker): Set<Account> =>
  new Set([...broker.accounts, ...state.moves.keys()].filter((account) => dayEndBrokerOf(state, account) === broker));

export const brokersById = ({ brokers }: AccountsState): Broker[] => sortedById(brokers.values(), ({ id }) => id);

/** Every account, in order of id (G6). Those that were sorted last time come first, which makes the sort quick. */
export function accountsById(state: AccountsState): readonly Account[] {
  const sorted = state[CACHE] ?? [];
  if (sorted.length === state.accounts.size) return sorted;
  const opened = [...state.accounts.values()].slice(sorted.length);
  state[CACHE] = sorted.concat(opened).sort((a, b) => compareIds(a.id, b.id));
  return state[CACHE];
}
