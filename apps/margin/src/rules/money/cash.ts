import { min, positive, type Rials, sumOf } from '@payapay/kernel';
import { type Decision, type Event, marginTexts, refused, type Refused } from '@payapay/messages';
import { suspensionRefusal } from '../accounts/decisions';
import { type Account, brokerOf } from '../state/accounts';
import { unitsOf } from '../state/ledger';
import { exposureOf, freeUnits, usableFunds } from '../requirement/funds';
import { requirementOf } from '../requirement/requirement';
import type { MarginState } from '../state';

const standingRefusal = ({ id, frozen, broker }: Account): Refused | undefined =>
  frozen ? refused('frozen', 'M10', marginTexts.frozenCannotWithdraw({ account: id })) : suspensionRefusal(broker);

/** R5 (NRG 29): what is left must cover the exposure and any debt. */
function withdrawalRefusal(state: MarginState, account: Account, amount: Rials): Refused | undefined {
  const { id, call, debt, withdrawn } = account;
  if (call) {
    return refused('marginCall', 'R5', marginTexts.calledCannotWithdraw({ account: id, call: call.amount }));
  }
  const limit = state.reference.withdrawalLimit;
  if (limit !== undefined && withdrawn + amount > limit) {
    const message = marginTexts.withdrawalLimit({ limit, account: id, taken: withdrawn });
    return refused('notAllowed', 'M12', message);
  }
  const [usable, exposure] = [usableFunds(state, account), exposureOf(state, account)];
  const free = usable - exposure - debt;
  if (amount <= free) return undefined;
  return refused(
    'insufficientFunds',
    'R5',
    marginTexts.moreThanFree({ amount, free: positive(free), usable, exposure, debt }),
  );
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
  const message = marginTexts.tooFewFreeUnits({ account: account.id, held, asset, free, units });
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
  return [
    refused(
      'insufficientFunds',
      'M9',
      marginTexts.moreThanFreeCollateral({ amount, free, collateral, balance, required }),
    ),
  ];
}
