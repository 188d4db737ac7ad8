import { mkdir, stat } from 'node:fs/promises';
import type { BackupJob, BackupResult } from '@payapay/audit';
import { grouped, MINUTE } from '@payapay/kernel';
import { sealText } from '@payapay/messages';
import { diskOf, type Logger } from '@payapay/operations';
import { asError, type ReadOnlyLog } from '@payapay/runtime';
import { type Backup, BackupFolder } from './backup-folder';

export interface BackupTerms {
  folder: string;
  /** Milliseconds from the start of one good backup to that of the next. */
  interval: number;
  keep: number;
}

export type MakeBackup = (job: Omit<BackupJob, 'place'>) => Promise<BackupResult>;

const RETRY_AFTER = 5 * MINUTE;

/** What a backup leaves free on a disk of this size: 1 GiB, or a twentieth of a small one. */
const reserveOf = (size: number): number => Math.min(2 ** 30, Math.ceil(size / 20));

/** Makes a backup whenever the last good one is an interval old. Times are milliseconds since 1970. */
export class BackupSchedule {
  failures = 0;
  private readonly folder: BackupFolder;
  private lastGood?: Backup;
  private failedAt = -Infinity;
  private busy = false;

  constructor(
    private readonly terms: BackupTerms,
    private readonly log: Pick<ReadOnlyLog, 'entry' | 'last'>,
    private readonly make: MakeBackup,
    private readonly logger: Pick<Logger, 'info' | 'error'>,
    private readonly clock: () => number = Date.now,
  ) {
    this.folder = new BackupFolder(terms.folder, log);
  }

  /** Endless until there is one. One that is dated ahead, as after the clock was set back, does not count. */
  get age(): number {
    const now = this.clock();
    return this.lastGood && this.lastGood.at <= now ? now - this.lastGood.at : Infinity;
  }

  /** Never rejects: a failure is counted and logged, and tried again soon. */
  async runIfDue(): Promise<void> {
    const { interval } = this.terms;
    const failedLately = Math.abs(this.clock() - this.failedAt) < Math.min(interval, RETRY_AFTER);
    if (this.busy || failedLately || this.age < interval) return;
    this.busy = true;
    try {
      const [newest] = await this.folder.list();
      this.lastGood ??= newest;
      if (this.age >= interval) await this.backUp(newest);
    } catch (error) {
      this.failures += 1;
      this.failedAt = this.clock();
      this.logger.error({ error: asError(error).message }, 'A scheduled backup failed');
    } finally {
      this.busy = false;
    }
  }

  private async backUp(previous: Backup | undefined): Promise<void> {
    const last = await this.log.last();
    if (!last) return;
    await this.folder.sweep(this.clock());
    const mostBytes = await this.roomAfter(previous);
    const backup = this.folder.plan(this.clock(), last);
    const { failure } = await this.make({ file: backup.file, last: backup.last, mostBytes });
    if (failure !== undefined) throw new Error(failure);
    this.lastGood = backup;
    this.logger.info({ file: backup.file, seal: sealText(last) }, 'A backup is made and verified');
    await this.folder.prune(backup, this.terms.keep);
  }

  /** How many bytes a backup may take. The log may be on the same disk, and one that filled it would stop the market. */
  private async roomAfter(previous: Backup | undefined): Promise<number> {
    await mkdir(this.folder.path, { recursive: true, mode: 0o700 });
    const { free, size } = await diskOf(this.folder.path);
    const least = previous ? 2 * (await stat(previous.file)).size : 0;
    if (free >= least) return Math.max(0, free - reserveOf(size));
    const [has, needs] = [free, least].map((bytes) => grouped(BigInt(bytes)));
    throw new Error(`${this.folder.path} has ${has} bytes free, and needs ${needs}: twice the last backup`);
  }
}
