import { ensure, plus, type Rials } from '@payapay/kernel';
import {
  foldEach,
  type Folds,
  type LedgerAccount,
  POSTING_TYPES,
  type PostingEvent,
  postingsOf,
} from '@payapay/messages';
import type { MarginState } from '../state';
import { accountOf, brokerOf } from '../state/accounts';
import { earnerKey } from '../state/payouts';

function credit(state: MarginState, { ledger, id = '' }: LedgerAccount, amount: Rials): void {
  if (ledger === 'account') {
    const account = accountOf(state, id);
    account.balance = plus(account.balance, amount);
    account.broker.balance += amount;
  } else if (ledger === 'collateral') brokerOf(state, id).collateral += amount;
  else if (ledger === 'fund') brokerOf(state, id).contribution += amount;
  else state.ledgers[ledger] += amount;
  if (ledger === 'brokerFees' || ledger === 'warehouse') {
    ensure(state.earnings, earnerKey({ ledger, id }), () => ({ ledger, id, amount: 0n })).amount += amount;
  }
}

function post(state: MarginState, event: PostingEvent): void {
  for (const { from, to, amount } of postingsOf(event)) {
    credit(state, from, -amount);
    credit(state, to, amount);
  }
}

/** The only way in which money moves. Every event that declares postings is folded here, with no code of its own. */
export const ledgerFolds: Folds<MarginState> = foldEach<MarginState, PostingEvent['type']>(POSTING_TYPES, post);
