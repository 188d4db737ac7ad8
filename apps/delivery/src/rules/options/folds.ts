import { type ContractId, ensure } from '@payapay/kernel';
import { foldEach, type Folds } from '@payapay/messages';
import { CALENDAR_EVENTS, contractOf, isBusinessDay } from '@payapay/reference';
import { claimOf, oldestOf } from '../lots/claims';
import type { Exercise, DeliveryState } from '../state';
import { isExerciseDay } from './requests';

const exerciseOf = ({ exercises, reference }: DeliveryState, symbol: ContractId): Exercise =>
  ensure(exercises, symbol, () => ({
    date: reference.today,
    requests: new Map(),
    holders: [],
    writers: [],
  }));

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
