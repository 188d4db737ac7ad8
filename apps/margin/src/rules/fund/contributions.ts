import { max, positive, proRata, type Rials, sumOf } from '@payapay/kernel';
import { type Decision, type Event, type Folds, marginTexts, refused, type Refused } from '@payapay/messages';
import { meetCollateralCall } from '../collateral/calls';
import { bankRefusal } from '../collateral/solvency';
import { withdrawalMark } from '../money/order-numbers';
import type { MarginState } from '../state';
import { type Broker, brokerOf, brokersById } from '../state/accounts';

type Check = Refused | undefined;

/** The brokers that are not in default, by id. */
export const survivorsOf = (state: MarginState): Broker[] => brokersById(state).filter((broker) => !broker.default);

export function* contributeToFund(state: MarginState, command: Event<'ContributeToFund'>): Decision {
  const { broker, amount, reference } = command;
  yield { type: 'FundPaidIn', broker, amount, reference };
  if (broker !== undefined) yield* meetCollateralCall(state, brokerOf(state, broker));
}

function openDefaultRefusal(state: MarginState): Check {
  const defaulter = brokersById(state).find((broker) => broker.default?.open);
  return defaulter && refused('notAllowed', 'F1', marginTexts.fundHeldForDefault({ broker: defaulter.id }));
}

function contributionRefusal({ id: broker, collateralCall, contribution, due }: Broker, amount: Rials): Check {
  if (collateralCall) {
    return refused('marginCall', 'F1', marginTexts.fundHeldForCall({ broker, call: collateralCall.amount }));
  }
  const free = positive(contribution - due);
  if (amount <= free) return undefined;
  return refused('insufficientFunds', 'F1', marginTexts.moreThanSpareContribution({ amount, free, contribution, due }));
}

const capitalRefusal = ({ ledgers: { capital } }: MarginState, amount: Rials): Check =>
  amount <= capital ? undefined : refused('insufficientFunds', 'F1', marginTexts.moreThanCapital({ capital, amount }));

/** Only what is above the due leaves the fund, and nothing while a default is open that may yet need it (F1). */
export function withdrawFromFund(state: MarginState, command: Event<'WithdrawFromFund'>): Decision {
  const { broker, amount, reference } = command;
  const refusal =
    openDefaultRefusal(state) ??
    (broker === undefined ? capitalRefusal(state, amount) : contributionRefusal(brokerOf(state, broker), amount)) ??
    bankRefusal(state, amount);
  return [refusal ?? { type: 'FundPaidOut', broker, amount, ...withdrawalMark(state, reference) }];
}

/**
 * Shares the fund over the brokers that are not in default, by their accounts' requirements at the last day end, or
 * equally if there were none (F2). 1,000 over requirements of 6,000, 3,000 and 0, with a minimum of 100, gives dues of
 * 667, 333 and 100.
 */
export function* sizeFund(state: MarginState, { amount, minimum }: Event<'SizeFund'>): Decision {
  const survivors = survivorsOf(state);
  const weights = sumOf(survivors, ({ requirements }) => requirements);
  yield { type: 'FundSized', amount, minimum, weights };
  for (const { claim, share } of proRata(amount, survivors, ({ requirements }) =>
    weights === 0n ? 1n : requirements,
  )) {
    yield { type: 'DueSet', broker: claim.id, due: max(share, minimum ?? 0n), weight: claim.requirements };
  }
}

export const contributionFolds: Folds<MarginState> = {
  DueSet: (state, { broker, due }) => (brokerOf(state, broker).due = due),
  /** Taken from the accounts, since the day ends of release 1.0.0 have no `CollateralJudged`. */
  DayEnded({ brokers }) {
    for (const broker of brokers.values()) broker.requirements = sumOf(broker.accounts, ({ required }) => required);
  },
};
