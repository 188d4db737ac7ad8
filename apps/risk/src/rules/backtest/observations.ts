import type { MarginLevel, Observation } from '@payapay/api';
import { bracketFigure, DEFAULT_LAG_DAYS, valueMargin } from '@payapay/apps/margin/figures';
import { type Rials, timesUp } from '@payapay/kernel';
import type { ProductTerms } from '@payapay/messages';
import { type DatedPrice, type History, spansIn } from '../stress/historical';

/** The terms of a future that a back-test uses. */
export interface FutureTerms extends Pick<ProductTerms, 'size'> {
  margin: Exclude<ProductTerms['margin'], { method: 'option' }>;
}

export interface BacktestOptions {
  horizon: number;
  level: MarginLevel;
}

/** The margin of one contract at a row's day end (M1). A `bracket` figure is that of the row `lagDays` before. */
function marginAt({ margin, size }: FutureTerms, run: readonly DatedPrice[], row: number): Rials | undefined {
  if (margin.method === 'fixed') return margin.amount;
  const priced = run[margin.method === 'bracket' ? row - (margin.lagDays ?? DEFAULT_LAG_DAYS) : row];
  if (!priced) return undefined;
  return margin.method === 'value'
    ? valueMargin(margin, priced.price * size)
    : bracketFigure(margin, priced.price * size);
}

/** Each row that has a margin, and another row `horizon` later (X4). */
export const observationsOf = (
  terms: FutureTerms,
  history: History,
  { horizon, level }: BacktestOptions,
): Observation[] =>
  history.flatMap((run) =>
    spansIn(run, horizon).flatMap(([{ date, price }, later], row) => {
      const margin = marginAt(terms, run, row);
      if (margin === undefined) return [];
      const held = level === 'minimum' ? timesUp(margin, terms.margin.minimum) : margin;
      return { date, price, held, gain: (later.price - price) * terms.size };
    }),
  );
