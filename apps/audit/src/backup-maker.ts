// The process that the gateway starts for one scheduled backup. It answers, and ends.
import type { BackupJob, BackupResult } from '@payapay/audit';
import { asError } from '@payapay/runtime';
import { backUpAndVerify } from './commands/backup';

const make = (job: BackupJob): Promise<BackupResult> =>
  backUpAndVerify(job).then(
    () => ({}),
    (error: unknown) => ({ failure: asError(error).message }),
  );

process.once('disconnect', () => process.exit());
process.once('message', (job: BackupJob) => void make(job).then((result) => process.send?.(result)));
