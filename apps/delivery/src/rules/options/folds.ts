import { type AccountId, type ContractId, ensure, known } from '@payapay/kernel';
import { foldEach, type Folds } from '@payapay/messages';
import { awaitedKey, CALENDAR_EVENTS, contractOf, isBusinessDay } from '@payapay/reference';
import { claimOf, oldestOf } from '../lots/claims';
import type { Exercise, DeliveryState, Party } from '../state';
import { isExerciseDay } from './requests';

const exerciseOf = ({ exercises, reference }: DeliveryState, symbol: ContractId): Exercise =>
  ensure(exercises, symbol, () => ({
    date: reference.today,
    requests: new Map(),
    holders: [],
    writers: [],
  }));

/** These come before the folds of lots, so that the lots which await a deadline are copied before they end (O12). */
export const awaitedFolds: Folds<DeliveryState> = {
  LotsEnded(state, { symbol, account, quantity, exercisedOn }) {
    if (exercisedOn === undefined) return;
    const parties = ensure(state.awaited, awaitedKey(symbol, exercisedOn), () => new Map<AccountId, Party>());
    parties.set(account, { held: oldestOf(claimOf(state, symbol, account), quantity), performs: 0n });
  },
  PerformanceTested({ awaited }, { symbol, exercisedOn, account, performs, withinLimits }) {
    const party = known(awaited.get(awaitedKey(symbol, exercisedOn))?.get(account), 'a party to the exercise');
    Object.assign(party, { performs, withinLimits });
  },
  ExerciseSettled: ({ awaited }, { symbol, exercisedOn }) => awaited.delete(awaitedKey(symbol, exercisedOn)),
};

export const optionFolds: Folds<DeliveryState> = {
  ExerciseRequested(state, { symbol, account, quantity }) {
    const { requests } = exerciseOf(state, symbol);
    if (quantity === 0n) requests.delete(account);
    else requests.set(account, quantity);
  },
  RequestsLapsed: ({ exercises }, { symbol }) => exercises.delete(symbol),
  HolderTested(state, { symbol, account, asked, performs }) {
    const performing = oldestOf(claimOf(state, symbol, account), performs);
    exerciseOf(state, symbol).holders.push({ asked, performing });
  },
  WriterAssigned(state, { symbol, account, quantity }) {
    exerciseOf(state, symbol).writers.push(oldestOf(claimOf(state, symbol, account), quantity));
  },
  /** G3: requests lapse when their date becomes a holiday, or is no longer the option's last day. */
  ...foldEach<DeliveryState, (typeof CALENDAR_EVENTS)[number]>(CALENDAR_EVENTS, ({ exercises, reference }) => {
    for (const [symbol, { date }] of exercises) {
      const option = contractOf(reference, symbol);
      if (!isBusinessDay(reference, option.product, date) || !isExerciseDay(reference, option))
        exercises.delete(symbol);
    }
  }),
  DayEnded: ({ exercises }) => exercises.clear(),
};
