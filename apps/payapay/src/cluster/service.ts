import { setTimeout as sleep } from 'node:timers/promises';
import { EventStoreLog } from '@payapay/adapters/eventstore';
import { FileSnapshots } from '@payapay/adapters/files';
import { KafkaBus } from '@payapay/adapters/kafka';
import { SqliteIndex } from '@payapay/adapters/sqlite';
import { GatewayModule } from '@payapay/apps/gateway';
import { addPages, apiModules } from '@payapay/apps/gateway/http';
import { ReportsModule } from '@payapay/apps/reports';
import { known } from '@payapay/kernel';
import { type Launch, launch, type Running } from '@payapay/launch';
import { RuntimeModule } from '@payapay/nest';
import { createLogger, type Logger } from '@payapay/operations';
import { InternalModule } from '@payapay/queries';
import type { Bus, EventLog, ServiceName } from '@payapay/runtime';
import {
  clusterSecret,
  dataFolder,
  defaultPortOf,
  gatewaySettings,
  kafkaSettings,
  marketName,
  peersIn,
  processSettings,
  type Settings,
} from '@payapay/settings';
import { filesIn, lockFolder, type MarketFiles } from '@payapay/storage';
import { DECIDING_SERVICES } from '../assembly/services';
import { openSequencer, startReports } from '../serve/begin';

/** What one kind of service adds to its process. */
type Part = Pick<Launch, 'imports' | 'prepare' | 'begin'> & { close?: () => void };

const POLL_MILLISECONDS = 200;
const RETRY_MILLISECONDS = 500;

const eventStoreUrl = (settings: Settings): string =>
  settings.needed('EVENTSTORE_URL', 'esdb://USER:PASSWORD@HOST:PORT, or esdb://HOST:PORT?tls=false');

function gatewayPart(settings: Settings, files: MarketFiles): Part {
  const [{ clock, operatorKey, grace, queueLimit, rateLimit }, peers] = [gatewaySettings(settings), peersIn(settings)];
  const log = { eventstore: eventStoreUrl(settings), market: marketName(settings) };
  const index = new SqliteIndex(files.index);
  return {
    imports: [
      GatewayModule.register({ index, grace, queueLimit }),
      ...apiModules({ rateLimit, operatorKey, peers }, log),
    ],
    prepare: addPages,
    begin: (server) => openSequencer(server, clock),
    close: () => index.close(),
  };
}

function partOf(name: ServiceName, settings: Settings, files: MarketFiles, bus: Bus): Part {
  if (name === 'gateway') return gatewayPart(settings, files);
  const internal = InternalModule.register(clusterSecret(settings));
  if (name === 'reports') {
    const reports = ReportsModule.register({ file: files.reports, bus, market: marketName(settings) });
    return { imports: [reports, internal], begin: startReports };
  }
  const { module } = known(
    DECIDING_SERVICES.find(({ rules }) => rules.name === name),
    name,
  );
  return { imports: [module, internal], begin: () => undefined };
}

function logIn(settings: Settings): EventLog {
  const url = eventStoreUrl(settings);
  const market = marketName(settings);
  try {
    return new EventStoreLog({ url, market });
  } catch (error) {
    throw settings.wrong('EVENTSTORE_URL', `cannot be used. ${(error as Error).message}`);
  }
}

/** Containers start in any order. */
async function awaitLog(log: EventLog, logger: Logger, signal: AbortSignal): Promise<void> {
  for (let tries = 0; ; tries++) {
    try {
      return void (await log.last());
    } catch (err) {
      if (tries === 0) logger.warn({ err }, 'The log cannot be read; waiting for it');
      await sleep(RETRY_MILLISECONDS, undefined, { signal });
    }
  }
}

/** One service of a cluster, on EventStoreDB and Kafka. Its folder holds only what the log can rebuild. */
export function launchService(name: ServiceName, settings: Settings): Promise<Running> {
  const [listening, folder] = [processSettings(settings, defaultPortOf(name)), dataFolder(settings)];
  const logger = createLogger(name, listening.logLevel);
  const bus = new KafkaBus({ ...kafkaSettings(settings), clientId: `payapay-${name}`, diagnostics: logger });
  const log = logIn(settings);
  const [files, unlock] = [filesIn(folder), lockFolder(folder, 'each copy of a service needs a folder of its own')];
  const part = partOf(name, settings, files, bus);
  const runtime = RuntimeModule.forRoot({
    log,
    sharing: { bus, topic: `${listening.market}.log`, pollMilliseconds: POLL_MILLISECONDS },
    snapshots: new FileSnapshots(files.snapshots),
    diagnostics: logger,
    startsLater: true,
  });
  return launch({
    ...part,
    service: name,
    settings: listening,
    logger,
    imports: [runtime, ...part.imports],
    awaitPorts: (stopping) => awaitLog(log, logger, stopping),
    async close() {
      await Promise.allSettled([bus.close(), log.close()]);
      part.close?.();
      unlock();
    },
  });
}
