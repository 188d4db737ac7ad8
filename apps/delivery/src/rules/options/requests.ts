import { type ContractId, figures, type Moment, positive, sortedById, timestampOf } from '@payapay/kernel';
import { type Decision, type Event, type Refused, refused } from '@payapay/messages';
import { type Contract, contractOf, movedDate, noticeDeadline, type Reference } from '@payapay/reference';
import { type Claim, claimOf, oldestOf, positionOf } from '../lots/claims';
import type { State } from '../state';

/** O7 (OPT 5, 11, 40, 41): a request is for today, and replaces an earlier one; 0 withdraws it. */
export function requestExercise(state: State, command: Event<'ExerciseOption'>, now: Moment): Decision {
  const { account, symbol, quantity } = command;
  const { reference } = state;
  const refusal = timeRefusal(reference, contractOf(reference, symbol), now);
  if (refusal) return [refusal];
  const long = positive(positionOf(state, symbol, account));
  if (quantity > long) {
    return [
      refused('notAllowed', 'O7', figures`${account} is long ${long} of ${symbol}, and cannot exercise ${quantity}`),
    ];
  }
  return [{ type: 'ExerciseRequested', account, symbol, date: reference.today, quantity }];
}

function timeRefusal(reference: Reference, option: Contract, now: Moment): Refused | undefined {
  const { symbol, product, lastDay } = option;
  const { today } = reference;
  const terms = product.terms.option;
  if (!terms) return refused('notAllowed', 'O7', `${symbol} is a future: it is delivered, not exercised`);
  if (option.expired || today > lastDay) return refused('tooLate', 'O7', `The last day of ${symbol} was ${lastDay}`);
  const deadline = noticeDeadline(reference, product, today);
  if (deadline === undefined || !isExerciseDay(reference, option)) {
    return refused('notAllowed', 'O7', `${symbol} is ${terms.style}, and ${today} is not one of its exercise days`);
  }
  if (now >= deadline || reference.lastDayEnd === today) {
    return refused('tooLate', 'O7', `Today's requests for ${symbol} closed at ${timestampOf(Math.min(deadline, now))}`);
  }
  if (option.halted && today !== lastDay) {
    return refused('wrongPhase', 'O10', `${symbol} is halted, and takes no request before its last day, ${lastDay}`);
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
export function requestsIn(state: State, symbol: ContractId): Claim[] {
  return sortedById(state.exercises.get(symbol)?.requests ?? [], ([account]) => account)
    .map(([account, quantity]) => oldestOf(claimOf(state, symbol, account), quantity))
    .filter(({ direction, quantity }) => direction === 'long' && quantity > 0n);
}
