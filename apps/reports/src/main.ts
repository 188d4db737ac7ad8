import { internalRoutes, runMain, type ServiceDefinition } from '@payapay/cluster';
import { requireReports } from '@payapay/launch';
import { Readiness } from '@payapay/operations';
import { ReportsModule } from './reports.module';
import { ReportsService } from './reports.service';

const RECHECK_MS = 30_000;

const alertOf = ({ stoppedTopics }: ReportsService): string | undefined =>
  stoppedTopics.length === 0
    ? undefined
    : `These topics disagree with the log and are stopped: ${stoppedTopics.join(' ')}`;

export const service: ServiceDefinition = {
  name: 'reports',
  part: async ({ files, bus, market }) => ({
    imports: [ReportsModule.register({ file: files.reports, bus, market }), await internalRoutes()],
    begin(server) {
      const reports = server.get(ReportsService);
      requireReports(server, reports.status);
      server.get(Readiness).watch(() => alertOf(reports));
      reports.start();
      setInterval(() => reports.recheckTopics(), RECHECK_MS).unref();
    },
  }),
};

if (require.main === module) runMain(service);
