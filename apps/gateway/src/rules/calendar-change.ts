import { type AssetId, type JalaliDate, type Moment, timestampOf } from '@payapay/kernel';
import {
  type DeclaredText,
  type Event,
  evolveBy,
  gatewayTexts,
  type MovedDate,
  refused,
  type Refused,
  toJson,
} from '@payapay/messages';
import {
  awaitedExercises,
  type Contract,
  contractOf,
  deliveryDayOf,
  isOption,
  movedDate,
  type Product,
  type Reference,
  referenceFolds,
  settlementDayOf,
} from '@payapay/reference';
import { agendaOn } from './agenda';
import { boundUpWith, calendarCopy } from './calendar-copy';
import type { Due, GatewayState } from './state';

/** So many are listed, since a round opens with a single entry. */
const MOST_MOVES = 200;

const evolve = evolveBy(referenceFolds);

/** Some products alone, as far as the calendar goes, before and after some events. */
function rehearse(
  state: GatewayState,
  products: Product[],
  events: readonly Event[],
  now: Moment,
): [before: GatewayState, after: GatewayState] {
  const after = calendarCopy(state, products);
  for (const event of events) evolve(after, event, now);
  return [calendarCopy(state, products), after];
}

const everyProduct = ({ reference }: GatewayState): Product[] => [...reference.products.values()];

type Dates = Partial<Record<MovedDate['what'], JalaliDate>>;

function datesOf(reference: Reference, contract: Contract): Dates {
  const { product, listing, lastDay, expired } = contract;
  const delivery = isOption(contract) ? undefined : deliveryDayOf(reference, contract);
  if (expired) return { delivery };
  const readinessDay = listing.readinessDay && movedDate(reference, product, listing.readinessDay);
  return { firstDay: movedDate(reference, product, listing.firstDay), readinessDay, lastDay, delivery };
}

/** C: the date of the first session on or after an ex-date, of any product on the asset. */
const appliedOn = (reference: Reference, asset: AssetId, exDate: JalaliDate): JalaliDate | undefined =>
  [...reference.products.values()]
    .filter(({ terms }) => terms.asset === asset)
    .map((product) => movedDate(reference, product, exDate))
    .sort()[0];

function* movesBetween({ reference: before, timetable }: GatewayState, after: Reference): Generator<MovedDate> {
  for (const symbol of [...timetable.deliveries, ...before.live.map((contract) => contract.symbol)]) {
    const [was, is] = [before, after].map((reference) => datesOf(reference, contractOf(reference, symbol)));
    for (const what of ['firstDay', 'readinessDay', 'lastDay', 'delivery'] as const) {
      const [from, to] = [was?.[what], is?.[what]];
      if (from && to && from !== to) yield { what, symbol, from, to };
    }
  }
  for (const { option, exercisedOn } of awaitedExercises(before)) {
    const { symbol } = option;
    const from = settlementDayOf(before, { option, exercisedOn });
    const to = settlementDayOf(after, { option: contractOf(after, symbol), exercisedOn });
    if (from !== to) yield { what: 'delivery', symbol, from, to };
  }
  for (const { asset, exDate } of timetable.actions.values()) {
    const [from, to] = [appliedOn(before, asset, exDate), appliedOn(after, asset, exDate)];
    if (from && to && from !== to) yield { what: 'exDate', asset, from, to };
  }
}

function datesMoved(state: GatewayState, after: GatewayState): Event[] {
  const moves = [...movesBetween(state, after.reference)];
  if (moves.length === 0) return [];
  const more = moves.length > MOST_MOVES ? moves.length - MOST_MOVES : undefined;
  return [{ type: 'DatesMoved', moves: moves.slice(0, MOST_MOVES), more }];
}

/** The first step of today, up to a time, that only one of two markets has. New terms take no part in the day's order. */
function changedStep(before: GatewayState, after: GatewayState, upTo: Moment): Due | undefined {
  const [was = [], is = []] = [before, after].map((each) =>
    agendaOn(each, each.reference.today).filter(({ at, step }) => at <= upTo && step.type !== 'ChangeTerms'),
  );
  const slotOf = ({ at, rank, name }: Due): string => `${at} ${rank} ${name}`;
  const firstMissing = (steps: Due[], others: Due[]): Due | undefined => {
    const slots = new Set(others.map(slotOf));
    return steps.find((step) => !slots.has(slotOf(step)));
  };
  return firstMissing(was, is) ?? firstMissing(is, was);
}

/** What has happened today stands: no session that has started may change, and no step come or go that is past. */
function pastRefusal(state: GatewayState, after: GatewayState, now: Moment): Refused | undefined {
  const { today, lastDayEnd, products } = state.reference;
  const tooLate = (message: DeclaredText): Refused => refused('tooLate', 'G3', message);
  for (const { id, session: was } of products.values()) {
    const is = after.reference.products.get(id)?.session;
    if (toJson(was) === toJson(is)) continue;
    if (lastDayEnd === today) return tooLate(gatewayTexts.dayEndHasRun({ date: today }));
    const start = Math.min(was?.start ?? Infinity, is?.start ?? Infinity);
    if (start <= now) return tooLate(gatewayTexts.changesPastSession({ product: id, start: timestampOf(start) }));
  }
  const changed = changedStep(state, after, now);
  return changed && tooLate(gatewayTexts.changesPastStep({ step: changed.step.type, time: timestampOf(changed.at) }));
}

/** G3: events that change the whole market's calendar, followed by the dates that they move. */
export const withMovedDates = (state: GatewayState, events: Event[], now: Moment): Event[] => [
  ...events,
  ...datesMoved(...rehearse(state, everyProduct(state), events, now)),
];

/**
 * The same for one product's calendar or else the market's, unless they would reach into today's past. The other
 * products are looked at only if this one's steps of today change, since they share the day end.
 */
export function changeCalendar(
  state: GatewayState,
  product: Product | undefined,
  events: Event[],
  now: Moment,
): Event[] {
  const own = rehearse(state, product ? boundUpWith(state, product) : everyProduct(state), events, now);
  const touchesToday = product !== undefined && changedStep(...own, Infinity) !== undefined;
  const refusal = pastRefusal(...(touchesToday ? rehearse(state, everyProduct(state), events, now) : own), now);
  return refusal ? [refusal] : [...events, ...datesMoved(...own)];
}
