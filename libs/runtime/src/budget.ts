import { SECOND } from '@payapay/kernel';

/** A query has worked for longer than it may, and is stopped. */
export class OverBudget extends Error {
  override readonly name = 'OverBudget';

  constructor(readonly budget: number) {
    super(`The query was stopped at its budget of ${budget / SECOND} seconds; ask for less at once`);
  }
}

/** Throws `OverBudget` once a query's time is up. An answer calls it in each loop that can be long. */
export type CheckBudget = () => void;

export const NO_BUDGET: CheckBudget = () => undefined;

/** Starts the time of a query that may work for so many milliseconds. */
export function startBudget(budget = Infinity): CheckBudget {
  const end = performance.now() + budget;
  return () => {
    if (performance.now() > end) throw new OverBudget(budget);
  };
}

/** An answer as it crosses threads and processes: as UTF-8, which costs only a copy. It has none if nothing was found. */
export interface Answered {
  bytes?: Uint8Array;
  /** The milliseconds of work that it took. */
  spent: number;
}

/** Works out a text, and says how long that took. */
export function answered(work: () => string | undefined): Answered {
  const start = performance.now();
  const text = work();
  const bytes = text === undefined ? undefined : new TextEncoder().encode(text);
  return { bytes, spent: performance.now() - start };
}
