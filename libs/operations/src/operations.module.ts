import { type DynamicModule, Module } from '@nestjs/common';
import { Access } from './access';
import { HealthController } from './health.controller';
import { LOGGER } from './logger';
import { Metrics } from './metrics';
import { MetricsController } from './metrics.controller';
import { OPERATIONS, type OperationsOptions } from './options';
import { Readiness } from './readiness';

/** What every process that listens has: `/health`, `/ready` and `/metrics`. Another module brings the guard. */
@Module({})
export class OperationsModule {
  static register(options: OperationsOptions): DynamicModule {
    const providers = [
      { provide: OPERATIONS, useValue: options },
      { provide: LOGGER, useValue: options.logger },
      Access,
      Metrics,
      Readiness,
    ];
    const controllers = [HealthController, MetricsController];
    return { module: OperationsModule, global: true, controllers, providers, exports: providers };
  }
}
