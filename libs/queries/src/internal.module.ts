import { type DynamicModule, Module } from '@nestjs/common';
import { APP_FILTER, APP_GUARD } from '@nestjs/core';
import { Access, ProblemFilter } from '@payapay/operations';
import { InternalController } from './internal.controller';
import { LocalQueryBus } from './local-query-bus';
import { ReaderThreads } from './reader-threads';
import { SecretGuard } from './secret.guard';

/** The HTTP side of a cluster's service that is not the gateway. */
@Module({})
export class InternalModule {
  static register(secret: string): DynamicModule {
    return {
      module: InternalModule,
      controllers: [InternalController],
      providers: [
        LocalQueryBus,
        ReaderThreads,
        { provide: APP_GUARD, useFactory: (access: Access) => new SecretGuard(access, secret), inject: [Access] },
        { provide: APP_FILTER, useClass: ProblemFilter },
      ],
    };
  }
}
