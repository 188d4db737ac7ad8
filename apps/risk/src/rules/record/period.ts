import type { JalaliDate } from '@payapay/kernel';
import { BadQuery } from '@payapay/runtime';

/** Both dates count, and one that is left out sets no bound. */
export interface Period {
  from?: JalaliDate;
  to?: JalaliDate;
}

export const isWithin = ({ from, to }: Period, date: JalaliDate): boolean =>
  (from ?? date) <= date && date <= (to ?? date);

export function checkPeriod({ from, to }: Period): void {
  if (from && to && from > to) throw new BadQuery('from', `The period starts on ${from}, after its end on ${to}`);
}

const PLACES = 6;

/** A part of a whole, to six decimals; 0 of nothing. */
export const shareOf = (part: bigint | number, whole: bigint | number): number =>
  Number(whole) === 0 ? 0 : Number((Number(part) / Number(whole)).toFixed(PLACES));
