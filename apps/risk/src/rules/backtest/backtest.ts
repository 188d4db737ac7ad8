import type { BacktestAnswer, Observation, SideResult } from '@payapay/api';
import { ensure, firstIndexWhere, multiplyRates, type Rate, type Rials } from '@payapay/kernel';
import type { Direction, ProductTerms } from '@payapay/messages';
import { BadQuery } from '@payapay/runtime';
import { LIMITS } from '@payapay/schema';
import { byDate, type History } from '../stress/historical';
import { kupiec, TOLERATED_SHARE } from './kupiec';
import { type BacktestOptions, type FutureTerms, observationsOf } from './observations';

const WORST_DATES = 5;
const RATE_STEP: Rate = '0.001';
const DIRECTIONS: readonly Direction[] = ['long', 'short'];

const lossOf = ({ gain }: Observation, side: Direction): Rials => (side === 'long' ? -gain : gain);

/** A loss that equals what is held is covered (X4). */
const breachesIn = (rows: readonly Observation[], side: Direction): Observation[] =>
  rows.filter((row) => lossOf(row, side) > row.held);

function resultOf(rows: readonly Observation[], side: Direction): SideResult {
  const breaches = breachesIn(rows, side)
    .map((row) => ({ date: row.date, loss: lossOf(row, side), held: row.held }))
    .sort((a, b) => Number(b.loss - b.held - (a.loss - a.held)));
  const [worst] = breaches;
  return {
    breaches: breaches.length,
    worst: worst ? worst.loss - worst.held : 0n,
    kupiec: kupiec(rows.length, breaches.length),
    coverage: 1 - breaches.length / rows.length,
    worstDates: breaches.slice(0, WORST_DATES),
  };
}

/** A higher rate never holds less, so the smallest that is enough can be searched for. A fixed margin has no rate. */
function rateNeeded(terms: FutureTerms, observe: (terms: FutureTerms) => Observation[]): Rate | undefined {
  const { margin } = terms;
  if (margin.method === 'fixed') return undefined;
  const steps = Math.round(Number(LIMITS.rate) / Number(RATE_STEP));
  const rates = Array.from({ length: steps + 1 }, (_, step) => multiplyRates(`${step}`, RATE_STEP));
  const first = firstIndexWhere(rates, (rate) => {
    const rows = observe({ ...terms, margin: { ...margin, rate } });
    return DIRECTIONS.every((side) => breachesIn(rows, side).length / rows.length <= TOLERATED_SHARE);
  });
  return rates[first];
}

function byYear(rows: readonly Observation[]): BacktestAnswer['years'] {
  const years = new Map<string, Observation[]>();
  for (const row of rows) ensure(years, row.date.slice(0, 4), () => []).push(row);
  return [...years].map(([year, own]) => ({
    year,
    observations: own.length,
    long: breachesIn(own, 'long').length,
    short: breachesIn(own, 'short').length,
  }));
}

/** How often a future's margin would have failed to cover a history's moves (X4). */
export function backtest(
  { product, size, margin }: ProductTerms,
  history: History,
  options: BacktestOptions,
): BacktestAnswer {
  if (margin.method === 'option')
    throw new BadQuery('product', `${product} lists options, and only a future's margin can be back-tested`);
  const terms = { size, margin };
  // Where the runs of several maturities overlap, a date counts once, for the nearest.
  const observe = (tried: FutureTerms): Observation[] =>
    byDate(
      new Map(
        observationsOf(tried, history, options)
          .reverse()
          .map((row) => [row.date, row]),
      ).values(),
    );
  const rows = observe(terms);
  if (rows.length === 0) {
    throw new BadQuery(
      'product',
      `The history is too short: no row has a margin, and a price ${options.horizon} rows later`,
    );
  }
  return {
    product,
    size,
    ...options,
    observations: rows.length,
    long: resultOf(rows, 'long'),
    short: resultOf(rows, 'short'),
    rateNeeded: rateNeeded(terms, observe),
    years: byYear(rows),
    rows,
  };
}
