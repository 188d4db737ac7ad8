import { type DynamicModule, Inject, Module, type OnApplicationShutdown } from '@nestjs/common';
import type { DailyStress } from '@payapay/api';
import { PORTS, type RuntimePorts, serviceToken } from '@payapay/nest';
import { Metrics } from '@payapay/operations';
import { Host } from '@payapay/runtime';
import { type RiskOptions, RiskService } from './risk.service';

/** Each gauge's help, and its figure in the latest day end's result. */
const GAUGES: Record<string, [help: string, read: (latest: DailyStress) => bigint | boolean]> = {
  stress_cover1_rials: ["The largest broker's uncovered loss under stress.", ({ cover1 }) => cover1],
  stress_cover2_rials: ['The two largest together, in the worst scenario.', ({ cover2 }) => cover2],
  stress_fund_needed_rials: ['What the fund should be sized to.', ({ fundNeeded }) => fundNeeded],
  stress_exceeded: ['Whether those two losses exceed the capital and the fund.', ({ exceeded }) => exceeded],
};

/** Attaches the risk service to the process's host. */
@Module({})
export class RiskModule implements OnApplicationShutdown {
  constructor(
    @Inject(RiskService) private readonly service: RiskService,
    @Inject(Metrics) metrics: Metrics,
  ) {
    for (const [name, [help, read]] of Object.entries(GAUGES)) {
      metrics.gauge(name, help, () => service.results.slice(-1).map((latest) => Number(read(latest)))[0]);
    }
    metrics.gauge('stress_behind', 'Whether a day end may have yet to be stressed.', () => service.behind);
  }

  static register(options: RiskOptions): DynamicModule {
    const useFactory = (host: Host, ports: RuntimePorts): RiskService => {
      const service = new RiskService(options, ports);
      host.attach(service);
      return service;
    };
    return {
      module: RiskModule,
      global: true,
      providers: [
        { provide: RiskService, useFactory, inject: [Host, PORTS] },
        { provide: serviceToken('risk'), useExisting: RiskService },
      ],
      exports: [serviceToken('risk')],
    };
  }

  onApplicationShutdown(): Promise<void> {
    return this.service.close();
  }
}
