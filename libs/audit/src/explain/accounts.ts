import {
  type AccountId,
  type BrokerId,
  type ContractId,
  ensure,
  type JalaliDate,
  type OrderId,
  type PortfolioId,
  type ReceiptId,
  type Rials,
  type TradeId,
} from '@payapay/kernel';
import type { Event, Folds, OffBookKind, Purpose } from '@payapay/messages';
import type { Holdings } from './holdings';
import { given, type Node, type Source } from './nodes';
import { carryOver } from './positions';
import type { Terms } from './terms';

export interface Holding {
  /** They add up to the position. */
  moves: Node[];
  /** V1: how to explain the gain on each trade since the last mark, once there is a price. */
  unmarked: ((price: Node) => Node)[];
}

/** What is kept of an account that is being explained. */
export interface WatchedAccount {
  account: AccountId;
  broker: BrokerId;
  /** The event by which it was last moved to that broker (F4). */
  since?: number;
  /** Its events were not followed from its opening. */
  isFromCheckpoint?: boolean;
  opening: Node;
  /** Today's postings, as received, and what explains them. */
  totals: Map<Purpose, Rials>;
  columns: Map<Purpose, Node[]>;
  holdings: Map<ContractId, Holding>;
  /** Owed at the day end. */
  charges: { fees: Node[]; premium: Node[]; variation: Node[] };
  /** Today's sums of those, once posted. */
  posted: { fees?: Node; premium?: Node };
  /** Today's off-book trades (E1). */
  offBook: Map<TradeId, OffBookKind>;
  /** By trade, today and in the days before, for as long as a bust may refund them. */
  tradeFees: Map<TradeId, Node>[];
  /** Where each order was accepted, and each symbol's latest notice or exercise request. */
  orders: Map<OrderId, Source>;
  notices: Map<ContractId, Source>;
  judged?: { event: Event<'AccountJudged'>; source: Source };
  called?: { event: Event<'MarginCalled'>; source: Source };
}

export interface Accounts extends Terms {
  watchesAccount: (account: AccountId) => boolean;
  accounts: Map<AccountId, WatchedAccount>;
  lots: Holdings;
  /** The add-ons that each broker has announced (M4), each with the number of day ends run on later dates. */
  addOns: Map<BrokerId, { share: Node; date: JalaliDate; dayEnds: number }[]>;
  /** The storage owed for each unit of a warehouse receipt (D9). */
  storage: Map<ReceiptId, Node>;
  /** The option of the latest `Exercise`. */
  exercising: ContractId;
  /** The bids in each open auction (F5), and the one that won the latest. */
  bids: Map<PortfolioId, Map<AccountId, Node>>;
  winningBid?: Node;
}

/** Folds an event into the account that it names, if that is watched. */
export const onWatched =
  <Named extends { account: AccountId }>(fold: (watched: WatchedAccount, event: Named, state: Accounts) => void) =>
  (state: Accounts, event: Named): void => {
    const watched = state.accounts.get(event.account);
    if (watched) fold(watched, event, state);
  };

export const noCharges = (): WatchedAccount['charges'] => ({ fees: [], premium: [], variation: [] });

export const newlyWatched = (account: AccountId, broker: BrokerId): WatchedAccount => ({
  account,
  broker,
  opening: given('balance.opening', 0),
  totals: new Map(),
  columns: new Map(),
  holdings: new Map(),
  charges: noCharges(),
  posted: {},
  offBook: new Map(),
  tradeFees: [new Map<TradeId, Node>()],
  orders: new Map(),
  notices: new Map(),
});

export const explainAs = ({ columns }: WatchedAccount, purpose: Purpose, node: Node): void =>
  void ensure(columns, purpose, () => []).push(node);

/** Withdrawals and fees count upwards in their columns. */
export const countsUpwards = (purpose: Purpose): boolean => purpose === 'withdrawal' || purpose === 'fees';

export const holdingOf = ({ holdings }: WatchedAccount, symbol: ContractId): Holding =>
  ensure(holdings, symbol, () => ({ moves: [], unmarked: [] }));

/** T13: a trade can be voided until the second day end after it. */
const DAYS_OF_FEES = 3;

export function startDay(watched: WatchedAccount, lots: Holdings, date: JalaliDate): void {
  const balance = [...watched.totals.values()].reduce((sum, total) => sum + total, BigInt(watched.opening.value));
  watched.opening = given('balance.opening', balance, { more: { figure: 'balance', account: watched.account, date } });
  watched.totals = new Map();
  watched.columns = new Map();
  watched.charges = noCharges();
  watched.posted = {};
  watched.offBook.clear();
  watched.tradeFees = [new Map<TradeId, Node>(), ...watched.tradeFees].slice(0, DAYS_OF_FEES);
  for (const [symbol, holding] of watched.holdings) {
    const { position } = lots.of(watched.account, symbol);
    holding.moves = carryOver(watched, symbol, position, date);
    if (position === 0n && holding.unmarked.length === 0) watched.holdings.delete(symbol);
  }
}

const noteNotice = onWatched<{ account: AccountId; symbol: ContractId }>((watched, { symbol }, { source }) =>
  watched.notices.set(symbol, source),
);

export const accountFolds: Folds<Accounts> = {
  AccountOpened(state, { account, broker }) {
    if (state.watchesAccount(account)) state.accounts.set(account, newlyWatched(account, broker));
  },
  OrderAccepted: onWatched((watched, { order }, { source }) => watched.orders.set(order, source)),
  NoticeGiven: noteNotice,
  ExerciseRequested: noteNotice,
  Judge: ({ accounts }) => accounts.forEach((watched) => (watched.called = undefined)),
  AccountJudged: onWatched((watched, event, { source }) => (watched.judged = { event, source })),
  MarginCalled: onWatched((watched, event, { source }) => (watched.called = { event, source })),
  AddOnAnnounced({ addOns, source, reference }, { broker, share }) {
    ensure(addOns, broker, () => []).push({
      share: given('term.share', share, { source }),
      date: reference.today,
      dayEnds: 0,
    });
  },
  AddOnLoaded({ addOns, source, reference }, { broker, share }) {
    const inForce = { share: given('term.share', share, { source }), date: reference.today, dayEnds: 2 };
    ensure(addOns, broker, () => []).unshift(inForce);
  },
  DayEnded({ accounts, lots, addOns }, { date }) {
    for (const watched of accounts.values()) startDay(watched, lots, date);
    for (const addOn of [...addOns.values()].flat()) if (addOn.date < date) addOn.dayEnds += 1;
  },
};
