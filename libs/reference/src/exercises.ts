import { type ContractId, type JalaliDate, known, type Moment, momentOn } from '@payapay/kernel';
import type { Direction, Side } from '@payapay/messages';
import { addBusinessDays } from './calendar';
import { type Contract, contractOf, type Reference } from './state';

/** One day's exercise of an option, from its assignment until its deadline (O12). */
export interface AwaitedExercise {
  option: Contract;
  exercisedOn: JalaliDate;
}

/** Names an awaited exercise in a map. No symbol is the same, since none has a line feed. */
export const awaitedKey = (symbol: ContractId, exercisedOn: JalaliDate): string => `${symbol}\n${exercisedOn}`;

export const symbolIn = (key: string): ContractId => key.slice(0, key.indexOf('\n'));

/** A call's holder and a put's writer buy the underlying. */
export const exerciseSide = ({ listing }: Contract, direction: Direction): Side =>
  (listing.right === 'call') === (direction === 'long') ? 'buy' : 'sell';

/** Whether an option's holders and writers have until a later day to perform (O12; OPT 42(7), 43(4)). */
export const givesTimeToPerform = ({ product }: Contract): boolean => product.terms.option?.settleDay !== undefined;

export const awaitedExercises = (reference: Reference): AwaitedExercise[] =>
  [...reference.awaitedExercises].flatMap(([symbol, dates]) =>
    Array.from(dates, (exercisedOn) => ({ option: contractOf(reference, symbol), exercisedOn })),
  );

/** The day on which an exercise is settled, by the holidays known now. */
export const settlementDayOf = (
  reference: Reference,
  { option: { product }, exercisedOn }: AwaitedExercise,
): JalaliDate => addBusinessDays(reference, product, exercisedOn, product.terms.option?.settleDay ?? 0);

export function performanceDeadline(reference: Reference, exercise: AwaitedExercise): Moment {
  const { option, delivery } = exercise.option.product.terms;
  const { settleTime = delivery.settleTime } = known(option, 'the terms of an option');
  return momentOn(settlementDayOf(reference, exercise), settleTime);
}

/** No future opens on its last day or later, or without a price. Such an exercise is settled in cash, untested (O12). */
export function endsInCash(reference: Reference, exercise: AwaitedExercise): boolean {
  const { future } = exercise.option;
  if (!future) return false;
  const isTooLate = future.expired || future.lastDay <= settlementDayOf(reference, exercise);
  return isTooLate || future.settlementPrice === undefined;
}
