import { accessSync, constants, statSync } from 'node:fs';
import { logAt, type StoreAddress, storeName } from '@payapay/adapters/stores';
import { type LogPlace, type LogReader, NewerEdition, NotAnExport, NotInLog } from '@payapay/audit';
import { CheckFailed, UsageError } from '@payapay/cli';
import { whyUnopened } from '@payapay/input';
import {
  asError,
  BadQuery,
  DamagedLog,
  DEFAULT_MARKET,
  type EventLog,
  NewerFormat,
  type ReadOnlyLog,
  StoreError,
  upToNow,
} from '@payapay/runtime';
import { filesIn, openLogToRead } from '@payapay/storage';

/** Where a log is: exactly one of `data`, `eventstore`, `postgres` and `export`. */
export interface Source extends LogPlace {
  export?: string;
}

export const namesOnePlace = ({ data, eventstore, postgres, export: file }: Source): boolean =>
  [data, eventstore, postgres, file].filter((given) => given !== undefined).length === 1;

/** It never repeats a server's address, which may hold a password. */
export const nameOf = ({ data, export: file, market = DEFAULT_MARKET, ...store }: Source): string =>
  data ?? file ?? `the market ${market} in ${storeName(store)}`;

function openLogIn(folder: string): ReadOnlyLog {
  const { log } = filesIn(folder);
  try {
    accessSync(log, constants.R_OK);
  } catch (error) {
    const isFile = statSync(folder, { throwIfNoEntry: false })?.isFile();
    const why = isFile ? 'it is a file, and --data takes a folder' : `${log}: ${whyUnopened(error)}`;
    throw new UsageError(`${folder} holds no market (${why})`);
  }
  try {
    return openLogToRead(folder);
  } catch (error) {
    throw error instanceof DamagedLog ? error : new UsageError(`${log} is no market's log: ${asError(error).message}`);
  }
}

const unreadable = (store: StoreAddress, error: unknown): UsageError =>
  new UsageError(`${storeName(store)} cannot be read: ${asError(error).message}`);

/** A cluster's log, once its server has answered. */
export async function openOnServer({ market = DEFAULT_MARKET, snapshots, ...store }: LogPlace): Promise<EventLog> {
  let log: EventLog | undefined;
  try {
    log = await logAt(store, market);
    await log.last();
    return log;
  } catch (error) {
    await log?.close().catch(() => undefined);
    throw error instanceof DamagedLog ? error : unreadable(store, error);
  }
}

export const openStored = async (place: LogPlace): Promise<ReadOnlyLog> =>
  place.data === undefined ? openOnServer(place) : openLogIn(place.data);

/** A check that passed on no entries would prove nothing, and most likely the name is wrong. */
const notEmpty = (log: LogReader, source: Source): LogReader => ({
  async *read(from) {
    let empty = from === 1;
    for await (const batch of log.read(from)) {
      empty = false;
      yield batch;
    }
    if (empty) throw new UsageError(`There are no entries in ${nameOf(source)}`);
  },
});

function asFailure(error: unknown, source: Source): unknown {
  if (error instanceof DamagedLog) return new CheckFailed(error.message);
  if (error instanceof StoreError) return unreadable(source, error);
  if (error instanceof NotAnExport) return new UsageError(`${nameOf(source)} cannot be read: ${error.message}`);
  const refused = [NewerFormat, NewerEdition, NotInLog, BadQuery].some((kind) => error instanceof kind);
  return refused ? new UsageError(asError(error).message) : error;
}

/** Opens a log for reading only, and ends with a message for a person if it cannot be read. */
export async function withLog<Result>(source: Source, work: (log: LogReader) => Promise<Result>): Promise<Result> {
  if (!namesOnePlace(source)) {
    throw new UsageError(
      'Say where the log is, with one of --data DIR, --eventstore URL, --postgres URL and --export FILE',
    );
  }
  let stored: ReadOnlyLog | undefined;
  try {
    if (source.export !== undefined) {
      const { exportFile } = await import('./export-file.js');
      return await work(notEmpty(exportFile(source.export), source));
    }
    stored = await openStored(source);
    return await work(notEmpty(await upToNow(stored), source));
  } catch (error) {
    throw asFailure(error, source);
  } finally {
    await stored?.close();
  }
}
