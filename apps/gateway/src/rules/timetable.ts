import { addDays, dateOf, endOf, firstIndexWhere, MINUTE, type Moment, momentOf, startOf } from '@payapay/kernel';
import {
  type AlarmStep,
  type Event,
  foldEach,
  type Folds,
  type ProductTerms,
  type Step,
  type StepType,
  toJson,
} from '@payapay/messages';
import { CALENDAR_EVENTS, contractOf, nextDayEnd, type Product, productOf } from '@payapay/reference';
import { agendaOn } from './agenda';
import { nextOpeningStep } from './opening-steps';
import { afterAllAt, beforeAllAt, beforeDayEndAt, compareSlots, due, STEP_TYPES } from './slots';
import type { Due, GatewayState, Timetable } from './state';

/** Today's steps that have yet to run, without those that services have asked for. */
function restOfToday(state: GatewayState): Due[] {
  const { timetable, reference } = state;
  timetable.agenda ??= agendaOn(state, reference.today).filter((step) => compareSlots(step, timetable.done) > 0);
  return timetable.agenda;
}

function firstAfterToday(state: GatewayState, upTo: Moment): Due | undefined {
  const { today, products } = state.reference;
  if (products.size === 0) return undefined;
  for (let date = addDays(today, 1); startOf(date) <= upTo; date = addDays(date, 1)) {
    const [first] = agendaOn(state, date);
    if (first) return first;
  }
  return undefined;
}

/** G2: the first step that is due at or before a time. */
export function nextDue(state: GatewayState, upTo: Moment): Due | undefined {
  const planned = restOfToday(state)[0] ?? firstAfterToday(state, upTo);
  const alarm = state.timetable.ending ? undefined : state.timetable.alarms[0];
  const next = alarm && (!planned || compareSlots(alarm, planned) < 0) ? alarm : planned;
  return next && next.at <= upTo ? next : undefined;
}

/** The next round on the way to a time: a step that is due, or the start of the date on which something happens. */
export function nextOnTheWay(state: GatewayState, upTo: Moment): Due<Step> | undefined {
  const next = nextOpeningStep(state) ?? nextDue(state, upTo);
  const at = next?.at ?? upTo;
  if (at <= endOf(state.reference.today)) return next;
  const date = dateOf(at);
  return due(startOf(date), { type: 'DayBegan', date });
}

function setAlarm({ alarms }: Timetable, type: AlarmStep, at: Moment): void {
  const alarm = due(at, { type });
  const place = firstIndexWhere(alarms, (other) => compareSlots(other, alarm) >= 0);
  const there = alarms[place];
  if (!there || compareSlots(there, alarm) > 0) alarms.splice(place, 0, alarm);
}

function markDone({ timetable }: GatewayState, step: Step, now: Moment): void {
  const slot = due(now, step);
  if (compareSlots(slot, timetable.done) > 0) timetable.done = slot;
  while (timetable.agenda?.[0] && compareSlots(timetable.agenda[0], slot) <= 0) timetable.agenda.shift();
  timetable.alarms = timetable.alarms.filter((alarm) => alarm.at > now || alarm.step.type !== step.type);
}

/** The parts of a product's terms from which its steps get their times. */
const timingOf = ({
  sessions,
  callDeadline,
  compensatory,
  delivery,
  maturities,
  settlementPrice,
}: ProductTerms): string =>
  toJson([sessions, callDeadline, compensatory, delivery, maturities, settlementPrice.publishMinutes]);

/** Working today's steps out again costs as much as the market, so it is spared where they cannot have changed. */
function mayChangeToday({ reference }: GatewayState, event: Event): boolean {
  const { today } = reference;
  switch (event.type) {
    case 'TermsScheduled':
      return event.from <= today && timingOf(event.terms) !== timingOf(productOf(reference, event.terms.product).terms);
    case 'HolidayDeclared':
    case 'HolidayRevoked':
      return event.date <= today;
    case 'ContractListed':
      return event.lastDay <= today;
    case 'ProductDefined':
      return event.terms.maturities !== undefined || productOf(reference, event.terms.product).session !== undefined;
    default:
      return true;
  }
}

/** G2: steps already due when a product or contract is added do not run. Those that a hold has stopped still do. */
function replan(state: GatewayState, cause: Event, now: Moment): void {
  const { timetable, clock } = state;
  const passed = clock.stopped ? beforeAllAt(now) : afterAllAt(now);
  if (!timetable.ending && compareSlots(passed, timetable.done) > 0) timetable.done = passed;
  if (mayChangeToday(state, cause)) timetable.agenda = undefined;
}

