import type { Rials, Timestamp } from '@payapay/kernel';
import type { Decision } from '@payapay/messages';
import { addOnOf } from '../accounts/add-on';
import type { Account } from '../state/accounts';
import { revokeAll } from '../orders/revocation';
import type { Levels } from '../requirement/requirement';
import type { MarginState } from '../state';

/**
 * M3 and M4 (NRG 31, 33): a call restores the requirement and the broker's add-on, not just the minimum, and cancels
 * the account's orders. With requirement 1,000 and add-on 100, funds of 699 are called for 401.
 */
export function* callAccount(
  state: MarginState,
  account: Account,
  { required, minimum }: Levels,
  { funds, deadline, intraday, paid }: { funds: Rials; deadline?: Timestamp; intraday?: boolean; paid?: Rials },
): Decision {
  const addOn = addOnOf(state, account.broker, required);
  const amount = required + addOn - funds;
  yield {
    type: 'MarginCalled',
    account: account.id,
    amount,
    funds,
    required,
    minimum,
    addOn,
    deadline,
    intraday,
    paid,
  };
  yield* revokeAll(account, 'marginCall');
}
