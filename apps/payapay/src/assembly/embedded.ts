import { type DynamicModule, Module, type ModuleMetadata } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { Sequencer, type SequencerOptions, GatewayModule } from '@payapay/apps/gateway';
import { RuntimeModule, type RuntimePorts } from '@payapay/nest';
import { type Follower, Host } from '@payapay/runtime';
import { DECIDING_SERVICES } from './services';

export interface EmbeddedOptions {
  ports: RuntimePorts;
  sequencer: SequencerOptions;
  followers?: Follower[];
  /** Further modules of the same application. */
  imports?: ModuleMetadata['imports'];
}

/** The gateway and every deciding service, in one process and on one host. */
@Module({})
export class EmbeddedModule {
  static register({ ports, sequencer, followers = [], imports = [] }: EmbeddedOptions): DynamicModule {
    const attach = (host: Host): void => followers.forEach((follower) => host.attach(follower));
    return {
      module: EmbeddedModule,
      imports: [
        RuntimeModule.forRoot(ports),
        GatewayModule.register(sequencer),
        ...DECIDING_SERVICES.map(({ module }) => module),
        ...imports,
      ],
      providers: [{ provide: 'followers', useFactory: attach, inject: [Host] }],
    };
  }
}

export interface EmbeddedMarket {
  host: Host;
  sequencer: Sequencer;
  /** Waits for the disk, and stops the services. The ports stay open. */
  stop(): Promise<void>;
}

/** Rebuilds a market from its log and runs it, without HTTP. */
export async function startEmbedded(options: EmbeddedOptions): Promise<EmbeddedMarket> {
  const module = EmbeddedModule.register(options);
  const application = await NestFactory.createApplicationContext(module, { logger: false, abortOnError: false });
  return { host: application.get(Host), sequencer: application.get(Sequencer), stop: () => application.close() };
}
