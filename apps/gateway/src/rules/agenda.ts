import { type JalaliDate, MINUTE, momentOn, startOf } from '@payapay/kernel';
import type { ProductTerms, TimedStep } from '@payapay/messages';
import {
  AFTER_CLOSE,
  awaitedExercises,
  contractOf,
  dayEndOn,
  deliveryDayOf,
  isOption,
  momentIn,
  noticeDeadline,
  performanceDeadline,
  type Product,
  sessionOn,
  type SessionTimes,
  settlementDayOf,
  termsOn,
} from '@payapay/reference';
import { compareSlots, due } from './slots';
import type { Due, GatewayState } from './state';

/** M6 closes out called accounts at the call deadline, M10 frozen ones at close−60, and both do so at close−1. */
function closeOuts({ product: id, callDeadline }: ProductTerms, session: SessionTimes, date: JalaliDate): Due[] {
  const lastChance = momentIn(session, date, 'close-1');
  const called = [momentIn(session, date, callDeadline), lastChance];
  const frozen = [momentIn(session, date, 'close-60'), lastChance];
  return [...called, ...frozen].map((at) =>
    due(at, { type: 'CloseOut', product: id, called: called.includes(at), frozen: frozen.includes(at) }),
  );
}

function* sessionSteps({ reference, timetable }: GatewayState, product: Product, date: JalaliDate): Generator<Due> {
  const session = sessionOn(reference, product, date);
  if (!session) return;
  const terms = termsOn(product, date);
  const { start, open, closing, closingCall, close } = session;
  for (const [action, { asset, exDate }] of timetable.actions) {
    if (asset === terms.asset && exDate <= date) yield due(start, { type: 'ApplyAction', action });
  }
  for (const at of [start, open, closing, closingCall, close]) {
    if (at !== undefined) yield due(at, { type: 'MovePhases' });
  }
  yield* closeOuts(terms, session, date);
  if (terms.compensatory !== 'none') {
    yield due(close + AFTER_CLOSE.compensatoryPick, { type: 'PickForCompensatory', product: product.id });
  }
  const { publishMinutes } = terms.settlementPrice;
  if (publishMinutes !== undefined) {
    yield due(close + publishMinutes * MINUTE, { type: 'PublishPrices', product: product.id });
  }
}

function* noticeDeadlines({ reference }: GatewayState, date: JalaliDate): Generator<Due> {
  for (const contract of reference.live) {
    if (isOption(contract) || contract.lastDay !== date) continue;
    const at = noticeDeadline(reference, contract.product, date);
    if (at !== undefined) yield due(at, { type: 'CloseNotices', symbol: contract.symbol });
  }
}

/** Each product has a step of its own, so that no round grows with the market. Only a date that has begun has any. */
function* newTerms({ reference }: GatewayState, date: JalaliDate): Generator<Due> {
  if (date !== reference.today) return;
  for (const product of reference.products.values()) {
    if (termsOn(product, date) !== product.terms)
      yield due(startOf(date), { type: 'ChangeTerms', product: product.id });
  }
}

function* deliveries({ reference, timetable }: GatewayState, date: JalaliDate): Generator<Due> {
  for (const symbol of timetable.deliveries) {
    const contract = contractOf(reference, symbol);
    if (deliveryDayOf(reference, contract) !== date) continue;
    yield due(momentOn(date, contract.product.terms.delivery.settleTime), { type: 'Deliver', symbol });
  }
}

function* exerciseDeadlines({ reference }: GatewayState, date: JalaliDate): Generator<Due> {
  for (const exercise of awaitedExercises(reference)) {
    if (settlementDayOf(reference, exercise) !== date) continue;
    const { option, exercisedOn } = exercise;
    yield due(performanceDeadline(reference, exercise), { type: 'SettleExercise', symbol: option.symbol, exercisedOn });
  }
}

function* dayEndSteps({ reference, timetable, series }: GatewayState, date: JalaliDate): Generator<TimedStep> {
  yield { type: 'FixPrices', date };
  yield { type: 'Mark' };
  yield { type: 'PostCharges' };
  for (const product of reference.products.values()) {
    if (termsOn(product, date).maturities?.ahead) yield { type: 'ListMaturities', product: product.id };
  }
  for (const contract of reference.live) {
    const { symbol, lastDay } = contract;
    if (lastDay <= date) yield { type: isOption(contract) ? 'Exercise' : 'Expire', symbol };
    else if (timetable.exercises.get(symbol) === date) yield { type: 'Exercise', symbol };
  }
  for (const prefix of series.keys()) yield { type: 'ListStrikes', series: prefix };
  yield { type: 'PrepareTomorrow' };
  yield { type: 'Judge' };
  yield { type: 'DayEnded', date };
}

/** G2 and G3: the steps that the calendar gives a date, in order. Only a delivery or an exercise's deadline can follow the day end. */
export function agendaOn(state: GatewayState, date: JalaliDate): Due[] {
  const { reference } = state;
  const steps = [...newTerms(state, date), ...deliveries(state, date), ...exerciseDeadlines(state, date)];
  const dayEnd = reference.lastDayEnd === date ? undefined : dayEndOn(reference, date);
  if (dayEnd !== undefined) {
    for (const product of reference.products.values()) steps.push(...sessionSteps(state, product, date));
    for (const step of noticeDeadlines(state, date)) steps.push(step);
    for (const step of dayEndSteps(state, date)) steps.push(due(dayEnd, step));
  }
  steps.sort(compareSlots);
  return steps.filter((step, index) => index === 0 || compareSlots(steps[index - 1] as Due, step) !== 0);
}
