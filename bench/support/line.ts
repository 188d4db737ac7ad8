/** One measurement. */
export interface Sample {
  /** In the line's unit. */
  value: number;
  /** Of the process that did the work, if that is not the trial's own. */
  peakBytes?: number;
  /** Further figures, by what they are. */
  besides?: Record<string, number>;
}

/** Folders that are removed afterwards. */
export interface Folders {
  /** The run's own, empty. */
  scratch: string;
  /** What the line has prepared. */
  prepared: string;
}

/** One side of a comparison. Each run gets a fresh process, so it does its own set-up and warm-up. */
export interface Trial {
  name: string;
  run(folders: Folders): Sample | Promise<Sample>;
}

/** A piece of work beside its baseline. Its result is the ratio of the two, which says more than either's speed. */
export interface Line {
  /** As in `npm run bench -- NAME`. */
  name: string;
  /** What is measured, and on what. */
  describe(): string;
  unit: string;
  /** Once for all rounds, in a process of its own. */
  prepare?(folder: string): void | Promise<void>;
  /** For a line that takes minutes. */
  mostRounds?: number;
  subject: Trial;
  baseline: Trial;
  /** For subject ÷ baseline. */
  target: { atLeast: number } | { atMost: number };
  /** For the subject's peak memory ÷ the baseline's. */
  memoryAtMost?: number;
  /** The most that some of the subject's further figures may be. */
  ceilings?: Record<string, number>;
}

export function secondsOf(work: () => void): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

export async function secondsUntil(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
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
