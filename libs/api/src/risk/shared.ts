import { about, date, integer, optional } from '@payapay/schema';

/** Where in the log an answer stands. */
export const STANDS_AT = {
  entry: about(integer, 'The last entry of the log that it takes in.'),
  date: about(date, "The market's date at that entry."),
};

/** The dates of the day ends that count, both included. */
export const RISK_PERIOD = { from: optional(date), to: optional(date) };
