import { setImmediate } from 'node:timers/promises';
import { SqliteLog } from '@payapay/adapters/sqlite';
import type { StoredEntry } from '@payapay/messages';
import { type Diagnostics, noDiagnostics, pack } from '@payapay/runtime';
import { LogThread, type ThreadModule } from './log-thread';
import { ThreadFollower } from './thread-follower';

/** The embedded log, with a second thread that writes it. The services decide the next rounds meanwhile. */
export class LogWriter extends SqliteLog {
  readonly thread: LogThread;
  private readonly followers: ThreadFollower[] = [];

  constructor(
    private readonly file: string,
    { module, options }: ThreadModule,
    private readonly diagnostics: Diagnostics = noDiagnostics,
  ) {
    super(file);
    this.thread = new LogThread(module, { file, options, readOnly: false }, diagnostics);
  }

  /** Starts a follower in a further thread, where its queries cannot hold up the writing. */
  followIn({ module, options }: ThreadModule): ThreadFollower {
    const thread = new LogThread(module, { file: this.file, options, readOnly: true }, this.diagnostics);
    const follower = new ThreadFollower(thread);
    this.followers.push(follower);
    return follower;
  }

  override append(entries: readonly StoredEntry[]): Promise<void> {
    return this.appendPacked(pack(entries));
  }

  /** Followers read a long turn back from the file, so that the next step of a day end is decided while they do. */
  async appendPacked(packed: Uint8Array, longTurnTo?: number): Promise<void> {
    if (longTurnTo === undefined) for (const follower of this.followers) await follower.keepUp();
    try {
      await this.thread.ask({ kind: 'append', entries: packed });
    } catch (error) {
      for (const follower of this.followers) follower.readTo(Infinity); // It may have landed all the same.
      throw error;
    }
    for (const follower of this.followers) {
      if (longTurnTo === undefined) follower.follow(packed);
      else follower.readTo(longTurnTo);
    }
  }

  /** Lets requests and signals in between batches, so that a long rebuild can be asked about and stopped. */
  override async *read(from: number): AsyncGenerator<StoredEntry[]> {
    for await (const batch of super.read(from)) {
      yield batch;
      await setImmediate();
    }
  }

  override async close(): Promise<void> {
    await Promise.all(this.followers.map((follower) => follower.stop()));
    await this.thread.stop();
    await super.close();
  }
}
