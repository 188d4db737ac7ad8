import { setTimeout as sleep } from 'node:timers/promises';

/** Enough to replace a dropped connection, and short enough that an outage is soon reported. */
const PAUSES_MS = [10, 100, 400];

/** Repeats a read that failed in a way that a new connection may cure. */
export async function retried<Result>(
  read: () => Promise<Result>,
  isCurable: (error: unknown) => boolean,
): Promise<Result> {
  for (const pause of PAUSES_MS) {
    try {
      return await read();
    } catch (error) {
      if (!isCurable(error)) throw error;
    }
    await sleep(pause);
  }
  return read();
}
