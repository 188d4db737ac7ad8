import { setImmediate } from 'node:timers/promises';
import { SqliteLog } from '@payapay/adapters/sqlite';
import type { StoredEntry } from '@payapay/messages';
import { type Diagnostics, noDiagnostics } from '@payapay/runtime';
import { pack } from './messages';
import { WriterThread } from './writer-thread';

/** What follows the log in the writer's thread: a compiled module that calls `runWriterThread`, and its options. */
export interface FollowerModule {
  module: string;
  options: unknown;
}

/** The embedded log, with a second thread that writes it. The services decide the next rounds meanwhile. */
export class LogWriter extends SqliteLog {
  readonly thread: WriterThread;

  constructor(file: string, { module, options }: FollowerModule, diagnostics: Diagnostics = noDiagnostics) {
    super(file);
    this.thread = new WriterThread(module, { file, options }, diagnostics);
  }

  override async append(entries: readonly StoredEntry[]): Promise<void> {
    await this.thread.ask({ kind: 'append', entries: pack(entries) });
  }

  /** Lets requests and signals in between batches, so that a long rebuild can be asked about and stopped. */
  override async *read(from: number): AsyncGenerator<StoredEntry[]> {
    for await (const batch of super.read(from)) {
      yield batch;
      await setImmediate();
    }
  }

  override async close(): Promise<void> {
    await this.thread.stop();
    await super.close();
  }
}
