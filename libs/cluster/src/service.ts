import { setTimeout as sleep } from 'node:timers/promises';
import { FileSnapshots } from '@payapay/adapters/files';
import { KafkaBus } from '@payapay/adapters/kafka';
import { logAt, type StoreAddress } from '@payapay/adapters/stores';
import { runProgram, withServiceOptions } from '@payapay/cli';
import { launch, type Running, untilStopped } from '@payapay/launch';
import { RuntimeModule } from '@payapay/nest';
import { createLogger, type Logger } from '@payapay/operations';
import { DamagedLog, type EventLog } from '@payapay/runtime';
import {
  BusSettings,
  dataFolder,
  defaultPortOf,
  type Flags,
  FolderSettings,
  kafkaOf,
  loadSettings,
  ProcessSettings,
  StoreSettings,
  wrongSetting,
} from '@payapay/settings';
import { filesIn, lockFolder } from '@payapay/storage';
import { Command } from 'commander';
import type { ServiceDefinition } from './service-definition';

const POLL_MILLISECONDS = 200;
const RETRY_MILLISECONDS = 500;

async function openLog(store: StoreAddress, market: string): Promise<EventLog> {
  try {
    return await logAt(store, market);
  } catch (error) {
    const setting = store.postgres === undefined ? 'EVENTSTORE_URL' : 'POSTGRES_URL';
    throw wrongSetting(setting, {}, `cannot be used. ${(error as Error).message}`);
  }
}

/** Waits until the log can be read, since containers start in any order. */
async function awaitLog(log: EventLog, logger: Logger, signal: AbortSignal): Promise<void> {
  for (let tries = 0; ; tries++) {
    try {
      return void (await log.last());
    } catch (err) {
      if (err instanceof DamagedLog) throw err;
      if (tries === 0) logger.warn({ err }, 'The log cannot be read; waiting for it');
      await sleep(RETRY_MILLISECONDS, undefined, { signal });
    }
  }
}

async function launchService(service: ServiceDefinition, flags: Flags): Promise<Running> {
  const { name } = service;
  const settings = await loadSettings(ProcessSettings, flags);
  const folder = dataFolder(await loadSettings(FolderSettings, flags));
  const kafka = kafkaOf(await loadSettings(BusSettings));
  const store = await loadSettings(StoreSettings);
  const { market } = settings;
  const logger = createLogger(name, settings.logLevel);
  const bus = new KafkaBus({ ...kafka, clientId: `payapay-${name}`, diagnostics: logger });
  const log = await openLog(store, market);
  const [files, unlock] = [filesIn(folder), lockFolder(folder, 'each copy of a service needs a folder of its own')];
  const part = await service.part({ flags, files, bus, market, store });
  const runtime = RuntimeModule.forRoot({
    log,
    sharing: { bus, topic: `${market}.log`, pollMilliseconds: POLL_MILLISECONDS },
    snapshots: new FileSnapshots(files.snapshots),
    diagnostics: logger,
    restoredTo: settings.restoredTo,
    startsLater: true,
    pausesLongTurns: true,
  });
  return launch({
    ...part,
    service: name,
    settings,
    folder,
    defaultPort: defaultPortOf(name),
    logger,
    imports: [runtime, ...part.imports],
    awaitPorts: (stopping) => awaitLog(log, logger, stopping).then(() => part.awaitPorts?.(stopping)),
    async close() {
      await Promise.allSettled([bus.close(), log.close()]);
      part.close?.();
      unlock();
    },
  });
}

/** Runs one service on the log's server and Kafka, until it is stopped. Its folder holds only what the log can rebuild. */
export const runService = (service: ServiceDefinition, flags: Flags): Promise<void> =>
  untilStopped(async () => {
    const running = await launchService(service, flags);
    console.log(`Listening on ${running.address}`);
    return running;
  });

/** Runs a service's `main.ts` as a program, with the flags of `payapay service`. */
export function runMain(service: ServiceDefinition): void {
  const command = withServiceOptions(new Command(service.name), `${defaultPortOf(service.name)}`);
  runProgram(command.exitOverride().action((flags: Flags) => runService(service, flags)));
}
