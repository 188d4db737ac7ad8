import { type DynamicModule, Module } from '@nestjs/common';
import type { LogPlace } from '@payapay/audit';
import { AuditController } from './audit.controller';
import { Inquiries } from './inquiries';
import { inOwnProcess, Readers } from './readers';

/** The audit's routes. Their answers need every service's rules, so a process of `apps/audit` works them out. */
@Module({})
export class AuditModule {
  static register(log: LogPlace): DynamicModule {
    const providers = [Inquiries, { provide: Readers, useValue: new Readers(inOwnProcess(log)) }];
    return { module: AuditModule, global: true, controllers: [AuditController], providers, exports: [Inquiries] };
  }
}
