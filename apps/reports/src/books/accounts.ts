import {
  type AccountId,
  compareIds,
  type ContractId,
  dateOf,
  firstIndexWhere,
  type Quantity,
  type Rials,
} from '@payapay/kernel';
import {
  foldEach,
  type Folds,
  POSTING_EVENTS,
  type PostingEvent,
  postingsOf,
  type TradeLeg,
  UNIT_EVENTS,
  type UnitEvent,
  unitsGained,
} from '@payapay/messages';
import { signed } from '@payapay/reference';
import type { Movements, PositionLine, PostingLine } from '@payapay/topics';
import { type AccountBook, accountOf, type Books, noMovements } from './state';

/** Adds what an account received (or paid, if negative) to its column. Withdrawals and fees count upwards. */
export function addMovement(movements: Movements, purpose: PostingLine['purpose'], received: Rials): void {
  if (purpose === 'deposit') movements.deposits += received;
  else if (purpose === 'withdrawal') movements.withdrawals -= received;
  else if (purpose === 'fees') movements.fees -= received;
  else movements[purpose] += received;
}

/** An account that something is about to land in. */
function receiving(books: Books, id: string): AccountBook {
  const account = accountOf(books, id);
  if (account.life === 'gone') account.life = 'closed';
  return account;
}

function post(books: Books, event: PostingEvent): void {
  if (!('account' in event) || event.account === undefined) return;
  const account = receiving(books, event.account);
  for (const { to, amount, purpose } of postingsOf(event)) {
    const received = to.book === 'account' ? amount : -amount;
    account.balance += received;
    addMovement(account, purpose as PostingLine['purpose'], received);
  }
}

function changeDebt({ debts }: Books, account: AccountId, amount: Rials): void {
  const debt = (debts.get(account) ?? 0n) + amount;
  if (debt === 0n) debts.delete(account);
  else debts.set(account, debt);
}

function positionOf(books: Books, id: string, symbol: ContractId): PositionLine {
  const account = receiving(books, id);
  const index = firstIndexWhere(account.positions, (held) => compareIds(held.symbol, symbol) >= 0);
  const found = account.positions[index];
  if (found?.symbol === symbol) return found;
  const line = { symbol, position: 0n, opened: 0n, closed: 0n };
  account.positions = account.positions.toSpliced(index, 0, line);
  return line;
}

function bookLeg(books: Books, symbol: ContractId, leg: TradeLeg, bought: Quantity): void {
  const line = positionOf(books, leg.account, symbol);
  line.position += bought;
  line.opened += leg.opened;
  line.closed += leg.closed;
}

function moveUnits(books: Books, event: UnitEvent): void {
  const account = receiving(books, event.account);
  const { asset } = event;
  const index = firstIndexWhere(account.holdings, (held) => compareIds(held.asset, asset) >= 0);
  const held = account.holdings[index]?.asset === asset ? account.holdings[index] : undefined;
  const units = (held?.units ?? 0n) + unitsGained(event);
  account.holdings = account.holdings.toSpliced(index, held ? 1 : 0, ...(units === 0n ? [] : [{ asset, units }]));
}

const NO_MOVEMENTS = noMovements();

const isEmpty = ({ debts }: Books, { account, balance, positions, holdings }: AccountBook): boolean =>
  balance === 0n && positions.length === 0 && holdings.length === 0 && !debts.has(account);

function startDay(books: Books, account: AccountBook): void {
  account.opening = account.balance;
  account.restated = 0n;
  Object.assign(account, NO_MOVEMENTS);
  for (const line of account.positions) line.opened = line.closed = 0n;
  if (account.positions.some((line) => line.position === 0n)) {
    account.positions = account.positions.filter((line) => line.position !== 0n);
  }
  if (account.life === 'closed' && isEmpty(books, account)) account.life = 'gone';
}

export const moneyFolds: Folds<Books> = foldEach<Books, PostingEvent['type']>(POSTING_EVENTS, post);
export const unitFolds: Folds<Books> = foldEach<Books, UnitEvent['type']>(UNIT_EVENTS, moveUnits);

export const accountFolds: Folds<Books> = {
  AccountOpened({ accounts }, { account, broker, client, kind }, now) {
    accounts.set(account, {
      account,
      broker,
      client,
      kind,
      openedOn: dateOf(now),
      life: 'open',
      opening: 0n,
      restated: 0n,
      deposits: 0n,
      withdrawals: 0n,
      variation: 0n,
      premium: 0n,
      fees: 0n,
      delivery: 0n,
      covered: 0n,
      balance: 0n,
      required: 0n,
      minimum: 0n,
      status: 'ok',
      positions: [],
      holdings: [],
    });
  },
  AccountClosed: (books, { account }) => (accountOf(books, account).life = 'closed'),
  TradeBooked(books, { symbol, quantity, buyer, seller }) {
    bookLeg(books, symbol, buyer, quantity);
    bookLeg(books, symbol, seller, -quantity);
  },
  LotsBooked(books, { account, symbol, side, quantity }) {
    positionOf(books, account, symbol).position += signed(side, quantity);
  },
  PositionTransferred(books, { account, toAccount, symbol, position }) {
    positionOf(books, account, symbol).position -= position;
    positionOf(books, toAccount, symbol).position += position;
  },
  LotsEnded(books, { account, symbol, quantity }) {
    const line = positionOf(books, account, symbol);
    line.position += line.position > 0n ? -quantity : quantity;
  },
  DeficitCovered: (books, { account, amount }) => changeDebt(books, account, amount),
  DebtRepaid: (books, { account, amount }) => changeDebt(books, account, -amount),
  AccountJudged(books, { account, required, minimum, status }) {
    const book = accountOf(books, account);
    book.required = required;
    book.minimum = minimum;
    book.status = status;
  },
  DayEnded: (books) => books.accounts.forEach((account) => startDay(books, account)),
};
