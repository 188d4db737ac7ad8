import type { Moment } from '@payapay/kernel';
import { integer, object, string, type ValueOf } from '@payapay/schema';
import type { Event } from './catalogue';
import type { Decider, Writer } from './declare';

/** The version of an entry's stored form. */
export const FORMAT = 1;
/** The edition of the rules that decide new entries. Changing a rule raises it. */
export const EDITION = 3;
/** What the first entry names as the hash before it. */
export const NO_HASH = '0'.repeat(64);
export const MAX_ENTRY_BYTES = 512 * 1024;

/** An entry's number and hash. That of a `DayEnded` entry is the day's seal. */
export const logPosition = object({ number: integer, hash: string });
export type Position = ValueOf<typeof logPosition>;

/** `NUMBER:HASH`, as tables, statements and the command line print it. */
export const sealText = ({ number, hash }: Position): string => `${number}:${hash}`;

/** An entry as a log keeps it. `hash` is the SHA-256, in hex, of the UTF-8 bytes of `text`. */
export const storedEntry = object({ ...logPosition.properties, text: string });
export type StoredEntry = ValueOf<typeof storedEntry>;

/** One service's turn, or part of a long one. Entries count from 1. */
export interface Entry extends Position {
  format: number;
  edition: number;
  writer: Writer;
  /** The hash of the entry before. */
  previous: string;
  /** The time of the round, as the gateway stamped it. */
  at: Moment;
  /** Events are numbered from 1 through the whole log; this is the number of `events[0]`. */
  first: number;
  events: Event[];
  /**
   * For each event, the number of the request that it answers; 0 for a command or a step, which start a chain. The
   * chain never leaves its round.
   */
  causes: number[];
  /** Who has yet to answer, on the last entry of a turn; empty when the round is over. Absent while a turn goes on. */
  waiting?: Decider[];
}
