import { ensure, sortedById } from '@payapay/kernel';
import {
  type Decision,
  type DeclaredText,
  type Event,
  foldEach,
  type Folds,
  marginTexts,
  refused,
  type Refused,
} from '@payapay/messages';
import { brokerRefusal } from '../accounts/bars';
import { tellObligations } from '../exercises/obligations';
import { revokeAll } from '../orders/revocation';
import { moveInGroups } from '../positions/limit-groups';
import { lapsesUntold } from '../positions/offers';
import { awaitedBy } from '../requirement/exercise-needs';
import { leaveFeesBehind } from '../settlement/charges';
import type { MarginState } from '../state';
import { ordersIn } from '../state/orders';
import { type Account, accountOf, type Broker, brokerOf } from '../state/accounts';
import { listAtBroker, unlistAtBroker } from '../state/brokers-orders';
import { CACHE } from '../state/cache';
import { forcedOrderRefusal } from './forced-orders';

type Check = Refused | undefined;

/** A trade can be voided until the second day end after it (T13). */
const DAY_ENDS_REMEMBERED = 2;

const notAllowed = (message: DeclaredText): Refused => refused('notAllowed', 'F4', message);

const receiverRefusal = (from: Broker, to: Broker): Check =>
  from === to ? notAllowed(marginTexts.moveToOwnBroker({ broker: to.id })) : brokerRefusal(to);

/** A debt or a deficit is its broker's loss, and does not pass to another (F4). */
function leavingRefusal(account: Account): Check {
  const { id, debt, balance } = account;
  if (debt > 0n) return notAllowed(marginTexts.debtorCannotMove({ account: id, debt }));
  if (balance < 0n) return notAllowed(marginTexts.deficitCannotMove({ account: id, deficit: -balance }));
  return forcedOrderRefusal(account, 'notAllowed', 'F4');
}

/** Whether `PortClients` takes it. One with an unmet call stays, though it can be moved by itself (F4). */
export const isPortable = (account: Account): boolean => !account.call && !leavingRefusal(account);

/** The new broker is told of the account's obligations, whose deadline may come before the next day end (O12). */
function* move(state: MarginState, account: Account, to: Broker): Decision {
  yield* revokeAll(account, 'accountMoved');
  yield { type: 'AccountMoved', account: account.id, broker: account.broker.id, toBroker: to.id };
  yield* tellObligations(state, awaitedBy(state, account));
  yield* lapsesUntold(state);
}

/** An account goes to another broker with all but its open orders. The receiver's position limit does not stop it (F4). */
export function moveAccount(state: MarginState, account: Account, { toBroker }: Event<'MoveAccount'>): Decision {
  const to = brokerOf(state, toBroker);
  const refusal = receiverRefusal(account.broker, to) ?? leavingRefusal(account);
  return refusal ? [refusal] : move(state, account, to);
}

/** Moves a defaulter's sound accounts, by id (F4). */
export function* portClients(state: MarginState, { broker, toBroker }: Event<'PortClients'>): Decision {
  const [from, to] = [brokerOf(state, broker), brokerOf(state, toBroker)];
  const refusal = from.default ? receiverRefusal(from, to) : notAllowed(marginTexts.notInDefault({ broker }));
  if (refusal) {
    yield refusal;
    return;
  }
  for (const account of sortedById(from.accounts, ({ id }) => id)) {
    if (isPortable(account)) yield* move(state, account, to);
  }
}

function leave(broker: Broker, account: Account): void {
  broker.accounts.delete(account);
  broker.balance -= account.balance;
  const summed = broker.call?.[CACHE];
  if (!summed) return;
  summed.total -= summed.byAccount.get(account) ?? 0n;
  summed.byAccount.delete(account);
  summed.stale.delete(account);
}

/** The account's orders have been revoked, and stay open until matching has ended them. */
function moveOrders({ broker, holdings }: Account, to: Broker): void {
  for (const order of [...holdings.values()].flatMap(ordersIn)) {
    unlistAtBroker(broker, order);
    listAtBroker(to, order);
  }
}

function join(broker: Broker, account: Account): void {
  account.broker = broker;
  broker.accounts.add(account);
  broker.clients.add(account.client);
  broker.balance += account.balance;
  broker.call?.[CACHE]?.stale.add(account);
}

export const portingFolds: Folds<MarginState> = {
  ...foldEach<MarginState, 'MoveAccount' | 'PortClients'>(
    ['MoveAccount', 'PortClients'],
    (state) => (state.tradesAtMove = undefined),
  ),
  AccountMoved(state, event) {
    const account = accountOf(state, event.account);
    const [from, to] = [account.broker, brokerOf(state, event.toBroker)];
    state.tradesAtMove ??= new Map([...state.figures].map(([symbol, { trades }]) => [symbol, trades]));
    ensure(state.moves, account, () => []).push({ from: from.id, trades: state.tradesAtMove, dayEnds: 0 });
    leaveFeesBehind(account);
    moveInGroups(state, account, to.id);
    moveOrders(account, to);
    leave(from, account);
    join(to, account);
  },
  DayEnded(state) {
    state.tradesAtMove = undefined;
    for (const [account, moves] of state.moves) {
      for (const each of moves) each.dayEnds += 1;
      const recent = moves.filter(({ dayEnds }) => dayEnds < DAY_ENDS_REMEMBERED);
      if (recent.length > 0) state.moves.set(account, recent);
      else state.moves.delete(account);
    }
  },
};
