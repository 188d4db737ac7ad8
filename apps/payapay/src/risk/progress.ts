import { SECOND } from '@payapay/kernel';

/** A file or a pipe keeps every line, so it gets few, and none from a short run. */
const BETWEEN_UPDATES = { terminal: SECOND / 5, elsewhere: 5 * SECOND };

/** Shows how far some work has come. The line is only worked out when one is due. */
export type ShowProgress = (line: () => string) => void;

function replaceLine(line: string): void {
  process.stderr.cursorTo(0);
  process.stderr.write(line);
  process.stderr.clearLine(1);
}

function atMostEvery(interval: number, write: (line: string) => void): ShowProgress {
  let shownAt = performance.now();
  return (line) => {
    if (performance.now() - shownAt < interval) return;
    shownAt = performance.now();
    write(line());
  };
}

/** Runs work that may say how far it has come, on standard error. On a terminal, each line replaces the one before. */
export const withProgress = <Result>(work: (show: ShowProgress) => Promise<Result>): Promise<Result> =>
  process.stderr.isTTY
    ? work(atMostEvery(BETWEEN_UPDATES.terminal, replaceLine)).finally(() => replaceLine(''))
    : work(atMostEvery(BETWEEN_UPDATES.elsewhere, console.error));
