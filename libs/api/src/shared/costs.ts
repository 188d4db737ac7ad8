import { MINUTE, SECOND } from '@payapay/kernel';

/** What one key may take of one kind of read. Times are milliseconds. */
export interface CostLimits {
  /** How long one read may work before it is stopped. */
  budget: number;
  /** For how long a key can save up its unused time for reading. */
  savedFor: number;
  /** How many reads of one key are worked on at once, and how many may be open with those that wait. */
  running: number;
  open: number;
}

/** The kinds of read, by what their cost grows with. Each has its own allowance, so statements do not stop a feed. */
export const COSTS = {
  /** A look-up or a page. It is answered where its state is. */
  small: { budget: 2 * SECOND, savedFor: 20 * SECOND, running: 16, open: 2000 },
  /** It grows with history, the market or its own values, so it is kept from the threads that decide and write. */
  large: { budget: 10 * SECOND, savedFor: 2 * MINUTE, running: 1, open: 32 },
  /** It reads an uploaded file in a thread, and makes reads of the kinds above meanwhile. */
  file: { budget: 30 * SECOND, savedFor: 4 * MINUTE, running: 1, open: 4 },
  /** It may read the whole log, in a process of its own. */
  wholeLog: { budget: 10 * MINUTE, savedFor: 40 * MINUTE, running: 1, open: 4 },
} satisfies Record<string, CostLimits>;

export type Cost = keyof typeof COSTS;
