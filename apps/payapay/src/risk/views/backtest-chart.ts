import type { BacktestAnswer } from '@payapay/api';
import { shown } from '@payapay/cli';
import type { Wire } from '@payapay/messages';
import { breachOf } from './backtest';

type Row = Wire<BacktestAnswer>['rows'][number];

const [WIDTH, HEIGHT] = [960, 420];
const PLOT = { left: 52, right: WIDTH - 12, top: 12, bottom: HEIGHT - 28 };
const GRID_STEPS = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10];
const MOST_GRID_LINES = 4;
const MOST_YEAR_LABELS = 16;

/**
 * Each observation's move as a bar, between the lines of the margin. Both are shares of the contract's value on that
 * day, since in rials a price that rises a hundredfold would flatten all the earlier years.
 */
export function chartOf({ rows, size }: Wire<BacktestAnswer>): string {
  const shareOf = (row: Row, rials: string): number => Number(rials) / (Number(row.price) * Number(size));
  const largest = rows.reduce(
    (most, row) => Math.max(most, Math.abs(shareOf(row, row.gain)), shareOf(row, row.held)),
    0,
  );
  const step = GRID_STEPS.find((each) => each * MOST_GRID_LINES >= largest) ?? largest / MOST_GRID_LINES;
  const lines = Math.max(1, Math.ceil(largest / step));

  const x = (n: number): string => (PLOT.left + ((n + 0.5) / rows.length) * (PLOT.right - PLOT.left)).toFixed(1);
  const y = (share: number): string =>
    (PLOT.top + ((1 - share / (lines * step)) / 2) * (PLOT.bottom - PLOT.top)).toFixed(1);

  const grid = Array.from({ length: 2 * lines + 1 }, (_, n) => (n - lines) * step).map(
    (share) =>
      `<path class="grid" d="M${PLOT.left} ${y(share)}H${PLOT.right}"/>` +
      `<text class="level" x="${PLOT.left - 6}" y="${y(share)}">${Number((share * 100).toFixed(1))}%</text>`,
  );
  const firsts = rows.flatMap(({ date }, n) =>
    date.slice(0, 4) === rows[n - 1]?.date.slice(0, 4) ? [] : { n, year: date.slice(0, 4) },
  );
  const years = firsts
    .filter(
      ({ n }, place) =>
        place % Math.ceil(firsts.length / MOST_YEAR_LABELS) === 0 &&
        ((firsts[place + 1]?.n ?? rows.length) - n) * 30 > rows.length,
    )
    .map(
      ({ n, year }) =>
        `<path class="grid" d="M${x(n)} ${PLOT.top}V${PLOT.bottom + 6}"/><text x="${x(n)}" y="${HEIGHT - 8}">${year}</text>`,
    );
  const moves = rows.map((row, n) => `M${x(n)} ${y(0)}V${y(shareOf(row, row.gain))}`);
  const margin = (sign: number): string =>
    `<polyline class="margin" points="${rows.map((row, n) => `${x(n)},${y(sign * shareOf(row, row.held))}`).join(' ')}"/>`;
  const breaches = rows.flatMap((row, n) => {
    if (!breachOf(row)) return [];
    const title = `${row.date}: a move of ${shown(BigInt(row.gain))} against ${shown(BigInt(row.held))} held`;
    return `<circle class="breach" cx="${x(n)}" cy="${y(shareOf(row, row.gain))}" r="3"><title>${title}</title></circle>`;
  });

  const label = `The moves against the margin, with ${breaches.length} breaches marked`;
  const parts = [...grid, ...years, `<path class="move" d="${moves.join('')}"/>`, margin(1), margin(-1), ...breaches];
  return `<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${label}">\n${parts.join('\n')}\n</svg>`;
}
