import { type DynamicModule, Inject, Module, type OnModuleDestroy } from '@nestjs/common';
import { RuntimeModule, serviceToken } from '@payapay/nest';
import { Host, type Service } from '@payapay/runtime';
import { Sequencer, type SequencerOptions } from './sequencer/sequencer';
import { gatewayRules } from './rules';
import type { GatewayState } from './rules/state';

/** The gateway without its HTTP API: its rules, and the `Sequencer` at which commands enter. */
@Module({})
export class GatewayModule implements OnModuleDestroy {
  constructor(@Inject(Sequencer) private readonly sequencer: Sequencer) {}

  static register(options: SequencerOptions): DynamicModule {
    const useFactory = (host: Host, gateway: Service<GatewayState>): Sequencer => new Sequencer(host, gateway, options);
    return {
      module: GatewayModule,
      global: true,
      imports: [RuntimeModule.forService(gatewayRules)],
      providers: [{ provide: Sequencer, useFactory, inject: [Host, serviceToken(gatewayRules.name)] }],
      exports: [Sequencer],
    };
  }

  onModuleDestroy(): Promise<void> {
    return this.sequencer.close();
  }
}
