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
  type TradeLeg,
  UNIT_TYPES,
  type UnitEvent,
  unitsGained,
} from '@payapay/messages';
import { signed } from '@payapay/reference';
import type { Movements, PostingLine } from '@payapay/topics';
import type { AccountRecord } from './account-record';
import { changeBalance, postToTotals } from './client-money';
import { postToGuarantee } from './guarantee';
import { postedBy } from './postings';
import { accountOf, type ReportsState } from './state';

/** The column of what an account received (or paid, if negative), and what it adds there. Withdrawals and fees count upwards. */
export function movementOf(purpose: PostingLine['purpose'], received: Rials): [keyof Movements, Rials] {
  if (purpose === 'deposit') return ['deposits', received];
  if (purpose === 'withdrawal') return ['withdrawals', -received];
  return [purpose, purpose === 'fees' ? -received : received];
}

/** An account that something is about to land in. */
function receiving(state: ReportsState, id: AccountId): AccountRecord {
  const account = accountOf(state, id);
  if (account.life === 'gone') account.life = 'closed';
  return account;
}

function post(state: ReportsState, event: PostingEvent): void {
  const { postings, toAccounts } = postedBy(event);
  for (const posting of postings) {
    postToGuarantee(state, posting);
    postToTotals(state.money, posting);
  }
  for (const { account, purpose, received } of toAccounts) {
    const record = receiving(state, account);
    const { balance } = record;
    changeBalance(state.money, balance, balance + received);
    record.set('balance', balance + received);
    record.add(...movementOf(purpose, received));
  }
}

function changeDebt({ debts }: ReportsState, account: AccountId, amount: Rials): void {
  const debt = (debts.get(account) ?? 0n) + amount;
  if (debt === 0n) debts.delete(account);
  else debts.set(account, debt);
}

function addLeg(state: ReportsState, symbol: ContractId, leg: TradeLeg, bought: Quantity): void {
  receiving(state, leg.account).addToPosition(symbol, bought, leg.opened, leg.closed);
}

function moveUnits(state: ReportsState, event: UnitEvent): void {
  const account = receiving(state, event.account);
  const { asset } = event;
  const index = firstIndexWhere(account.holdings, (held) => compareIds(held.asset, asset) >= 0);
  const held = account.holdings[index]?.asset === asset ? account.holdings[index] : undefined;
  const units = (held?.units ?? 0n) + unitsGained(event);
  account.holdings = account.holdings.toSpliced(index, held ? 1 : 0, ...(units === 0n ? [] : [{ asset, units }]));
}

const isEmpty = ({ debts }: ReportsState, { account, balance, positions, holdings }: AccountRecord): boolean =>
  balance === 0n && positions.length === 0 && holdings.length === 0 && !debts.has(account);

function startDay(state: ReportsState): void {
  state.accounts.startDay();
  for (let place = 0; place < state.accounts.size; place++) {
    const account = state.accounts.at(place);
    if (account.life === 'closed' && isEmpty(state, account)) account.life = 'gone';
  }
}

export const moneyFolds: Folds<ReportsState> = foldEach<ReportsState, PostingEvent['type']>(POSTING_TYPES, post);
export const unitFolds: Folds<ReportsState> = foldEach<ReportsState, UnitEvent['type']>(UNIT_TYPES, moveUnits);

export const accountFolds: Folds<ReportsState> = {
  AccountOpened: ({ accounts }, opened, now) => accounts.open(opened, dateOf(now)),
  AccountClosed: (state, { account }) => (accountOf(state, account).life = 'closed'),
  TradeBooked(state, { symbol, quantity, buyer, seller }) {
    addLeg(state, symbol, buyer, quantity);
    addLeg(state, symbol, seller, -quantity);
  },
  ...foldEach<ReportsState, 'LotsBooked' | 'LotLoaded'>(['LotsBooked', 'LotLoaded'], (state, lot) => {
    receiving(state, lot.account).addToPosition(lot.symbol, signed(lot.side, lot.quantity));
  }),
  BalanceLoaded: (state, { account, debt = 0n }) => changeDebt(state, account, debt),
  PositionTransferred(state, { account, toAccount, symbol, position }) {
    receiving(state, account).addToPosition(symbol, -position);
    receiving(state, toAccount).addToPosition(symbol, position);
  },
  LotsEnded(state, { account, symbol, quantity }) {
    const record = receiving(state, account);
    record.addToPosition(symbol, record.positionIn(symbol) > 0n ? -quantity : quantity);
  },
  DeficitCovered: (state, { account, amount }) => changeDebt(state, account, amount),
  DebtRepaid: (state, { account, amount }) => changeDebt(state, account, -amount),
  AccountJudged(state, { account, required, minimum, status }) {
    const record = accountOf(state, account);
    record.set('required', required);
    record.set('minimum', minimum);
    record.status = status;
  },
  DayEnded: startDay,
};
