import { SECOND } from '@payapay/kernel';

const BETWEEN_UPDATES = SECOND / 5;

/** Shows a line in place of the one before. It is only worked out when one is due. */
export type ShowProgress = (line: () => string) => void;

function replaceLine(line: string): void {
  process.stderr.cursorTo(0);
  process.stderr.write(line);
  process.stderr.clearLine(1);
}

/** Runs work that may say how far it has come, on standard error, if that is a terminal. */
export async function withProgress<Result>(work: (show: ShowProgress) => Promise<Result>): Promise<Result> {
  if (!process.stderr.isTTY) return work(() => undefined);
  let shownAt = performance.now();
  return work((line) => {
    if (performance.now() - shownAt < BETWEEN_UPDATES) return;
    shownAt = performance.now();
    replaceLine(line());
  }).finally(() => replaceLine(''));
}
