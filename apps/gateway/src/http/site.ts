import type { DynamicModule, Type } from '@nestjs/common';
import type { LogPlace } from '@payapay/audit';
import type { Server } from '@payapay/operations';
import { ApiModule } from './api.module';
import { AuditModule } from './audit/audit.module';
import type { BackupTerms } from './backups/backup-schedule';
import { CheckpointsModule } from './audit/checkpoints.module';
import { BackupsModule } from './backups/backups.module';
import { addConsole } from './console';
import { describeApi } from './openapi';
import type { ApiOptions } from './access/options';

/** The gateway's HTTP side, the same embedded and on a cluster. A module with further routes is added here. */
export const apiModules = (options: ApiOptions, log: LogPlace, backups?: BackupTerms): (DynamicModule | Type)[] => [
  ApiModule.register(options),
  AuditModule.register(log),
  ...(options.checkpoints ? [CheckpointsModule.register(log)] : []),
  ...(backups ? [BackupsModule.register(backups, log)] : []),
];

/** What is served without a controller. */
export function addPages(server: Server): void {
  describeApi(server);
  addConsole(server);
}
