import type { SequencerOptions } from '@payapay/apps/gateway';
import { addPages, apiModules, openSequencer } from '@payapay/apps/gateway/http';
import { RiskModule } from '@payapay/apps/risk';
import { builtModule } from '@payapay/cli';
import { SECOND } from '@payapay/kernel';
import { launch, type Launch, requireReports, type Running } from '@payapay/launch';
import { LogWriter } from '@payapay/log-writer';
import { createLogger, hashOfKey } from '@payapay/operations';
import {
  type BackupSettings,
  backupsOf,
  DEFAULT_PORT,
  type GatewaySettings,
  type ProcessSettings,
} from '@payapay/settings';
import { filesIn, insistOnMarket, openFolder } from '@payapay/storage';
import { EmbeddedModule } from '../assembly/embedded';
import { ThreadReportsModule } from './thread-reports.module';

export type ServeSettings = ProcessSettings &
  GatewaySettings &
  BackupSettings &
  Pick<SequencerOptions, 'wallClock'> &
  Pick<Launch, 'anyPort'>;

const SERVICE = 'payapay';
const WRITER_THREAD = builtModule('apps/payapay/src/serve/writer-thread');
const REPORTS_THREAD = builtModule('apps/payapay/src/serve/reports-thread');

/** Every service in this process, on a folder. Only a market with an `operatorKey` can do without `payapay init`. */
export function serveMarket(folder: string, settings: ServeSettings): Promise<Running> {
  const { market, clock, held, operatorKey, graceSeconds, queueLimit, rateLimit, readLimit, wallClock, anyPort } =
    settings;
  if (operatorKey === undefined) insistOnMarket(folder);
  const logger = createLogger(SERVICE, settings.logLevel);
  const { log, index, restoreMark, snapshots, close } = openFolder(
    folder,
    (files) => new LogWriter(files.log, { module: WRITER_THREAD }, logger),
  );
  const reports = log.followIn({ module: REPORTS_THREAD, options: { file: filesIn(folder).reports, market } });
  const embedded = EmbeddedModule.register({
    ports: {
      log,
      snapshots,
      diagnostics: logger,
      restoredTo: settings.restoredTo,
      startsLater: true,
      pausesLongTurns: true,
    },
    sequencer: {
      index,
      restoreMark,
      grace: graceSeconds * SECOND,
      queueLimit,
      wallClock,
      held,
      opensLater: true,
      firstKey: operatorKey && hashOfKey(operatorKey),
    },
    imports: [
      ThreadReportsModule.register(reports),
      RiskModule.register({ place: { data: folder, market }, snapshots: filesIn(folder).snapshots }),
      ...apiModules(
        { rateLimit, readLimit, operatorKey, checkpoints: settings.checkpoints },
        { data: folder },
        backupsOf(settings),
      ),
    ],
  });
  return launch({
    service: SERVICE,
    settings,
    folder,
    defaultPort: DEFAULT_PORT,
    anyPort,
    logger,
    imports: [embedded],
    prepare(server) {
      addPages(server);
      requireReports(server, reports.status);
    },
    awaitRebuilt: () => reports.reply('counts', {}),
    failed: Promise.race([log.thread.failed, reports.failed]),
    begin: (server) => openSequencer(server, clock),
    close,
  });
}
