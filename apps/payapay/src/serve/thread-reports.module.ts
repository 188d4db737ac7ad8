import { type DynamicModule, Module } from '@nestjs/common';
import type { ThreadFollower } from '@payapay/log-writer';
import { serviceToken } from '@payapay/nest';

/** Sends reports' queries to the thread in which the reports service runs. */
@Module({})
export class ThreadReportsModule {
  static register(reports: ThreadFollower): DynamicModule {
    return { module: ThreadReportsModule, providers: [{ provide: serviceToken('reports'), useValue: reports }] };
  }
}
