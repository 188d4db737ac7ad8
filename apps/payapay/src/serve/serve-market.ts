import type { SequencerOptions } from '@payapay/apps/gateway';
import { addPages, apiModules } from '@payapay/apps/gateway/http';
import { launch, type Running } from '@payapay/launch';
import { createLogger } from '@payapay/operations';
import type { GatewaySettings, ProcessSettings } from '@payapay/settings';
import { insistOnMarket, openFolder } from '@payapay/storage';
import { EmbeddedModule } from '../assembly/embedded';
import { LogWriter } from '../log-writer/log-writer';
import { LogWriterModule } from '../log-writer/log-writer.module';
import { awaitReports, openSequencer } from './begin';

export type ServeSettings = ProcessSettings & GatewaySettings & Pick<SequencerOptions, 'wallClock'>;

const SERVICE = 'payapay';

/** Every service in this process, on a folder. Only a market with an `operatorKey` can do without `payapay init`. */
export function serveMarket(folder: string, settings: ServeSettings): Promise<Running> {
  const { market, clock, operatorKey, grace, queueLimit, rateLimit, wallClock } = settings;
  if (operatorKey === undefined) insistOnMarket(folder);
  const logger = createLogger(SERVICE, settings.logLevel);
  const { log, index, snapshots, close } = openFolder(
    folder,
    (files) => new LogWriter({ log: files.log, reports: { file: files.reports, market } }, logger),
  );
  const embedded = EmbeddedModule.register({
    ports: { log, snapshots, diagnostics: logger, startsLater: true },
    sequencer: { index, grace, queueLimit, wallClock },
    imports: [LogWriterModule.register(log), ...apiModules({ rateLimit, operatorKey }, { data: folder })],
  });
  return launch({
    service: SERVICE,
    settings,
    logger,
    imports: [embedded],
    prepare(server) {
      addPages(server);
      awaitReports(server, log);
    },
    awaitRebuilt: () => log.answer('counts', {}),
    failed: log.failed,
    begin: (server) => openSequencer(server, clock),
    close,
  });
}
