import type { BacktestAnswer } from '@payapay/api';
import { KUPIEC_AT_95, TOLERATED_SHARE } from '@payapay/apps/risk';
import { type Cell, counted, shown, table } from '@payapay/cli';
import type { Wire } from '@payapay/messages';
import { amount, csv, percent, type View } from './format';

type Answer = Wire<BacktestAnswer>;

const SIDES = ['long', 'short'] as const;

export function headlineOf({ product, level, horizon, observations, rows, entry }: Answer): string {
  const standing = entry === undefined ? '' : `, at entry ${shown(entry)}`;
  const span = `${counted(observations, 'observation')} from ${rows[0]?.date} to ${rows.at(-1)?.date}`;
  return `The ${level} margin of ${shown(product)} against moves over ${counted(horizon, 'row')}: ${span}${standing}.`;
}

export function verdictOf(answer: Answer): string {
  const { level, observations, rateNeeded, long, short } = answer;
  const covers = `The ${level} margin covers ${percent(long.coverage)} of the longs' moves and ${percent(short.coverage)} of the shorts'`;
  const failing = SIDES.filter((side) => answer[side].breaches / observations > TOLERATED_SHARE);
  if (failing.length === 0) return `${covers}, and so meets 99% on both sides.`;
  const chance = failing.some((side) => answer[side].kupiec > KUPIEC_AT_95) ? 'by more than' : 'by no more than';
  const remedy = rateNeeded === undefined ? '' : `; a rate of ${rateNeeded} would meet it`;
  return `${covers}, and so falls short of 99% ${chance} chance would explain${remedy}.`;
}

export const backtestTables = (answer: Answer): { title: string; header: string[]; rows: Cell[][] }[] => [
  {
    title: 'Coverage',
    header: ['breaches', 'coverage', 'worst excess', 'Kupiec', 'side'],
    rows: SIDES.map((side) => {
      const { breaches, coverage, worst, kupiec } = answer[side];
      return [breaches, percent(coverage), amount(worst), kupiec.toFixed(3), side];
    }),
  },
  {
    title: 'The worst dates',
    header: ['date', 'loss', 'held', 'side'],
    rows: SIDES.flatMap((side) =>
      answer[side].worstDates.map(({ date, loss, held }) => [date, amount(loss), amount(held), side]),
    ),
  },
  {
    title: 'Year by year',
    header: ['observations', 'longs covered', 'shorts covered', 'year'],
    rows: answer.years.map(({ observations, long, short, year }) => [
      observations,
      percent(1 - long / observations),
      percent(1 - short / observations),
      year,
    ]),
  },
];

export const backtestView: View<Answer> = {
  text: (answer) => [
    headlineOf(answer),
    ...backtestTables(answer).flatMap(({ title, header, rows }) =>
      rows.length > 0 ? ['', title, ...table(header, rows)] : [],
    ),
    '',
    verdictOf(answer),
  ],

  csv: ({ rows }) =>
    csv(
      ['date', 'price', 'held', 'longGain', 'breach'],
      rows.map((row) => [row.date, amount(row.price), amount(row.held), amount(row.gain), breachOf(row)]),
    ),
};

/** The side that an observation breaches, if any. */
export function breachOf({ gain, held }: Answer['rows'][number]): 'long' | 'short' | undefined {
  if (BigInt(gain) > BigInt(held)) return 'short';
  return -BigInt(gain) > BigInt(held) ? 'long' : undefined;
}
