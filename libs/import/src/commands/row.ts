import type { AssetId, JalaliDate, Moment } from '@payapay/kernel';
import type { Command } from '@payapay/messages';
import type { SheetOptions } from '../sheet';

export interface ImportOptions extends SheetOptions {
  /** The time of rows that give none. */
  at?: Moment;
  /** The market to which the rows go. It has a clock, so they need no time. */
  url?: string;
  /** Whose past prices a table holds. */
  asset?: AssetId;
}

export interface ImportedRow {
  row: number;
  at?: Moment;
  /** A date without a time stamps nothing, but keeps the latest price last. A trade's is the day that it belongs to. */
  day?: JalaliDate;
  /** When the row itself says that it happened, or else the start of its day. */
  since?: Moment;
  /** When a trade was made, in milliseconds since midnight. It orders the trades that are registered together. */
  madeAt?: number;
  command: Command;
}
