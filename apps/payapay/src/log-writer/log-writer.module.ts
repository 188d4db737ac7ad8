import { type DynamicModule, Module } from '@nestjs/common';
import { serviceToken } from '@payapay/nest';
import type { LogWriter } from './log-writer';

/** Lets the log writer answer for the reports service, which runs in its thread. */
@Module({})
export class LogWriterModule {
  static register(logWriter: LogWriter): DynamicModule {
    return { module: LogWriterModule, providers: [{ provide: serviceToken('reports'), useValue: logWriter }] };
  }
}
