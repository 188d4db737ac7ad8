import { type DynamicModule, Inject, Module, type OnApplicationShutdown } from '@nestjs/common';
import { PORTS, type RuntimePorts, serviceToken } from '@payapay/nest';
import { Host } from '@payapay/runtime';
import { type ReportsOptions, ReportsService } from './reports.service';

/** Attaches the reports service to the process's host. */
@Module({})
export class ReportsModule implements OnApplicationShutdown {
  constructor(@Inject(ReportsService) private readonly service: ReportsService) {}

  static register(options: ReportsOptions): DynamicModule {
    const useFactory = (host: Host, ports: RuntimePorts): ReportsService => {
      const service = new ReportsService(options, ports);
      host.attach(service);
      return service;
    };
    return {
      module: ReportsModule,
      global: true,
      providers: [
        { provide: ReportsService, useFactory, inject: [Host, PORTS] },
        { provide: serviceToken('reports'), useExisting: ReportsService },
      ],
      exports: [ReportsService, serviceToken('reports')],
    };
  }

  /** The host has stopped by now, so the last durable entries have been followed. */
  onApplicationShutdown(): Promise<void> {
    return this.service.close();
  }
}
