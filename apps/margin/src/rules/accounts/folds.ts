import { type AccountId, type BrokerId, type ClientId, type JalaliDate, SmallMap } from '@payapay/kernel';
import type { ClientKind, Event, Folds } from '@payapay/messages';
import type { MarginState } from '../state';
import { type Account, accountOf, type Broker, brokerOf } from '../state/accounts';
import { CACHE } from '../state/cache';

export const newAccount = (id: AccountId, broker: Broker, client: ClientId, kind: ClientKind): Account => ({
  id,
  broker,
  client,
  kind,
  frozen: false,
  closed: false,
  balance: 0n,
  debt: 0n,
  dayEndBalance: 0n,
  paidIn: 0n,
  withdrawn: 0n,
  charges: undefined,
  units: undefined,
  holdings: new SmallMap(),
  hasGuarantee: false,
  [CACHE]: undefined,
  call: undefined,
  required: 0n,
  minimum: 0n,
  status: 'ok',
});

export const newBroker = (id: BrokerId): Broker => ({
  id,
  accounts: new Set(),
  orders: [],
  clients: new Set(),
  newHoldings: 0,
  ownTrades: 0,
  withdrawals: 0,
  suspended: false,
  addOn: undefined,
  comingAddOns: [],
  balance: 0n,
  collateral: 0n,
  paidIn: 0n,
  call: undefined,
  pledges: new Map(),
  demanded: 0n,
  requiredCollateral: 0n,
  requirements: 0n,
  collateralCall: undefined,
  contribution: 0n,
  due: 0n,
  default: undefined,
});

function open(state: MarginState, { account: id, broker, client, kind }: Event<'AccountOpened'>): void {
  const account = newAccount(id, brokerOf(state, broker), client, kind);
  state.accounts.set(id, account);
  state.clients.set(client, kind);
  account.broker.accounts.add(account);
  account.broker.clients.add(client);
}

/** Puts in force for good each add-on that has had its second day end, when no holiday can delay it any more (M4). */
function countDayEnd(broker: Broker, date: JalaliDate): void {
  for (const coming of broker.comingAddOns) {
    if (coming.announced < date) coming.dayEnds += 1;
    if (coming.dayEnds === 2) broker.addOn = coming.share;
  }
  broker.comingAddOns = broker.comingAddOns.filter(({ dayEnds }) => dayEnds < 2);
}

export const accountFolds: Folds<MarginState> = {
  BrokerRegistered: ({ brokers }, { broker: id }) => brokers.set(id, newBroker(id)),
  AccountOpened: open,
  AccountFrozen(state, event) {
    const account = accountOf(state, event.account);
    account.frozen = true;
    state.frozen.add(account);
  },
  AccountUnfrozen(state, event) {
    const account = accountOf(state, event.account);
    account.frozen = false;
    state.frozen.delete(account);
  },
  AccountClosed: (state, { account }) => (accountOf(state, account).closed = true),
  BrokerSuspended: (state, { broker }) => (brokerOf(state, broker).suspended = true),
  BrokerReinstated: (state, { broker }) => (brokerOf(state, broker).suspended = false),
  AddOnAnnounced(state, event) {
    const broker = brokerOf(state, event.broker);
    const { today } = state.reference;
    const earlier = broker.comingAddOns.filter(({ announced }) => announced < today);
    broker.comingAddOns = [...earlier, { share: event.share, announced: today, dayEnds: 0 }];
  },
  DayEnded({ brokers }, { date }) {
    for (const broker of brokers.values()) countDayEnd(broker, date);
  },
};
