/** Adds up what one read costs, in milliseconds of work. Waiting costs nothing. */
export class Meter {
  spent = 0;

  constructor(readonly budget: number) {}

  charge(spent: number): void {
    this.spent += spent;
  }

  /** Does some work on this thread, and charges for it. */
  timed<Result>(work: () => Result): Result {
    const start = performance.now();
    try {
      return work();
    } finally {
      this.charge(performance.now() - start);
    }
  }
}
