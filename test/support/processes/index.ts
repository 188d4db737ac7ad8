import type { ChildProcess } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export * from './link';

/** The project's folder, whether this file runs from the source or from the build. */
export const ROOT = resolve(__dirname, '../../..').replace(/[\\/]dist$/, '');

export const built = (path: string): string => join(ROOT, 'dist', path);

const handedOut = new Set<number>();

const isFree = (port: number): Promise<boolean> =>
  new Promise((answer) => {
    const server = createServer();
    server.once('error', () => answer(false));
    server.listen(port, '127.0.0.1', () => server.close(() => answer(true)));
  });

/** Loopback ports below those that the system gives to outgoing connections, so they stay free across a restart. */
export async function freePorts(count: number): Promise<number[]> {
  const ports: number[] = [];
  while (ports.length < count) {
    const port = randomInt(20_000, 32_000);
    if (handedOut.has(port) || !(await isFree(port))) continue;
    handedOut.add(port);
    ports.push(port);
  }
  return ports;
}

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
