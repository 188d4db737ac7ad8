import { type Moment, sortedById } from '@payapay/kernel';
import type { Decision, Event, Folds } from '@payapay/messages';
import { type Contract, contractOf } from '@payapay/reference';
import { accountOf, accountsById, type Broker, dayEndBrokerOf } from '../state/accounts';
import { deadlinesAfter } from '../calls/deadlines';
import { figureBrackets, setMargins } from '../figures/tomorrow';
import { usableFunds } from '../requirement/funds';
import { levelsOf } from '../requirement/requirement';
import type { MarginState } from '../state';
import { brokerJudgedAgain, judgeAgain } from './judge-again';

/**
 * After a corrected price: the margins that follow from it, and fresh statuses and calls for those who hold them. A
 * `bracket` figure is the whole product's, and an option's margin follows its future. Deficits wait for the next day end.
 */
export function* restateDay(state: MarginState, { symbol, date }: Event<'DifferencesPosted'>, now: Moment): Decision {
  const { reference } = state;
  const corrected = contractOf(reference, symbol);
  const isBracket = corrected.product.terms.margin.method === 'bracket';
  const follows = (contract: Contract): boolean =>
    contract === corrected || contract.future === corrected || (isBracket && contract.product === corrected.product);
  const followers = [...state.figures.values()].filter(({ contract }) => follows(contract));
  yield* figureBrackets(
    followers.filter(({ contract }) => contract.product === corrected.product),
    date,
  );
  yield* setMargins(state, followers, date);

  const deadlineOf = deadlinesAfter(reference, now);
  const brokers = new Set<Broker>();
  for (const account of accountsById(state)) {
    if (![...account.holdings.values()].some(({ contract }) => follows(contract))) continue;
    const levels = levelsOf(state, account);
    // Its balance at the day end was not there for positions that it was given afterwards.
    const isSpared = state.transferees.has(account) && !account.call && usableFunds(state, account) >= levels.minimum;
    if (!isSpared) yield* judgeAgain(state, account, levels, deadlineOf);
    brokers.add(dayEndBrokerOf(state, account));
  }
  for (const broker of sortedById(brokers, ({ id }) => id)) yield brokerJudgedAgain(state, broker);
  yield { type: 'DayRestated', symbol, date };
}

export const correctedPriceFolds: Folds<MarginState> = {
  VariationCorrected(state, { account, amount }) {
    accountOf(state, account).dayEndBalance += amount;
  },
};
