import { setImmediate as breathe } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { SqliteLog } from '@payapay/adapters/sqlite';
import { builtModule } from '@payapay/cli';
import type { StoredEntry } from '@payapay/messages';
import { asError, type Diagnostics, noDiagnostics } from '@payapay/runtime';
import { type Assignment, type Note, pack, type Task } from './messages';

interface Waiter {
  resolve(result: unknown): void;
  reject(error: Error): void;
}

/**
 * The embedded log, with a second thread that writes it and has the tables or the reports follow it. The services
 * decide the next rounds meanwhile. The thread takes its tasks in order, so an answer knows of every entry that has been
 * acknowledged, and the log cannot run away from its follower.
 */
export class LogWriter extends SqliteLog {
  /** Why reports answer nothing at the moment. */
  stalledBy: Error | undefined = new Error('They have yet to catch up with the log');
  /** Resolves if the thread fails. Nothing more can be written then. */
  readonly failed: Promise<Error>;
  private readonly thread: Worker;
  private readonly waiters: Waiter[] = [];
  private failure?: Error;
  private finished?: Promise<unknown>;

  constructor(assignment: Assignment, diagnostics: Diagnostics = noDiagnostics) {
    super(assignment.log);
    const thread = (this.thread = new Worker(builtModule('apps/payapay/src/log-writer/thread'), {
      workerData: assignment,
    }));
    this.failed = new Promise((resolve) => thread.once('error', (error) => resolve(this.fail(asError(error)))));
    thread.on('message', (note: Note) => this.hear(note, diagnostics));
  }

  override async append(entries: readonly StoredEntry[]): Promise<void> {
    await this.ask({ kind: 'append', entries: pack(entries) });
  }

  /** Lets requests and signals in between batches, so that a long rebuild can be asked about and stopped. */
  override async *read(from: number): AsyncGenerator<StoredEntry[]> {
    for await (const batch of super.read(from)) {
      yield batch;
      await breathe();
    }
  }

  /** One of reports' queries. */
  answer(query: string, question: unknown): Promise<unknown> {
    return this.ask({ kind: 'answer', query, question });
  }

  /** Has the follower finish, and gives what its `close` does. */
  finish(): Promise<unknown> {
    return (this.finished ??= this.ask({ kind: 'close' }));
  }

  override async close(): Promise<void> {
    await this.finish().catch(() => undefined);
    await this.thread.terminate();
    await super.close();
  }

  private ask(task: Task): Promise<unknown> {
    if (this.failure) return Promise.reject(this.failure);
    this.thread.postMessage(task);
    return new Promise((resolve, reject) => this.waiters.push({ resolve, reject }));
  }

  private hear(note: Note, diagnostics: Diagnostics): void {
    switch (note.kind) {
      case 'done':
        return this.waiters.shift()?.resolve(note.result);
      case 'refused':
        return this.waiters.shift()?.reject(new (note.name === 'RangeError' ? RangeError : Error)(note.message));
      case 'standing':
        return void (this.stalledBy = note.stalledBy === undefined ? undefined : new Error(note.stalledBy));
      case 'warning':
        return diagnostics.warn({ err: new Error(note.cause) }, note.message);
    }
  }

  private fail(error: Error): Error {
    this.stalledBy = this.failure = error;
    for (const waiter of this.waiters.splice(0)) waiter.reject(error);
    return error;
  }
}
