import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { PARTIAL_PREFIX } from '@payapay/audit';
import { DAY } from '@payapay/kernel';
import type { Position } from '@payapay/messages';
import type { ReadOnlyLog } from '@payapay/runtime';

/** A scheduled backup. It gets its name only once it is verified. */
export interface Backup {
  file: string;
  /** When it began, in milliseconds since 1970. */
  at: number;
  last: Position;
}

const NAME = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)Z-(\d{1,15})-([0-9a-f]{64})\.backup$/;

/** The scheduled backups of one log. It knows them by the seals in their names, and touches no other's. */
export class BackupFolder {
  constructor(
    readonly path: string,
    private readonly log: Pick<ReadOnlyLog, 'entry'>,
  ) {}

  /** Its name has the time in UTC, and the number and hash of its last entry. */
  plan(at: number, { number, hash }: Position): Backup {
    const time = new Date(at).toISOString().replace(/[-:]|\.\d+/g, '');
    return { file: join(this.path, `${time}-${number}-${hash}.backup`), at, last: { number, hash } };
  }

  /** Those that the log still holds whole, the longest first. Another market's are not, nor those that a restore cut off. */
  async list(): Promise<Backup[]> {
    const backups: Backup[] = [];
    for (const name of await this.names()) {
      const [, year, month, day, hour, minute, second, number, hash] = NAME.exec(name) ?? [];
      if (hash === undefined || (await this.log.entry(Number(number)))?.hash !== hash) continue;
      const at = Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}Z`);
      backups.push({ file: join(this.path, name), at, last: { number: Number(number), hash } });
    }
    return backups.sort((a, b) => b.last.number - a.last.number || b.at - a.at);
  }

  /** Leaves `keep` backups, among them the one just verified, which holds all that the removed ones did. */
  async prune(verified: Backup, keep: number): Promise<void> {
    const others = (await this.list()).filter(
      ({ file, last }) => file !== verified.file && last.number <= verified.last.number,
    );
    for (const { file } of others.slice(keep - 1)) await rm(file, { force: true });
  }

  /** Removes what a backup that was killed left behind. A newer one may be another process's, and still growing. */
  async sweep(now: number): Promise<void> {
    for (const name of (await this.names()).filter((each) => each.startsWith(PARTIAL_PREFIX))) {
      const partial = join(this.path, name);
      if (now - (await stat(partial)).mtimeMs > DAY) await rm(partial, { recursive: true, force: true });
    }
  }

  private names(): Promise<string[]> {
    return readdir(this.path).catch((error: NodeJS.ErrnoException) => {
      if (error.code === 'ENOENT') return [];
      throw error;
    });
  }
}
