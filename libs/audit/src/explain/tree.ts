import type { AccountId, ContractId, JalaliDate, KeyName, Timestamp } from '@payapay/kernel';
import type { EventType, Position, Role } from '@payapay/messages';
import type { Key } from './labels';

export const ACCOUNT_FIGURES = [
  'variation',
  'required',
  'call',
  'fees',
  'delivery',
  'premium',
  'minimum',
  'balance',
] as const;
export type AccountFigure = (typeof ACCOUNT_FIGURES)[number];
export const FIGURES = [...ACCOUNT_FIGURES, 'price'] as const;
export type Figure = (typeof FIGURES)[number];

/** A figure of accounts.csv or prices.csv. */
export type Question =
  | { figure: AccountFigure; account: AccountId; date: JalaliDate }
  | { figure: 'price'; symbol: ContractId; date: JalaliDate };

/**
 * How a value follows from its parts a, b, c and d.
 * - `given` has no parts: it is read from the log. `above` is the node with the same `id`, worked out earlier.
 * - The four roundings take a, or a ÷ b.
 * - `ifBelow` is c if a < b, and otherwise 0. `grown` is the whole number nearest to a × e^(b × c ÷ d).
 */
export type Operation =
  | 'given'
  | 'above'
  | 'sum'
  | 'difference'
  | 'product'
  | 'negative'
  | 'larger'
  | 'smaller'
  | 'nearest'
  | 'nearestHalfDown'
  | 'down'
  | 'up'
  | 'ifBelow'
  | 'grown';

/** The command, or the timetable's step, that an event follows from. */
export interface Cause {
  type: EventType;
  entry: number;
  at: Timestamp;
  /** Of the key that sent a command. A broker is told the names of its own keys only. */
  by?: KeyName;
  role?: Role;
  /** The second key, under four eyes. */
  approvedBy?: KeyName;
  line?: number;
  reason?: string;
}

/** The recorded event that holds a value. */
export interface Evidence {
  type: EventType;
  entry: number;
  event: number;
  at: Timestamp;
  cause?: Cause;
}

export interface Explanation {
  /** Stable, so that a program can put its own words to it. `label` is its English wording, filled in from `about`. */
  key: Key;
  label: string;
  about?: Record<string, string>;
  /** An exact decimal. */
  value: string;
  operation: Operation;
  parts: Explanation[];
  /** Set on a node that is used again, and on each `above` that stands for it. */
  id?: number;
  rule?: { id: string; articles: string[] };
  evidence?: Evidence;
  /** The question that explains this value further. */
  more?: Question;
}

export type Explained = Question & { seal: Position; tree: Explanation };
