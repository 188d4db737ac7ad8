import { endOf, type Moment, readDate, readMoment, startOf, tidied } from '@payapay/kernel';

const hasTime = (text: string): boolean => /[:T]/i.test(tidied(text));

/** A time, or a date's first moment. */
export const readFrom = (text: string): Moment => (hasTime(text) ? readMoment(text) : startOf(readDate(text)));

/** A time, or a date's last moment. */
export const readUpTo = (text: string): Moment => (hasTime(text) ? readMoment(text) : endOf(readDate(text)));
