import { min, positive, type Rials, sumOf } from '@payapay/kernel';
import { type Decision, type Event, type Folds, marginTexts, refused, type Refused } from '@payapay/messages';
import { defaultRefusal } from '../accounts/bars';
import { meetCollateralCall } from '../collateral/calls';
import { coverRefusal } from '../collateral/cover';
import { bankRefusal } from '../collateral/solvency';
import { withdrawalMark } from './order-numbers';
import { requirementOf } from '../requirement/requirement';
import type { MarginState } from '../state';
import { type Broker, brokerOf } from '../state/accounts';
import { payInAtBroker } from './paid-in';

export function* postCollateral(state: MarginState, { broker, amount, reference }: Event<'PostCollateral'>): Decision {
  yield { type: 'CollateralPosted', broker, amount, reference };
  yield* meetCollateralCall(state, brokerOf(state, broker));
}

/**
 * The collateral that is left, with the broker's accounts' balances, must cover their requirements (M9). With
 * collateral of 500, balances of 800 and requirements of 1,000, 300 is free.
 */
function requirementsRefusal(state: MarginState, broker: Broker, amount: Rials): Refused | undefined {
  const { accounts, balance, collateral } = broker;
  const required = sumOf(accounts, (account) => requirementOf(state, account));
  const free = positive(min(collateral, balance + collateral - required));
  if (amount <= free) return undefined;
  const message = marginTexts.moreThanFreeCollateral({ amount, free, collateral, balance, required });
  return refused('insufficientFunds', 'M9', message);
}

export function withdrawCollateral(state: MarginState, command: Event<'WithdrawCollateral'>): Decision {
  const { amount, reference } = command;
  const broker = brokerOf(state, command.broker);
  const refusal =
    defaultRefusal(broker) ??
    requirementsRefusal(state, broker, amount) ??
    coverRefusal(state, broker, 'S4', { cash: amount }) ??
    bankRefusal(state, amount);
  return [refusal ?? { type: 'CollateralWithdrawn', broker: broker.id, amount, ...withdrawalMark(state, reference) }];
}

export const collateralFolds: Folds<MarginState> = {
  CollateralPosted: (state, { broker, amount }) => payInAtBroker(brokerOf(state, broker), amount),
  PledgeRealised: (state, { broker, amount }) => payInAtBroker(brokerOf(state, broker), amount),
  CollateralWithdrawn: (state, { broker, amount }) => payInAtBroker(brokerOf(state, broker), -amount),
};
