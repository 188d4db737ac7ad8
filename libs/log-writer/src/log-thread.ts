import { Worker } from 'node:worker_threads';
import { asError, BadQuery, type Diagnostics, type FollowerStatus, OverBudget, Status } from '@payapay/runtime';
import type { Task, ThreadData, ThreadMessage, ThreadRefusal } from './messages';

/** A compiled module that calls `runWriterThread` or `runFollowerThread`, and the options of its follower. */
export interface ThreadModule {
  module: string;
  options?: unknown;
}

interface Waiter {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

function errorOf({ message, field, budget }: ThreadRefusal): Error {
  if (budget !== undefined) return new OverBudget(budget);
  return field === undefined ? new Error(message) : new BadQuery(field, message);
}

/** A thread that writes an embedded log, follows it or does both, as the main thread sees it. It takes its tasks in order. */
export class LogThread {
  readonly followerStatus = new Status<FollowerStatus>('rebuilding');
  /** Resolves if the thread fails. It takes no more tasks then. */
  readonly failed: Promise<Error>;
  private readonly worker: Worker;
  private readonly waiters: Waiter[] = [];
  private failure?: Error;
  private finished?: Promise<unknown>;

  constructor(
    module: string,
    workerData: ThreadData<unknown>,
    private readonly diagnostics: Diagnostics,
  ) {
    this.worker = new Worker(module, { workerData });
    this.failed = new Promise((resolve) => this.worker.once('error', (error) => resolve(this.fail(asError(error)))));
    this.worker.on('message', (message: ThreadMessage) => this.receive(message));
  }

  ask(task: Task): Promise<unknown> {
    if (this.failure) return Promise.reject(this.failure);
    if ('entries' in task) {
      // A view would take all of its buffer along.
      const entries = new Uint8Array(task.entries);
      this.worker.postMessage({ ...task, entries }, [entries.buffer]);
    } else this.worker.postMessage(task);
    return new Promise((resolve, reject) => this.waiters.push({ resolve, reject }));
  }

  /** Has the thread take no more tasks, and gives what its follower's `close` does. */
  finish(): Promise<unknown> {
    return (this.finished ??= this.ask({ kind: 'close' }));
  }

  async stop(): Promise<void> {
    await this.finish().catch(() => undefined);
    await this.worker.terminate();
  }

  private receive(received: ThreadMessage): void {
    switch (received.kind) {
      case 'done':
        return this.waiters.shift()?.resolve(received.result);
      case 'refused':
        return this.waiters.shift()?.reject(errorOf(received));
      case 'status':
        return this.followerStatus.set(received.status);
      case 'warning':
        return this.diagnostics.warn({ err: new Error(received.cause) }, received.message);
    }
  }

  private fail(error: Error): Error {
    this.failure = error;
    this.followerStatus.set('rebuilding');
    for (const waiter of this.waiters.splice(0)) waiter.reject(error);
    return error;
  }
}
