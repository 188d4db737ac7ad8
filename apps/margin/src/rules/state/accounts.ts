import type { CallView } from '@payapay/api';
import { type ClientId, compareIds, type JalaliDate, known, type Rate, type Rials, type Units } from '@payapay/kernel';
import type { ClientKind, Status } from '@payapay/messages';
import type { BrokerCall } from './calls';
import type { Charges } from './ledger';
import type { Holding } from './positions';
import type { KeptValuation } from '../requirement/valuation';

/** M4: an add-on that is not yet in force for good. */
export interface ComingAddOn {
  share: Rate;
  announced: JalaliDate;
  /** Day ends on later dates than the announcement's. */
  dayEnds: number;
}

export interface Broker {
  id: string;
  accounts: Account[];
  suspended: boolean;
  addOn?: Rate;
  comingAddOns: ComingAddOn[];

  /** The sum of its accounts' balances. */
  balance: Rials;
  collateral: Rials;
  /** Collateral and deposits since the last day end, less withdrawals. */
  paidIn: Rials;
  /** M9: the last day end's call, until a trade meets it. */
  call?: BrokerCall;
}

/** G6. The rooms keep what they know of an account on the one object, so that a check looks it up once. */
export interface Account {
  id: string;
  broker: Broker;
  client: ClientId;
  kind: ClientKind;
  frozen: boolean;
  closed: boolean;

  // The ledger's.
  balance: Rials;
  /** M8. */
  debt: Rials;
  /** The balance at the last day end, as later corrections have left it. */
  opening: Rials;
  /** Since the last day end. */
  paidIn: Rials;
  withdrawn: Rials;
  charges?: Charges;
  /** Its holding of each asset, blocked units included. */
  units?: Map<string, Units>;

  // The positions'.
  holdings: Map<string, Holding>;
  valuation?: KeptValuation;

  // The calls'. All but the unmet call are as at the last day end.
  call?: CallView;
  required: Rials;
  minimum: Rials;
  status: Status;
}

export interface AccountsState {
  brokers: Map<string, Broker>;
  clients: Map<string, ClientKind>;
  accounts: Map<string, Account>;
  frozen: Set<Account>;
  /** Every account; the first `sorted` of them are in order. */
  roll: { accounts: Account[]; sorted: number };
}

export const emptyAccounts = (): AccountsState => ({
  brokers: new Map(),
  clients: new Map(),
  accounts: new Map(),
  frozen: new Set(),
  roll: { accounts: [], sorted: 0 },
});

export const accountOf = ({ accounts }: AccountsState, id: string): Account =>
  accounts.get(id) ?? known<Account>(undefined, `the account ${id}`);

export const brokerOf = ({ brokers }: AccountsState, id: string): Broker =>
  brokers.get(id) ?? known<Broker>(undefined, `the broker ${id}`);

/** G6: every account, by id. The order is kept, so a day end sorts in only those opened since the last. */
export function accountsById({ roll }: AccountsState): readonly Account[] {
  if (roll.sorted < roll.accounts.length) {
    roll.accounts.sort((a, b) => compareIds(a.id, b.id));
    roll.sorted = roll.accounts.length;
  }
  return roll.accounts;
}
