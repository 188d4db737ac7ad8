import type { JalaliDate } from './jalali';

/** Both dates count, and one that is left out sets no bound. */
export interface Period {
  from?: JalaliDate;
  to?: JalaliDate;
}

export const isWithin = ({ from, to }: Period, date: JalaliDate): boolean =>
  (from ?? date) <= date && date <= (to ?? date);
