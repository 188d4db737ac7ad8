import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export * from './link';
export * from './ports';

/** The project's folder, whether this file runs from the source or from the build. */
export const ROOT = resolve(__dirname, '../../..').replace(/[\\/]dist$/, '');

export const built = (path: string): string => join(ROOT, 'dist', path);

const hasExited = (child: ChildProcess): boolean => child.exitCode !== null || child.signalCode !== null;

/** Signals a child and waits until it has gone. */
export async function kill(child: ChildProcess, signal: NodeJS.Signals = 'SIGKILL'): Promise<void> {
  if (hasExited(child) || child.pid === undefined) return;
  child.kill(signal);
  await once(child, 'exit');
}

/** Tries a check until it stops throwing. The limit only bounds a test that fails, so it is generous. */
export async function eventually<Result>(check: () => Result | Promise<Result>, limit = 90_000): Promise<Result> {
  const deadline = Date.now() + limit;
  for (let delay = 5; ; delay = Math.min(2 * delay, 200)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await sleep(delay);
  }
}
