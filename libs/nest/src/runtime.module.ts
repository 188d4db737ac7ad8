import {
  type BeforeApplicationShutdown,
  type DynamicModule,
  Inject,
  Module,
  type OnApplicationBootstrap,
} from '@nestjs/common';
import { Host, type HostOptions, type Rules, Service, type SnapshotStore } from '@payapay/runtime';

/** What a process runs its services on. Whoever opens these closes them, after the application. */
export interface RuntimePorts extends HostOptions {
  snapshots?: SnapshotStore;
  /** The host is started by whoever made the application: a server listens first, to say that it is rebuilding. */
  startsLater?: boolean;
}

export const PORTS = Symbol('RuntimePorts');

/** The token of a service's `Service`: its rules with their live state. */
export const serviceToken = (name: string): string => `service:${name}`;

@Module({})
class ServiceModule {}

/** Gives every service in the process one host, and runs it for as long as the application lives. */
@Module({})
export class RuntimeModule implements OnApplicationBootstrap, BeforeApplicationShutdown {
  constructor(
    @Inject(Host) private readonly host: Host,
    @Inject(PORTS) private readonly ports: RuntimePorts,
  ) {}

  static forRoot(ports: RuntimePorts): DynamicModule {
    return {
      module: RuntimeModule,
      global: true,
      providers: [
        { provide: PORTS, useValue: ports },
        { provide: Host, useFactory: () => new Host(ports) },
      ],
      exports: [PORTS, Host],
    };
  }

  /** Hands a service's rules to the host. */
  static forService<State>(rules: Rules<State>): DynamicModule {
    const provide = serviceToken(rules.name);
    const useFactory = (host: Host, { snapshots }: RuntimePorts): Service<State> => {
      const service = new Service(rules, snapshots);
      host.join(service);
      return service;
    };
    return {
      module: ServiceModule,
      global: true,
      providers: [{ provide, useFactory, inject: [Host, PORTS] }],
      exports: [provide],
    };
  }

  async onApplicationBootstrap(): Promise<void> {
    if (!this.ports.startsLater) await this.host.start();
  }

  beforeApplicationShutdown(): Promise<void> {
    return this.host.stop();
  }
}
