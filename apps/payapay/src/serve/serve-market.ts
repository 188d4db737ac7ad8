import type { DeskOptions } from '@payapay/apps/gateway';
import { ReportsModule } from '@payapay/apps/reports';
import { createLogger } from '@payapay/operations';
import { addPages, apiModules } from '../assembly/api';
import { EmbeddedModule } from '../assembly/embedded';
import { insistOnMarket, openFolder } from '../assembly/market-folder';
import type { GatewaySettings, ProcessSettings } from '../settings/serving';
import { launch, type Running } from './launch';
import { openDesk, startReports } from './roles';

export type ServeSettings = ProcessSettings & GatewaySettings & Pick<DeskOptions, 'wallClock'>;

const SERVICE = 'payapay';

/** Every service in this process, on a folder. Only a market with an `operatorKey` can do without `payapay init`. */
export function serveMarket(folder: string, settings: ServeSettings): Promise<Running> {
  const { market, clock, operatorKey, grace, queueLimit, rateLimit, wallClock } = settings;
  if (operatorKey === undefined) insistOnMarket(folder);
  const logger = createLogger(SERVICE, settings.logLevel);
  const { files, log, index, snapshots, close } = openFolder(folder);
  const embedded = EmbeddedModule.register({
    ports: { log, snapshots, diagnostics: logger, startsLater: true },
    desk: { index, grace, queueLimit, wallClock },
    imports: [
      ReportsModule.register({ file: files.reports, market }),
      ...apiModules({ rateLimit, operatorKey }, { data: folder }),
    ],
  });
  return launch({
    service: SERVICE,
    settings,
    logger,
    imports: [embedded],
    prepare: addPages,
    begin(server) {
      startReports(server);
      openDesk(server, clock);
    },
    close,
  });
}
