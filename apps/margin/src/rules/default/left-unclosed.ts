import { FORCED_PREFIX, type Folds } from '@payapay/messages';
import { isProtected } from '@payapay/reference';
import type { MarginState } from '../state';
import { type Account, accountOf } from '../state/accounts';

/**
 * Whether the compensatory market has left an account's forced order unfilled, and the account has been called or frozen
 * ever since. Its portfolio may then be auctioned or torn up, although its broker is not in default (H1, F5).
 */
export const isLeftUnclosed = ({ leftUnclosed }: MarginState, account: Account): boolean =>
  leftUnclosed.has(account) && (account.call !== undefined || account.frozen);

export const leftUnclosedFolds: Folds<MarginState> = {
  OrderEnded(state, { order, account, why }) {
    if (why !== 'roundEnded' || !order.startsWith(FORCED_PREFIX)) return;
    if (isProtected(state.reference, 'boundedFourthRound')) state.leftUnclosed.add(accountOf(state, account));
  },
  CallMet: (state, { account }) => state.leftUnclosed.delete(accountOf(state, account)),
  DayEnded(state) {
    for (const account of state.leftUnclosed) if (!isLeftUnclosed(state, account)) state.leftUnclosed.delete(account);
  },
};
