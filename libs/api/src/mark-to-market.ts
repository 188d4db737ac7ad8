import { allOptional, list, named, object, optional, price, quantity, symbol, type ValueOf } from '@payapay/schema';
import { EVERY_ROLE, queriesOf, query } from './shared/declare';
import { contractView } from './matching';

/** A contract's day so far. */
const FIGURES = {
  livePrice: optional(price, "The settlement price that the day's trades give so far (P1)."),
  publishedPrice: optional(price, "Today's settlement price, from its publication until the day end (P4)."),
  volume: quantity,
  openInterest: quantity,
};
const liveFigures = object({ symbol, ...FIGURES });
export type LiveFigures = ValueOf<typeof liveFigures>;

/** What matching and mark-to-market together know of a contract. */
export const liveContract = named('Contract', object({ ...contractView.properties, ...allOptional(FIGURES) }));
export type LiveContract = ValueOf<typeof liveContract>;

export const MARK_TO_MARKET_QUERIES = queriesOf('mark-to-market', {
  liveFigures: query({
    label: ['Live prices', 'قیمت‌های لحظه‌ای'],
    fields: { symbols: list(symbol) },
    answer: list(liveFigures),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
});
