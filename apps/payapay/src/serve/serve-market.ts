import type { SequencerOptions } from '@payapay/apps/gateway';
import { addPages, apiModules, openSequencer } from '@payapay/apps/gateway/http';
import { builtModule } from '@payapay/cli';
import { SECOND } from '@payapay/kernel';
import { launch, type Launch, requireReports, type Running } from '@payapay/launch';
import { LogWriter, ThreadFollower } from '@payapay/log-writer';
import { createLogger } from '@payapay/operations';
import { DEFAULT_PORT, type GatewaySettings, type ProcessSettings } from '@payapay/settings';
import { insistOnMarket, openFolder } from '@payapay/storage';
import { EmbeddedModule } from '../assembly/embedded';
import { ThreadReportsModule } from './thread-reports.module';

export type ServeSettings = ProcessSettings &
  GatewaySettings &
  Pick<SequencerOptions, 'wallClock'> &
  Pick<Launch, 'anyPort'>;

const SERVICE = 'payapay';
const REPORTS_THREAD = builtModule('apps/payapay/src/serve/reports-thread');

/** Every service in this process, on a folder. Only a market with an `operatorKey` can do without `payapay init`. */
export function serveMarket(folder: string, settings: ServeSettings): Promise<Running> {
  const { market, clock, operatorKey, graceSeconds, queueLimit, rateLimit, wallClock, anyPort } = settings;
  if (operatorKey === undefined) insistOnMarket(folder);
  const logger = createLogger(SERVICE, settings.logLevel);
  const { log, index, snapshots, close } = openFolder(
    folder,
    (files) => new LogWriter(files.log, { module: REPORTS_THREAD, options: { file: files.reports, market } }, logger),
  );
  const reports = new ThreadFollower(log.thread);
  const embedded = EmbeddedModule.register({
    ports: { log, snapshots, diagnostics: logger, restoredTo: settings.restoredTo, startsLater: true },
    sequencer: { index, grace: graceSeconds * SECOND, queueLimit, wallClock },
    imports: [ThreadReportsModule.register(reports), ...apiModules({ rateLimit, operatorKey }, { data: folder })],
  });
  return launch({
    service: SERVICE,
    settings,
    defaultPort: DEFAULT_PORT,
    anyPort,
    logger,
    imports: [embedded],
    prepare(server) {
      addPages(server);
      requireReports(server, reports.status);
    },
    awaitRebuilt: () => reports.answer('counts', {}),
    failed: log.thread.failed,
    begin: (server) => openSequencer(server, clock),
    close,
  });
}
