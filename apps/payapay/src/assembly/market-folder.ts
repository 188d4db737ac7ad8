import { existsSync, mkdirSync } from 'node:fs';
import { setImmediate as breathe } from 'node:timers/promises';
import { FileSnapshots } from '@payapay/adapters/files';
import { SqliteIndex, SqliteLog, tryLock } from '@payapay/adapters/sqlite';
import type { StoredEntry } from '@payapay/messages';
import { CheckFailed, UsageError } from '../exit';
import { filesIn, type MarketFiles } from './folder';

/** Lets requests and signals in between batches, so that a long rebuild can be asked about and stopped. */
class BreathingLog extends SqliteLog {
  override async *read(from: number): AsyncGenerator<StoredEntry[]> {
    for await (const batch of super.read(from)) {
      yield batch;
      await breathe();
    }
  }
}

export interface MarketFolder {
  files: MarketFiles;
  log: SqliteLog;
  index: SqliteIndex;
  snapshots: FileSnapshots;
  close: () => Promise<void>;
}

export function insistOnMarket(folder: string): void {
  if (existsSync(filesIn(folder).log)) return;
  throw new UsageError(`${folder} holds no market; make one with: payapay init --data ${folder}`);
}

/** Makes a folder if need be, for its owner's eyes only, and keeps other processes from writing there until it is unlocked. */
export function lockFolder(folder: string, advice = 'stop that first'): () => void {
  let unlock: (() => void) | undefined;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    unlock = tryLock(filesIn(folder).lock);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const isFile = code === 'EEXIST' || code === 'ENOTDIR';
    throw new UsageError(`${folder} cannot be written: ${isFile ? 'it is a file, not a folder' : message}`);
  }
  if (!unlock) throw new UsageError(`${folder} is in use by another payapay process; ${advice}`);
  return unlock;
}

/** Opens an embedded market's files, for this process alone. */
export function openFolder(folder: string, advice?: string): MarketFolder {
  const [files, unlock] = [filesIn(folder), lockFolder(folder, advice)];
  try {
    const [log, index] = [new BreathingLog(files.log), new SqliteIndex(files.index)];
    const close = async (): Promise<void> => {
      index.close();
      await log.close();
      unlock();
    };
    return { files, log, index, snapshots: new FileSnapshots(files.snapshots), close };
  } catch (error) {
    unlock();
    throw new CheckFailed(`The market in ${folder} cannot be opened: ${(error as Error).message}`);
  }
}
