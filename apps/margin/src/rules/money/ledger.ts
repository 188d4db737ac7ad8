import { addTo, type Rials } from '@payapay/kernel';
import {
  type Event,
  type Fees,
  foldEach,
  type Folds,
  type LedgerAccount,
  NO_FEES,
  POSTING_TYPES,
  type PostingEvent,
  postingsOf,
  restoredBy,
  UNIT_TYPES,
  type UnitEvent,
  unitsGained,
} from '@payapay/messages';
import { type Account, accountOf, brokerOf } from '../state/accounts';
import type { MarginState } from '../state';
import { unitsOf } from '../state/ledger';

function credit(state: MarginState, { ledger, id = '' }: LedgerAccount, amount: Rials): void {
  if (ledger === 'account') {
    const account = accountOf(state, id);
    account.balance += amount;
    account.broker.balance += amount;
  } else if (ledger === 'collateral') brokerOf(state, id).collateral += amount;
  else state.books[ledger] += amount;
}

/** The only way in which money moves. */
function post(state: MarginState, event: PostingEvent): void {
  for (const { from, to, amount } of postingsOf(event)) {
    credit(state, from, -amount);
    credit(state, to, amount);
  }
}

type PaymentIn = Event<'Deposited' | 'BalanceAdjusted' | 'CashTransferred'>;

function payIn(state: MarginState, event: PaymentIn): void {
  post(state, event);
  accountOf(state, event.account).paidIn += event.amount;
}

/** An entry from before the last day end is taken out of the balance that was judged then. */
function reverse(state: MarginState, event: Event<'EntryReversed'>): void {
  post(state, event);
  if (event.account === undefined) return;
  const account = accountOf(state, event.account);
  if (event.afterDayEnd !== state.reference.lastDayEnd) account.opening += restoredBy(event);
  else if (event.kind === 'Deposited') account.paidIn -= event.amount;
  else account.withdrawn -= event.amount;
}

function moveUnits(state: MarginState, event: UnitEvent): void {
  const gained = unitsGained(event);
  if (gained === 0n) return;
  const account = accountOf(state, event.account);
  const units = unitsOf(account, event.asset) + gained;
  if (units === 0n) account.units?.delete(event.asset);
  else (account.units ??= new Map()).set(event.asset, units);
  if (event.type !== 'Settled') addTo(state.unitsHeld, event.asset, gained);
}

export function charge(account: Account, fees: Fees, premium: Rials): void {
  const charges = (account.charges ??= { broker: 0n, exchange: 0n, regulator: 0n, premium: 0n });
  charges.broker += fees.broker;
  charges.exchange += fees.exchange;
  charges.regulator += fees.regulator;
  charges.premium += premium;
}

export const ledgerFolds: Folds<MarginState> = {
  ...foldEach<MarginState, PostingEvent['type']>(POSTING_TYPES, post),
  ...foldEach<MarginState, UnitEvent['type']>(UNIT_TYPES, moveUnits),
  Settled(state, event) {
    post(state, event);
    moveUnits(state, event);
  },
  ...foldEach<MarginState, PaymentIn['type']>(['Deposited', 'BalanceAdjusted', 'CashTransferred'], payIn),
  EntryReversed: reverse,
  VariationCorrected(state, event) {
    post(state, event);
    accountOf(state, event.account).opening += event.amount;
  },
  Withdrawn(state, event) {
    post(state, event);
    accountOf(state, event.account).withdrawn += event.amount;
  },
  DeficitCovered(state, event) {
    post(state, event);
    accountOf(state, event.account).debt += event.amount;
  },
  DebtRepaid(state, event) {
    post(state, event);
    accountOf(state, event.account).debt -= event.amount;
  },
  ChargesPosted(state, event) {
    post(state, event);
    accountOf(state, event.account).charges = undefined;
  },

  TradeBooked(state, { buyer, seller, premium = 0n }) {
    charge(accountOf(state, buyer.account), buyer.fees, -premium);
    charge(accountOf(state, seller.account), seller.fees, premium);
  },
  LotsBooked(state, { account, premium }) {
    if (premium !== undefined) charge(accountOf(state, account), NO_FEES, premium);
  },
  DayEnded({ roll }) {
    for (const account of roll.accounts) {
      account.opening = account.balance;
      account.paidIn = account.withdrawn = 0n;
      account.charges = undefined;
    }
  },
};
