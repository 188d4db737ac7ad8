import { internalRoutes, runMain, type ServiceDefinition } from '@payapay/cluster';
import { RiskModule } from './risk.module';

export const service: ServiceDefinition = {
  name: 'risk',
  part: async ({ files, bus, market, store }) => ({
    imports: [
      RiskModule.register({ place: { ...store, market }, snapshots: files.snapshots, bus }),
      await internalRoutes(),
    ],
  }),
};

if (require.main === module) runMain(service);
