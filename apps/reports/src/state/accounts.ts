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
  POSTING_TYPES,
  type PostingEvent,
  postingsOf,
  type TradeLeg,
  UNIT_TYPES,
  type UnitEvent,
  unitsGained,
} from '@payapay/messages';
import { signed } from '@payapay/reference';
import type { Movements, PositionLine, PostingLine } from '@payapay/topics';
import { changeBalance, postToTotals } from './client-money';
import { postToGuarantee } from './guarantee';
import { accountPostingsIn } from './postings';
import { type AccountRecord, accountOf, type ReportsState, noMovements } from './state';

/** Adds what an account received (or paid, if negative) to its column. Withdrawals and fees count upwards. */
export function addMovement(movements: Movements, purpose: PostingLine['purpose'], received: Rials): void {
  if (purpose === 'deposit') movements.deposits += received;
  else if (purpose === 'withdrawal') movements.withdrawals -= received;
  else if (purpose === 'fees') movements.fees -= received;
  else movements[purpose] += received;
}

/** An account that something is about to land in. */
function receiving(state: ReportsState, id: AccountId): AccountRecord {
  const account = accountOf(state, id);
  if (account.life === 'gone') account.life = 'closed';
  return account;
}

function post(state: ReportsState, event: PostingEvent): void {
  const postings = postingsOf(event);
  for (const posting of postings) {
    postToGuarantee(state, posting);
    postToTotals(state.money, posting);
  }
  for (const { account, purpose, received } of accountPostingsIn(postings)) {
    const record = receiving(state, account);
    changeBalance(state.money, record.balance, record.balance + received);
    record.balance += received;
    addMovement(record, purpose, received);
  }
}

function changeDebt({ debts }: ReportsState, account: AccountId, amount: Rials): void {
  const debt = (debts.get(account) ?? 0n) + amount;
  if (debt === 0n) debts.delete(account);
  else debts.set(account, debt);
}

function positionOf(state: ReportsState, id: AccountId, symbol: ContractId): PositionLine {
  const account = receiving(state, id);
  const index = firstIndexWhere(account.positions, (held) => compareIds(held.symbol, symbol) >= 0);
  const found = account.positions[index];
  if (found?.symbol === symbol) return found;
  const line = { symbol, position: 0n, opened: 0n, closed: 0n };
  account.positions = account.positions.toSpliced(index, 0, line);
  return line;
}

function addLeg(state: ReportsState, symbol: ContractId, leg: TradeLeg, bought: Quantity): void {
  const line = positionOf(state, leg.account, symbol);
  line.position += bought;
  line.opened += leg.opened;
  line.closed += leg.closed;
}

function moveUnits(state: ReportsState, event: UnitEvent): void {
  const account = receiving(state, event.account);
  const { asset } = event;
  const index = firstIndexWhere(account.holdings, (held) => compareIds(held.asset, asset) >= 0);
  const held = account.holdings[index]?.asset === asset ? account.holdings[index] : undefined;
  const units = (held?.units ?? 0n) + unitsGained(event);
  account.holdings = account.holdings.toSpliced(index, held ? 1 : 0, ...(units === 0n ? [] : [{ asset, units }]));
}

const NO_MOVEMENTS = noMovements();

const isEmpty = ({ debts }: ReportsState, { account, balance, positions, holdings }: AccountRecord): boolean =>
  balance === 0n && positions.length === 0 && holdings.length === 0 && !debts.has(account);

function startDay(state: ReportsState, account: AccountRecord): void {
  account.opening = account.balance;
  account.restated = 0n;
  Object.assign(account, NO_MOVEMENTS);
  for (const line of account.positions) line.opened = line.closed = 0n;
  if (account.positions.some((line) => line.position === 0n)) {
    account.positions = account.positions.filter((line) => line.position !== 0n);
  }
  if (account.life === 'closed' && isEmpty(state, account)) account.life = 'gone';
}

export const moneyFolds: Folds<ReportsState> = foldEach<ReportsState, PostingEvent['type']>(POSTING_TYPES, post);
export const unitFolds: Folds<ReportsState> = foldEach<ReportsState, UnitEvent['type']>(UNIT_TYPES, moveUnits);

export const accountFolds: Folds<ReportsState> = {
  AccountOpened({ accounts }, { account, broker, client, kind }, now) {
    accounts.set(account, {
      account,
      broker,
      client,
      kind,
      place: accounts.size,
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
      moves: undefined,
    });
  },
  AccountClosed: (state, { account }) => (accountOf(state, account).life = 'closed'),
  TradeBooked(state, { symbol, quantity, buyer, seller }) {
    addLeg(state, symbol, buyer, quantity);
    addLeg(state, symbol, seller, -quantity);
  },
  ...foldEach<ReportsState, 'LotsBooked' | 'LotLoaded'>(['LotsBooked', 'LotLoaded'], (state, lot) => {
    positionOf(state, lot.account, lot.symbol).position += signed(lot.side, lot.quantity);
  }),
  BalanceLoaded: (state, { account, debt = 0n }) => changeDebt(state, account, debt),
  PositionTransferred(state, { account, toAccount, symbol, position }) {
    positionOf(state, account, symbol).position -= position;
    positionOf(state, toAccount, symbol).position += position;
  },
  LotsEnded(state, { account, symbol, quantity }) {
    const line = positionOf(state, account, symbol);
    line.position += line.position > 0n ? -quantity : quantity;
  },
  DeficitCovered: (state, { account, amount }) => changeDebt(state, account, amount),
  DebtRepaid: (state, { account, amount }) => changeDebt(state, account, -amount),
  AccountJudged(state, { account, required, minimum, status }) {
    const record = accountOf(state, account);
    record.required = required;
    record.minimum = minimum;
    record.status = status;
  },
  DayEnded: (state) => state.accounts.forEach((account) => startDay(state, account)),
};
