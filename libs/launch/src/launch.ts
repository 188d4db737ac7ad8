import { once } from 'node:events';
import { type DynamicModule, Module } from '@nestjs/common';
import { CheckFailed, Failure, UsageError } from '@payapay/cli';
import { closeServer, createServer, listen, type Logger, OperationsModule, type Server } from '@payapay/operations';
import { causeWhen, Host } from '@payapay/runtime';
import type { ProcessSettings } from '@payapay/settings';

export interface Launch {
  service: string;
  settings: ProcessSettings;
  /** Where it keeps its files. */
  folder: string;
  /** Where it listens unless the settings name a port. */
  defaultPort: number;
  /** Whether another port will do if that one is taken. */
  anyPort?: boolean;
  logger: Logger;
  /** Among them is a `RuntimeModule` whose host `startsLater`. */
  imports: NonNullable<DynamicModule['imports']>;
  /** Before it listens. */
  prepare?(server: Server): void;
  /** Before the host rebuilds. */
  awaitPorts?(stopping: AbortSignal): Promise<void>;
  /** What else must have been rebuilt before it begins. */
  awaitRebuilt?(): Promise<unknown>;
  /** Once all is rebuilt. */
  begin?(server: Server): void;
  /** Resolves if a part of the process that the host does not know of has failed. */
  failed?: Promise<Error>;
  /** Closes the ports, last of all. */
  close(): Promise<void>;
}

/** A process's application. It listens at once, and says that it is not ready until it has `started`. */
export interface Running {
  address: string;
  server: Server;
  logger: Logger;
  /** False if it was stopped first. */
  started: Promise<boolean>;
  /** Resolves if the state in memory can no longer be trusted. */
  failed: Promise<Error>;
  /** Answers what it has taken, and closes everything. */
  stop(): Promise<void>;
}

@Module({})
class ProcessModule {}

async function listenAt(server: Server, { settings, defaultPort, anyPort }: Launch): Promise<string> {
  const { host, port = defaultPort } = settings;
  try {
    return await listen(server, host, port);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE' && anyPort) return listen(server, host, 0);
    if (code === 'EADDRINUSE') throw new UsageError(`Port ${port} on ${host} is taken; choose another with --port`);
    throw code ? new UsageError(`Cannot listen on port ${port} of ${host}: ${message}`) : error;
  }
}

async function start(plan: Launch, server: Server, stopping: AbortSignal): Promise<boolean> {
  const host = server.get(Host);
  try {
    await plan.awaitPorts?.(stopping);
    if (!stopping.aborted) await host.start();
    if (!stopping.aborted) await Promise.race([plan.awaitRebuilt?.(), once(stopping, 'abort')]);
    if (stopping.aborted) return false;
    plan.begin?.(server);
  } catch (error) {
    if (stopping.aborted) return false;
    throw error instanceof Failure ? error : new CheckFailed((error as Error).message);
  }
  plan.logger.info({ entry: host.head.number }, 'Ready');
  return true;
}

export async function launch(plan: Launch): Promise<Running> {
  const { service, settings, folder, logger } = plan;
  const { cert, key } = settings;
  const operations = OperationsModule.register({ service, folder, logger, publicMetrics: settings.publicMetrics });
  let server: Server | undefined;
  let address: string;
  try {
    server = await createServer(
      { module: ProcessModule, imports: [operations, ...plan.imports] },
      cert && key && { cert, key },
    );
    plan.prepare?.(server);
    address = await listenAt(server, plan);
  } catch (error) {
    await server?.close();
    await plan.close();
    throw error;
  }
  logger.info({ address }, 'Listening');
  const [listening, stopping] = [server, new AbortController()];
  const failed = Promise.race([causeWhen(listening.get(Host).status, 'failed'), ...(plan.failed ? [plan.failed] : [])]);
  const started = start(plan, listening, stopping.signal);
  const settled = started.catch(() => undefined);
  const stop = async (): Promise<void> => {
    stopping.abort();
    await closeServer(listening);
    await settled;
    await plan.close();
  };
  let stopped: Promise<void> | undefined;
  return { address, server, logger, started, failed, stop: () => (stopped ??= stop()) };
}
