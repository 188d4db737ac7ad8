import { ensure } from '@payapay/kernel';
import { LONG_MS, type Strike } from './faults';

/** How long one fault stopped the market. */
export interface Stop extends Strike {
  /** The longest time without an answer to anyone, from the fault's start until all was well again. */
  stoppedMs: number;
  /** The same, but from the thaw or the mending, or from the restart after a kill. */
  afterwardsMs: number;
}

/** The longest part of a period that has none of these moments in it. They are in order. */
export function longestPause(moments: readonly number[], from: number, to: number): number {
  const marks = [from, ...moments.filter((moment) => moment > from && moment < to), to];
  return marks.reduce((longest, mark, index) => Math.max(longest, mark - (marks[index - 1] ?? mark)), 0);
}

export const inSeconds = (milliseconds: number): number => Math.round(milliseconds / 100) / 10;

/** In seconds, as `median / worst`. */
function spreadOf(times: number[]): string {
  const sorted = times.toSorted((a, b) => a - b);
  const [median, worst] = [sorted[sorted.length >> 1], sorted.at(-1)];
  return median === undefined || worst === undefined ? '' : `${inSeconds(median)} / ${inSeconds(worst)}`;
}

/** A row for each kind of fault, with Kafka's nodes taken together. */
export function tableOf(stops: readonly Stop[]): Record<string, object> {
  const kinds = new Map<string, Stop[]>();
  for (const stop of stops) ensure(kinds, `${stop.fault.target}: ${stop.fault.action}`, () => []).push(stop);
  const rows = [...kinds].map(([kind, all]) => {
    const stopped = (long: boolean): string =>
      spreadOf(all.filter(({ lastsMs }) => (lastsMs === LONG_MS) === long).map(({ stoppedMs }) => stoppedMs));
    const afterwards = spreadOf(all.map(({ afterwardsMs }) => afterwardsMs));
    return [kind, { faults: all.length, short: stopped(false), long: stopped(true), afterwards }] as const;
  });
  return Object.fromEntries(rows.sort(([a], [b]) => a.localeCompare(b)));
}
