import { copyFileSync, existsSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { SqliteLog } from '@payapay/adapters/sqlite';
import type { StoredEntry } from '@payapay/messages';
import type { ReadOnlyLog } from '@payapay/runtime';
import { filesIn } from './folder';

/**
 * A market's own log file, read without leaving a trace in its folder. SQLite would make its `-wal` and `-shm` files
 * even to read, so a stopped market, which has neither, is read as immutable, and opened anew if it starts meanwhile.
 */
class FolderLog implements ReadOnlyLog {
  private log: SqliteLog;
  /** How the file looked when it was opened as immutable. */
  private stamp?: string;
  private scratch?: string;

  constructor(private readonly file: string) {
    this.log = this.open();
  }

  async *read(from: number): AsyncGenerator<StoredEntry[]> {
    for (let next = from; ;) {
      const batch = await this.readUnchanged(async (log) => {
        for await (const first of log.read(next)) return first;
        return [];
      });
      const last = batch.at(-1);
      if (!last) return;
      yield batch;
      next = last.number + 1;
    }
  }

  entry(number: number): Promise<StoredEntry | undefined> {
    return this.readUnchanged((log) => log.entry(number));
  }

  last(): Promise<StoredEntry | undefined> {
    return this.readUnchanged((log) => log.last());
  }

  async close(): Promise<void> {
    await this.log.close();
    if (this.scratch) rmSync(this.scratch, { recursive: true, force: true });
  }

  private currentStamp(): string {
    const { size, mtimeMs } = statSync(this.file);
    return `${size} ${mtimeMs}`;
  }

  private open(): SqliteLog {
    const { file } = this;
    this.stamp = existsSync(`${file}-wal`) ? undefined : this.currentStamp();
    if (this.stamp) return new SqliteLog(`${pathToFileURL(file).href}?immutable=1`, { readOnly: true });
    if (existsSync(`${file}-shm`)) return new SqliteLog(file, { readOnly: true });
    // A copy of a market that was running: its last entries are in the `-wal`, which SQLite can read only with a `-shm`.
    this.scratch = mkdtempSync(join(tmpdir(), 'payapay-audit-'));
    const copy = join(this.scratch, 'log.db');
    for (const suffix of ['', '-wal']) copyFileSync(file + suffix, copy + suffix);
    return new SqliteLog(copy, { readOnly: true });
  }

  /** Reads again if an immutable file changed meanwhile, since SQLite may then have given anything. */
  private async readUnchanged<Result>(read: (log: SqliteLog) => Promise<Result>): Promise<Result> {
    for (;;) {
      const result = read(this.log);
      await result.catch(() => undefined);
      if (this.stamp === undefined || this.stamp === this.currentStamp()) return result;
      await this.log.close();
      this.log = this.open();
    }
  }
}

/** How every command opens the log in a market's folder if it only reads, whether the market runs or is stopped. */
export const openLogToRead = (folder: string): ReadOnlyLog => new FolderLog(filesIn(folder).log);
