import type { DeskOptions } from '@payapay/apps/gateway';
import { createLogger } from '@payapay/operations';
import { addPages, apiModules } from '../assembly/api';
import { EmbeddedModule } from '../assembly/embedded';
import { insistOnMarket, openFolder } from '../assembly/market-folder';
import { Scribe } from '../scribe/scribe';
import { ScribeModule } from '../scribe/scribe.module';
import type { GatewaySettings, ProcessSettings } from '../settings/serving';
import { awaitReports, openDesk } from './begin';
import { launch, type Running } from './launch';

export type ServeSettings = ProcessSettings & GatewaySettings & Pick<DeskOptions, 'wallClock'>;

const SERVICE = 'payapay';

/** Every service in this process, on a folder. Only a market with an `operatorKey` can do without `payapay init`. */
export function serveMarket(folder: string, settings: ServeSettings): Promise<Running> {
  const { market, clock, operatorKey, grace, queueLimit, rateLimit, wallClock } = settings;
  if (operatorKey === undefined) insistOnMarket(folder);
  const logger = createLogger(SERVICE, settings.logLevel);
  const { log, index, snapshots, close } = openFolder(
    folder,
    (files) => new Scribe({ log: files.log, reports: { file: files.reports, market } }, logger),
  );
  const embedded = EmbeddedModule.register({
    ports: { log, snapshots, diagnostics: logger, startsLater: true },
    desk: { index, grace, queueLimit, wallClock },
    imports: [ScribeModule.register(log), ...apiModules({ rateLimit, operatorKey }, { data: folder })],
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
    begin: (server) => openDesk(server, clock),
    close,
  });
}
