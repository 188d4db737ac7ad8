import { type DynamicModule, Module } from '@nestjs/common';
import { serviceToken } from '@payapay/nest';
import type { Scribe } from './scribe';

/** Lets the scribe answer for the reports service, which runs in its thread. */
@Module({})
export class ScribeModule {
  static register(scribe: Scribe): DynamicModule {
    return { module: ScribeModule, providers: [{ provide: serviceToken('reports'), useValue: scribe }] };
  }
}
