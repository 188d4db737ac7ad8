import { type DynamicModule, Module } from '@nestjs/common';
import type { Source } from '../source';
import { AuditController } from './audit.controller';
import { inOwnProcess, Readers } from './readers';

/** The audit's routes. They need every service's rules, which the gateway may not import, so they are assembled here. */
@Module({})
export class AuditModule {
  static register(log: Source): DynamicModule {
    const providers = [{ provide: Readers, useValue: new Readers(inOwnProcess(log)) }];
    return { module: AuditModule, controllers: [AuditController], providers };
  }
}
