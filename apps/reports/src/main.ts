import { internalRoutes, runMain, type ServiceDefinition } from '@payapay/cluster';
import { requireReports } from '@payapay/launch';
import { ReportsModule } from './reports.module';
import { ReportsService } from './reports.service';

export const service: ServiceDefinition = {
  name: 'reports',
  part: async ({ files, bus, market }) => ({
    imports: [ReportsModule.register({ file: files.reports, bus, market }), await internalRoutes()],
    begin(server) {
      const reports = server.get(ReportsService);
      requireReports(server, reports.status);
      reports.start();
    },
  }),
};

if (require.main === module) runMain(service);
