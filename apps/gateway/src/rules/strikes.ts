import { addDays, divideNearest, type JalaliDate, max, type Moment, type Price } from '@payapay/kernel';
import { type Command, type Event, type Folds, gatewayTexts, refused, type Right } from '@payapay/messages';
import { addBusinessDays, type Contract, contractOf, movedDate, productOf, type Reference } from '@payapay/reference';
import { freeName, isSymbolTaken } from './free-names';
import { lifeRefusal } from './listings';
import type { GatewayState } from './state';

type Series = Event<'SeriesListed'>;

/** A series gains no strike in its last 5 business days (O1; OPT 10). */
const QUIET_DAYS = 5;

/** O1: the strike nearest the underlying's price and those either side; none without that price. */
function wantedStrikes(reference: Reference, { product, future }: Series): Price[] {
  const { asset, option } = productOf(reference, product).terms;
  const price = future === undefined ? reference.assetPrices.get(asset) : contractOf(reference, future).settlementPrice;
  const { strikeStep, strikesEachSide } = option ?? {};
  if (price === undefined || !strikeStep || strikesEachSide === undefined) return [];
  const nearest = max(1n, divideNearest(price, strikeStep));
  return Array.from({ length: 2 * strikesEachSide + 1 }, (_, index) => nearest + BigInt(index - strikesEachSide))
    .filter((steps) => steps > 0n)
    .map((steps) => steps * strikeStep);
}

/** An adjusted option keeps its symbol, so a new one with its old strike gets `.2`, `.3` and so on. */
const freeSymbol = (state: GatewayState, { prefix }: Series, right: Right, strike: Price): string =>
  freeName(`${prefix}${right === 'call' ? 'C' : 'P'}${strike}`, (symbol) => isSymbolTaken(state, symbol));

/** Whether a rule has listed the series in the day end that is running, which has yet to give it its first strikes. */
export const awaitsStrikes = ({ today }: Reference, { byRule = false, firstDay }: Series): boolean =>
  byRule && firstDay > today;

const optionsIn = ({ live }: Reference, { product, lastDay, future }: Series): Contract[] =>
  live.filter(({ listing }) => listing.product === product && listing.lastDay === lastDay && listing.future === future);

function missingOptions(state: GatewayState, series: Series, firstDay: JalaliDate): Event[] {
  const { product, lastDay, future } = series;
  const listed = new Set(optionsIn(state.reference, series).map(({ listing, strike }) => `${listing.right} ${strike}`));
  return wantedStrikes(state.reference, series).flatMap((strike) =>
    (['call', 'put'] as const)
      .filter((right) => !listed.has(`${right} ${strike}`))
      .map((right): Event => {
        const symbol = freeSymbol(state, series, right, strike);
        return { type: 'ContractListed', symbol, product, firstDay, lastDay, right, strike, future };
      }),
  );
}

export function listOptions(state: GatewayState, command: Command<'ListOptions'>, now: Moment): Event[] {
  const { reference } = state;
  const { product, firstDay, lastDay, future, prefix = `${product}-${lastDay.replaceAll('/', '')}-` } = command;
  const series: Series = { type: 'SeriesListed', product, firstDay, lastDay, future, prefix };
  const { option, asset } = productOf(reference, product).terms;
  if (!option?.strikeStep || option.strikesEachSide === undefined) {
    return [refused('notAllowed', 'O1', gatewayTexts.notASeriesProduct({ product }))];
  }
  const same = (other: Series): boolean =>
    other.prefix === prefix || (other.product === product && other.lastDay === lastDay && other.future === future);
  const twin = [...state.series.values()].find(same);
  if (twin) return [refused('duplicate', 'O1', gatewayTexts.seriesListed({ series: twin.prefix }))];
  const refusal = lifeRefusal(reference, series, now);
  if (refusal) return [refusal];
  if (wantedStrikes(reference, series).length === 0) {
    return [refused('notAllowed', 'O1', gatewayTexts.noPriceForStrikes({ underlying: future ?? asset }))];
  }
  return [series, ...missingOptions(state, series, firstDay)];
}

/**
 * Each day end lists the strikes that a series lacks around the price (O1). New strikes trade from the next day. A series
 * that is halted throughout gets none, since a halt of its asset would not reach them (T11).
 */
export function listStrikes(state: GatewayState, prefix: string): Event[] {
  const { reference } = state;
  const series = state.series.get(prefix);
  if (series && awaitsStrikes(reference, series)) return missingOptions(state, series, series.firstDay);
  if (!series || optionsIn(reference, series).every(({ halted }) => halted)) return [];
  const product = productOf(reference, series.product);
  const lastDay = movedDate(reference, product, series.lastDay);
  if (reference.today > addBusinessDays(reference, product, lastDay, -QUIET_DAYS)) return [];
  const tomorrow = addDays(reference.today, 1);
  return missingOptions(state, series, series.firstDay > tomorrow ? series.firstDay : tomorrow);
}

export const seriesFolds: Folds<GatewayState> = {
  SeriesListed: ({ series }, event) => series.set(event.prefix, event),
  DayEnded({ series, reference }, { date }) {
    for (const [prefix, { product, lastDay }] of series) {
      if (movedDate(reference, productOf(reference, product), lastDay) <= date) series.delete(prefix);
    }
  },
};
