import { type DynamicModule, Inject, Module, type OnModuleDestroy } from '@nestjs/common';
import { RuntimeModule, serviceToken } from '@payapay/nest';
import { Host, type Service } from '@payapay/runtime';
import { Desk, type DeskOptions } from './desk/desk';
import { gatewayRules } from './rules';
import type { GatewayState } from './rules/state';

/** The gateway without its HTTP API: its rules, and the `Desk` at which commands enter. */
@Module({})
export class GatewayModule implements OnModuleDestroy {
  constructor(@Inject(Desk) private readonly desk: Desk) {}

  static register(options: DeskOptions): DynamicModule {
    const useFactory = (host: Host, gateway: Service<GatewayState>): Desk => new Desk(host, gateway, options);
    return {
      module: GatewayModule,
      global: true,
      imports: [RuntimeModule.forService(gatewayRules)],
      providers: [{ provide: Desk, useFactory, inject: [Host, serviceToken(gatewayRules.name)] }],
      exports: [Desk],
    };
  }

  onModuleDestroy(): Promise<void> {
    return this.desk.close();
  }
}
