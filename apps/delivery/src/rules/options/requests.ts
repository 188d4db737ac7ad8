import { type ContractId, type Moment, positive, sortedById, timestampOf } from '@payapay/kernel';
import { type Decision, deliveryTexts, type Event, refused, type Refused } from '@payapay/messages';
import { type Contract, contractOf, movedDate, noticeDeadline, type Reference } from '@payapay/reference';
import { type Claim, claimOf, oldestOf, positionOf } from '../lots/claims';
import type { DeliveryState } from '../state';

/** O7 (OPT 5, 11, 40, 41): a request is for today, and replaces an earlier one; 0 withdraws it. */
export function requestExercise(state: DeliveryState, command: Event<'ExerciseOption'>, now: Moment): Decision {
  const { account, symbol, quantity } = command;
  const { reference } = state;
  const refusal = timeRefusal(reference, contractOf(reference, symbol), now);
  if (refusal) return [refusal];
  const long = positive(positionOf(state, symbol, account));
  if (quantity > long) {
    return [refused('notAllowed', 'O7', deliveryTexts.exerciseAboveLong({ account, long, symbol, quantity }))];
  }
  return [{ type: 'ExerciseRequested', account, symbol, date: reference.today, quantity }];
}

function timeRefusal(reference: Reference, option: Contract, now: Moment): Refused | undefined {
  const { symbol, product, lastDay } = option;
  const { today } = reference;
  const terms = product.terms.option;
  if (!terms) return refused('notAllowed', 'O7', deliveryTexts.futureNotExercised({ symbol }));
  if (option.expired || today > lastDay)
    return refused('tooLate', 'O7', deliveryTexts.lastDayPassed({ symbol, date: lastDay }));
  const deadline = noticeDeadline(reference, product, today);
  if (deadline === undefined || !isExerciseDay(reference, option)) {
    return refused('notAllowed', 'O7', deliveryTexts.notExerciseDay({ symbol, style: terms.style, date: today }));
  }
  if (now >= deadline || reference.lastDayEnd === today) {
    return refused(
      'tooLate',
      'O7',
      deliveryTexts.requestsClosed({ symbol, deadline: timestampOf(Math.min(deadline, now)) }),
    );
  }
  if (option.halted && today !== lastDay) {
    return refused('wrongPhase', 'O10', deliveryTexts.haltedTakesNoRequest({ symbol, date: lastDay }));
  }
  return undefined;
}

/** Whether the option's style allows exercise today, which is a business day. */
export function isExerciseDay(reference: Reference, { product, listing, lastDay }: Contract): boolean {
  const { today } = reference;
  const { style, exerciseDays = [] } = product.terms.option ?? {};
  if (today < listing.firstDay) return false;
  if (today === lastDay || style === 'american') return true;
  return style === 'bermudan' && exerciseDays.some((day) => movedDate(reference, product, day) === today);
}

/** O7: today's requests, by account id. Each counts for no more than is still held, the oldest contracts. */
export function requestsIn(state: DeliveryState, symbol: ContractId): Claim[] {
  return sortedById(state.exercises.get(symbol)?.requests ?? [], ([account]) => account)
    .map(([account, quantity]) => oldestOf(claimOf(state, symbol, account), quantity))
    .filter(({ direction, quantity }) => direction === 'long' && quantity > 0n);
}
