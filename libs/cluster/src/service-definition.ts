import type { DynamicModule, Type } from '@nestjs/common';
import type { StoreAddress } from '@payapay/adapters/stores';
import type { Launch } from '@payapay/launch';
import { InternalModule } from '@payapay/queries';
import type { Bus, ServiceName } from '@payapay/runtime';
import { type Flags, loadSettings, SecretSettings } from '@payapay/settings';
import type { MarketFiles } from '@payapay/storage';

/** What a service's process has opened before it asks the service for its part. */
export interface ServiceContext {
  flags: Flags;
  files: MarketFiles;
  bus: Bus;
  market: string;
  store: StoreAddress;
}

/** What a service adds to its process. Its `awaitPorts` comes once the log can be read. */
export type ServicePart = Pick<Launch, 'imports' | 'prepare' | 'awaitPorts' | 'begin'> & { close?: () => void };

/** What a service's `main.ts` exports as `service`. */
export interface ServiceDefinition {
  name: ServiceName;
  part(context: ServiceContext): Promise<ServicePart>;
}

/** The routes at which the gateway asks a service. Every other service has them. */
export const internalRoutes = async (): Promise<DynamicModule> =>
  InternalModule.register((await loadSettings(SecretSettings)).secret);

/** A service that is one module, and needs no setting or file of its own. */
export const plainService = (name: ServiceName, module: Type): ServiceDefinition => ({
  name,
  part: async () => ({ imports: [module, await internalRoutes()] }),
});