/** Takes the deadline of collateral calls off the timetable, and gives it. There is one between two day ends. */
function takeCollateralDeadline(timetable: Timetable): Due | undefined {
  const deadline = timetable.alarms.find(({ step }) => step.type === 'CollateralDeadline');
  timetable.alarms = timetable.alarms.filter(({ step }) => step.type !== 'CollateralDeadline');
  return deadline;
}

/** Collateral calls are due on the next date that has a day end (S4), so their deadline moves with the calendar. */
function moveCollateralDeadline({ reference, timetable }: GatewayState, _cause: unknown, now: Moment): void {
  const deadline = takeCollateralDeadline(timetable);
  if (!deadline) return;
  const sinceMidnight = deadline.at - startOf(dateOf(deadline.at));
  const at = startOf(dateOf(nextDayEnd(reference, now) ?? deadline.at)) + sinceMidnight;
  setAlarm(timetable, 'CollateralDeadline', Math.max(at, now));
}

function surveySoon({ timetable }: GatewayState, _cause: unknown, now: Moment): void {
  if (timetable.surveyAt > now) return;
  timetable.surveyAt = (Math.floor(now / MINUTE) + 1) * MINUTE;
  setAlarm(timetable, 'Survey', timetable.surveyAt);
}

const planFolds: Folds<GatewayState> = {
  AlarmSet: ({ timetable }, alarm, now) => setAlarm(timetable, alarm.step, Math.max(momentOf(alarm.due), now)),
  /** A price that is published already may rest on the asset's (P4). */
  AssetPriced(state, event, now) {
    const hasPublished = ({ terms, session }: Product): boolean =>
      terms.asset === event.asset &&
      terms.settlementPrice.publishMinutes !== undefined &&
      now >= (session?.close ?? Infinity);
    const { products, lastDayEnd, today } = state.reference;
    if (lastDayEnd !== today && [...products.values()].some(hasPublished)) surveySoon(state, event, now);
  },
  ActionAnnounced: ({ timetable }, { action, asset, exDate }) => timetable.actions.set(action, { asset, exDate }),
  ApplyAction({ timetable }, { action }) {
    timetable.actions.delete(action);
    timetable.agenda = undefined;
  },
  ActionCancelled({ timetable }, { action }) {
    timetable.actions.delete(action);
    timetable.agenda = undefined;
  },
  /** The day end may now be due at this very moment. */
  DayEndReleased({ timetable }, _, now) {
    timetable.done = beforeDayEndAt(now);
    timetable.agenda = undefined;
  },
  ExerciseRequested(state, event, now) {
    const { symbol, date } = event;
    if (state.timetable.exercises.get(symbol) === date) return;
    state.timetable.exercises.set(symbol, date);
    replan(state, event, now);
  },
  Expire({ reference, timetable }, { symbol }) {
    if (contractOf(reference, symbol).product.terms.delivery.settleDay > 0) timetable.deliveries.add(symbol);
  },
  Deliver: ({ timetable }, { symbol }) => timetable.deliveries.delete(symbol),
  DayBegan: ({ timetable }) => (timetable.agenda = undefined),
  FixPrices: ({ timetable }) => (timetable.ending = true),
  /** The day end judges afresh, so a deadline that is later in the day than it never comes (S4). */
  Judge: ({ timetable }) => takeCollateralDeadline(timetable),
  DayEnded({ timetable }) {
    timetable.ending = false;
    timetable.agenda = undefined;
    timetable.exercises.clear();
  },
};

export const timetableFolds: Folds<GatewayState>[] = [
  foldEach<GatewayState, StepType>(STEP_TYPES, markDone),
  planFolds,
  foldEach(
    [
      'ProductDefined',
      'ContractListed',
      'ContractDelisted',
      'SeriesListed',
      'HoursChanged',
      'ActionAnnounced',
      'DayEndHeld',
      'DayEndTimeSet',
      ...CALENDAR_EVENTS,
    ],
    replan,
  ),
  foldEach(['ProductDefined', ...CALENDAR_EVENTS], moveCollateralDeadline),
  foldEach(['OrderAccepted', 'OrderAmended', 'OrderEnded', 'Traded'], surveySoon),
];
