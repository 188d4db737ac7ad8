import { min, positive, sumOf } from '@payapay/kernel';
import { type Decision, type Event, type Folds, marginTexts, refused } from '@payapay/messages';
import { requirementOf } from '../requirement/requirement';
import type { MarginState } from '../state';
import { brokerOf } from '../state/accounts';
import { payInAtBroker } from './paid-in';

export function postCollateral(_: MarginState, { broker, amount, reference }: Event<'PostCollateral'>): Decision {
  return [{ type: 'CollateralPosted', broker, amount, reference }];
}

/**
 * The collateral that is left, with the broker's accounts' balances, must cover their requirements (M9). With
 * collateral of 500, balances of 800 and requirements of 1,000, 300 is free.
 */
export function withdrawCollateral(state: MarginState, command: Event<'WithdrawCollateral'>): Decision {
  const { broker, amount, reference } = command;
  const { accounts, balance, collateral } = brokerOf(state, broker);
  const required = sumOf(accounts, (account) => requirementOf(state, account));
  const free = positive(min(collateral, balance + collateral - required));
  if (amount <= free) return [{ type: 'CollateralWithdrawn', broker, amount, reference }];
  const message = marginTexts.moreThanFreeCollateral({ amount, free, collateral, balance, required });
  return [refused('insufficientFunds', 'M9', message)];
}

export const collateralFolds: Folds<MarginState> = {
  CollateralPosted: (state, { broker, amount }) => payInAtBroker(brokerOf(state, broker), amount),
  CollateralWithdrawn: (state, { broker, amount }) => payInAtBroker(brokerOf(state, broker), -amount),
};
