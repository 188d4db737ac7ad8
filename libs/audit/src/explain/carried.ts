import { type AccountId, type ContractId, type JalaliDate, known, type OrderId, type Quantity } from '@payapay/kernel';
import { type Event, fillsOrders, type Folds } from '@payapay/messages';
import { contractOf, isOption } from '@payapay/reference';
import { BeforeCheckpoint } from '../log/checkpoint';
import type { Move } from '../log/moves';
import { type Accounts, newlyWatched, startDay, type WatchedAccount } from './accounts';
import type { Brokers } from './brokers';
import { given, type Source } from './nodes';
import { carryOver } from './positions';

interface CarriedPosition {
  symbol: ContractId;
  /** The day end that followed its last change, once there is one. */
  changedOn: JalaliDate | undefined;
  /** V1: it has trades that no mark has taken in. */
  isUnmarked: boolean;
}

/** What an account's later figures cite of the days so far. It has no working, so it is small enough to keep for all. */
interface Carried extends Pick<WatchedAccount, 'broker' | 'since' | 'judged'> {
  positions: CarriedPosition[];
  notices?: WatchedAccount['notices'];
}

export interface Carrying {
  carried: Map<AccountId, Carried>;
  openOrders: Map<OrderId, { account: AccountId; source: Source; quantity: Quantity; filled: Quantity }>;
}

type State = Accounts & Brokers & Carrying;

const carriedBy = ({ carried }: State, account: AccountId): Carried => known(carried.get(account), 'an account');

function positionIn(state: State, { account, symbol }: Pick<Move, 'account' | 'symbol'>): CarriedPosition {
  const carried = carriedBy(state, account);
  let position = carried.positions.find((each) => each.symbol === symbol);
  if (!position)
    carried.positions = carried.positions.concat((position = { symbol, changedOn: undefined, isUnmarked: false }));
  return position;
}

export function noteMove(state: State, event: Event, move: Move): void {
  const position = positionIn(state, move);
  position.changedOn = undefined;
  if (isOption(contractOf(state.reference, move.symbol))) return;
  if (move.price !== undefined) position.isUnmarked = true;
  if (event.type === 'PositionTransferred' && move.account === event.account) {
    const { bought, cost } = state.lots.of(move.account, move.symbol);
    positionIn(state, { ...move, account: event.toAccount }).isUnmarked ||= bought !== 0n || cost !== 0n;
    position.isUnmarked = false;
  }
}

function noteNotice(state: State, { account, symbol }: Event<'NoticeGiven' | 'ExerciseRequested'>): void {
  (carriedBy(state, account).notices ??= new Map()).set(symbol, state.source);
}

function fill({ openOrders }: State, id: OrderId, quantity: Quantity): void {
  const order = openOrders.get(id);
  if (!order) return;
  order.filled += quantity;
  if (order.filled >= order.quantity) openOrders.delete(id);
}

export const carriedFolds: Folds<State> = {
  AccountOpened: ({ carried }, { account, broker }) =>
    carried.set(account, { broker, judged: undefined, positions: [] }),
  AccountMoved(state, { account, toBroker }) {
    const carried = carriedBy(state, account);
    carried.broker = toBroker;
    carried.since = state.source.event;
    for (const position of carried.positions) position.changedOn = undefined;
  },
  AccountJudged: (state, event) => (carriedBy(state, event.account).judged = { event, source: state.source }),
  VariationDue: (state, event) => (positionIn(state, event).isUnmarked = false),
  NoticeGiven: noteNotice,
  ExerciseRequested: noteNotice,
  Settled: (state, { account, symbol }) => carriedBy(state, account).notices?.delete(symbol),
  OrderAccepted: ({ openOrders, source }, { order, account, quantity }) =>
    openOrders.set(order, { account, source, quantity, filled: 0n }),
  OrderAmended({ openOrders }, { order, quantity }) {
    const open = openOrders.get(order);
    if (open) open.quantity = quantity;
  },
  OrderEnded: ({ openOrders }, { order }) => openOrders.delete(order),
  Traded(state, { kind, buyOrder, sellOrder, quantity }) {
    if (fillsOrders(kind)) for (const order of [buyOrder, sellOrder]) fill(state, order, quantity);
  },
  DayEnded({ carried, lots }, { date }) {
    for (const [account, each] of carried) {
      const hasEnded = ({ symbol, isUnmarked }: CarriedPosition): boolean =>
        !isUnmarked && lots.of(account, symbol).position === 0n;
      if (each.positions.some(hasEnded)) each.positions = each.positions.filter((position) => !hasEnded(position));
      for (const position of each.positions) position.changedOn ??= date;
    }
  },
};

function earlierTrades(): never {
  throw new BeforeCheckpoint();
}

/** An account as the day end of `date` would have left it, had it been watched from its opening. */
function watchedFrom(state: State, account: AccountId, date: JalaliDate): WatchedAccount {
  const { broker, positions, ...cited } = carriedBy(state, account);
  const watched: WatchedAccount = { ...newlyWatched(account, broker), ...cited, isFromCheckpoint: true };
  watched.opening = given('balance.opening', known(state.clients.get(account), 'an account').balance);
  for (const { symbol, changedOn = date, isUnmarked } of positions) {
    const moves = carryOver(watched, symbol, state.lots.of(account, symbol).position, changedOn);
    watched.holdings.set(symbol, { moves, unmarked: isUnmarked ? [earlierTrades] : [] });
  }
  startDay(watched, state.lots, date);
  return watched;
}

/** Takes up the watched accounts from a checkpoint. */
export function watchCarried(state: State, date: JalaliDate): void {
  const { accounts, carried, openOrders } = state;
  for (const account of carried.keys()) {
    if (state.watchesAccount(account)) accounts.set(account, watchedFrom(state, account, date));
  }
  for (const [order, { account, source }] of openOrders) accounts.get(account)?.orders.set(order, source);
}
