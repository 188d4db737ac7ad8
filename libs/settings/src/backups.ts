import { MINUTE } from '@payapay/kernel';
import { Needed, Variable, Whole } from './decorators';

const DEFAULT_MINUTES = 360;
const DEFAULT_KEEP = 12;

export class BackupSettings {
  /** Backups are made on a schedule only if it is given. */
  @Variable('BACKUP_DIR')
  @Needed<BackupSettings>(
    'is needed: PAYAPAY_BACKUP_MINUTES or PAYAPAY_BACKUP_KEEP is set, and without it no backup is made',
    ({ backupMinutes, backupsKept }) => backupMinutes ?? backupsKept,
  )
  backupFolder?: string;

  @Variable('BACKUP_MINUTES')
  @Whole(1, 44_640)
  backupMinutes?: number;

  @Variable('BACKUP_KEEP')
  @Whole(1, 10_000)
  backupsKept?: number;
}

/** The settings as the gateway's schedule takes them; nothing if there is to be none. */
export function backupsOf(settings: BackupSettings): { folder: string; interval: number; keep: number } | undefined {
  const { backupFolder: folder, backupMinutes = DEFAULT_MINUTES, backupsKept: keep = DEFAULT_KEEP } = settings;
  return folder === undefined ? undefined : { folder, interval: backupMinutes * MINUTE, keep };
}
