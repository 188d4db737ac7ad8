import { ensure, type AccountId, type BrokerId, min, type Rials } from '@payapay/kernel';
import type { Event, Folds } from '@payapay/messages';
import type { MarginState } from '../state';
import { type Account, accountOf } from '../state/accounts';
import { holdsPosition } from '../state/positions';

/**
 * The broker's collateral brings a negative balance to zero, if the account holds no position or has left the last day
 * end's call unmet (M8; IME 34, 49; TSE 44; OPT 35). What is covered becomes the account's debt.
 */
export function deficitCovered(state: MarginState, account: Account): Event<'DeficitCovered'> | undefined {
  const { id, broker, balance } = account;
  const isDue = balance < 0n && (state.defaulted.has(account) || !holdsPosition(account));
  return isDue ? { type: 'DeficitCovered', account: id, broker: broker.id, amount: -balance } : undefined;
}

/**
 * A debt is repaid from what the balance has above the requirement (M8). With a debt of 500 and a requirement of 1,000,
 * a balance of 1,200 repays 200.
 */
export function debtRepaid({ id, broker, balance, debt }: Account, required: Rials): Event<'DebtRepaid'> | undefined {
  if (debt === 0n || balance <= required) return undefined;
  return { type: 'DebtRepaid', account: id, broker: broker.id, amount: min(debt, balance - required) };
}

function addDebt(state: MarginState, id: AccountId, amount: Rials): void {
  const account = accountOf(state, id);
  account.debt += amount;
  const owing = ensure(state.debtors, account.client, () => new Map<AccountId, BrokerId>());
  if (account.debt > 0n) owing.set(id, account.broker.id);
  else owing.delete(id);
  if (owing.size === 0) state.debtors.delete(account.client);
}

export const deficitFolds: Folds<MarginState> = {
  DeficitCovered: (state, { account, amount }) => addDebt(state, account, amount),
  BalanceLoaded: (state, { account, debt = 0n }) => addDebt(state, account, debt),
  DebtRepaid: (state, { account, amount }) => addDebt(state, account, -amount),
};
