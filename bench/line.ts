/** One measurement. */
export interface Sample {
  /** In the line's unit. */
  value: number;
  /** Of the process that did the work, if that is not the trial's own. */
  peakBytes?: number;
}

/** One side of a comparison. Each run gets a fresh process, so it does its own set-up and warm-up. */
export interface Trial {
  name: string;
  run(): Sample | Promise<Sample>;
}

/** A piece of work beside its baseline. Its result is the ratio of the two, which says more than either's speed. */
export interface Line {
  /** As in `npm run bench -- NAME`. */
  name: string;
  /** What is measured, and on what. */
  describe(): string;
  unit: string;
  subject: Trial;
  baseline: Trial;
  /** For subject ÷ baseline. */
  target: { atLeast: number } | { atMost: number };
}

export function secondsOf(work: () => void): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

const TIMED_PASSES = 3;

/** Items a second, over a few passes that follow one to warm up. */
export function warmRate(items: number, pass: () => void): Sample {
  pass();
  const seconds = secondsOf(() => {
    for (let n = 0; n < TIMED_PASSES; n++) pass();
  });
  return { value: (TIMED_PASSES * items) / seconds };
}
