import type { Paging } from '@payapay/api';
import type { JalaliDate, Period } from '@payapay/kernel';
import { cursorOf, numberIn, textsIn } from '@payapay/paging';
import { BadQuery, checkPeriod } from '@payapay/runtime';
import type { ReadModel } from '../read-model';
import { sizeOf } from './paging';

/** Whether a question asks for a period, rather than for one day end. */
export function asksForPeriod({ date, from, to }: Period & { date?: JalaliDate }): boolean {
  if (from === undefined && to === undefined) return false;
  if (date !== undefined) throw new BadQuery('date', 'date does not go with from or to');
  checkPeriod({ from, to });
  return true;
}

/**
 * A page of the lines of a period's day ends, the oldest day first, with the date of the last; nothing if it has no day
 * end. A day's lines never change, so the cursor is a date and a place in it.
 */
export function pageOfPeriod<Line>(
  { lists }: ReadModel,
  { from, to, cursor, limit }: Period & Paging,
  linesOn: (date: JalaliDate) => Line[],
): { date: JalaliDate; items: Line[]; next?: string } | undefined {
  const dates = lists.dates('dayEnd', from, to) as JalaliDate[];
  const last = dates.at(-1);
  if (last === undefined) return undefined;
  const [first = '', place] = cursor === undefined ? [] : textsIn(cursor, 2);
  const items: Line[] = [];
  for (const date of dates.filter((each) => each >= first)) {
    const [lines, start] = [linesOn(date), date === first ? (numberIn(place) ?? 0) : 0];
    const end = start + sizeOf(limit) - items.length;
    items.push(...lines.slice(start, end));
    if (end < lines.length) return { date: last, items, next: cursorOf([date, `${end}`]) };
  }
  return { date: last, items };
}
