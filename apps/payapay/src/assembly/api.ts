import type { DynamicModule, Type } from '@nestjs/common';
import { ApiModule, type ApiOptions, describeApi } from '@payapay/apps/gateway/http';
import type { Server } from '@payapay/operations';
import { AuditModule } from '../audit/routes/audit.module';
import type { Source } from '../audit/source';
import { addConsole } from './console';

/** The gateway's HTTP side, the same embedded and on a cluster. A module with further routes is added here. */
export const apiModules = (options: ApiOptions, log: Source): (DynamicModule | Type)[] => [
  ApiModule.register(options),
  AuditModule.register(log),
];

/** What is served without a controller. */
export function addPages(server: Server): void {
  describeApi(server);
  addConsole(server);
}
