import { figures, min, positive, type Rials, sumOf } from '@payapay/kernel';
import { type Decision, type Event, type Refused, refused } from '@payapay/messages';
import { suspensionRefusal } from '../accounts/decisions';
import { type Account, brokerOf } from '../accounts/model';
import { unitsOf } from '../ledger/model';
import { exposureOf, freeUnits, usableFunds } from '../requirement/funds';
import { requirementOf } from '../requirement/requirement';
import type { MarginState } from '../state';

const standingRefusal = ({ id, frozen, broker }: Account): Refused | undefined =>
  frozen ? refused('frozen', 'M10', `${id} is frozen, and can withdraw nothing`) : suspensionRefusal(broker);

/** R5 (NRG 29): what is left must cover the exposure and any debt. */
function withdrawalRefusal(state: MarginState, account: Account, amount: Rials): Refused | undefined {
  const { id, call, debt, withdrawn } = account;
  if (call) {
    return refused('marginCall', 'R5', figures`${id} can withdraw nothing until it meets a call of ${call.amount}`);
  }
  const limit = state.reference.withdrawalLimit;
  if (limit !== undefined && withdrawn + amount > limit) {
    const message = figures`Withdrawals are limited to ${limit} between day ends, and ${id} has taken ${withdrawn}`;
    return refused('notAllowed', 'M12', message);
  }
  const [usable, exposure] = [usableFunds(state, account), exposureOf(state, account)];
  const free = usable - exposure - debt;
  if (amount <= free) return undefined;
  const working = figures`usable funds of ${usable}, less an exposure of ${exposure} and a debt of ${debt}`;
  return refused('insufficientFunds', 'R5', figures`${amount} is more than the ${positive(free)} free: ${working}`);
}

export function withdraw(state: MarginState, account: Account, { amount, reference }: Event<'Withdraw'>): Decision {
  return [
    standingRefusal(account) ??
      withdrawalRefusal(state, account, amount) ?? { type: 'Withdrawn', account: account.id, amount, reference },
  ];
}

/** M10 and O4. Units are no part of the margin, so a call does not hold them back. */
export function withdrawAsset(_: MarginState, account: Account, { asset, units }: Event<'WithdrawAsset'>): Decision {
  const refusal = standingRefusal(account);
  if (refusal) return [refusal];
  const free = freeUnits(account, asset);
  if (units <= free) return [{ type: 'AssetWithdrawn', account: account.id, asset, units }];
  const held = unitsOf(account, asset);
  const message = figures`${account.id} holds ${held} units of ${asset}, of which ${free} are free, not ${units}`;
  return [refused('insufficientAssets', 'O4', message)];
}

/** M9: what is left, with its accounts' balances, must cover their requirements. */
export function withdrawCollateral(
  state: MarginState,
  { broker, amount, reference }: Event<'WithdrawCollateral'>,
): Decision {
  const { accounts, balance, collateral } = brokerOf(state, broker);
  const required = sumOf(accounts, (account) => requirementOf(state, account));
  const free = positive(min(collateral, balance + collateral - required));
  if (amount <= free) return [{ type: 'CollateralWithdrawn', broker, amount, reference }];
  const working = figures`collateral of ${collateral} and balances of ${balance} must cover requirements of ${required}`;
  return [refused('insufficientFunds', 'M9', figures`${amount} is more than the ${free} free: ${working}`)];
}
