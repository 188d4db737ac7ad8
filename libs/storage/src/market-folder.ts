import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { FileSnapshots } from '@payapay/adapters/files';
import { removeDatabase, SqliteIndex, type SqliteLog, tryLock } from '@payapay/adapters/sqlite';
import { CheckFailed, UsageError } from '@payapay/cli';
import { filesIn, type MarketFiles } from './folder';

export interface MarketFolder<Log> {
  files: MarketFiles;
  log: Log;
  index: SqliteIndex;
  restoreMark: () => number | undefined;
  snapshots: FileSnapshots;
  close: () => Promise<void>;
}

export function insistOnMarket(folder: string): void {
  if (existsSync(filesIn(folder).log)) return;
  throw new UsageError(`${folder} holds no market; make one with: payapay init --data ${folder}`);
}

/** Removes what an earlier log left in a folder and would stop a start on a shorter one. */
export function forgetEarlierLog(folder: string): void {
  const { snapshots, index } = filesIn(folder);
  rmSync(snapshots, { recursive: true, force: true });
  removeDatabase(index);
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
export function openFolder<Log extends SqliteLog>(
  folder: string,
  openLog: (files: MarketFiles) => Log,
  advice?: string,
): MarketFolder<Log> {
  const [files, unlock] = [filesIn(folder), lockFolder(folder, advice)];
  try {
    const [index, log] = [new SqliteIndex(files.index), openLog(files)];
    const close = async (): Promise<void> => {
      index.close();
      await log.close();
      unlock();
    };
    const mark = log.restoreMark();
    return { files, log, index, restoreMark: () => mark, snapshots: new FileSnapshots(files.snapshots), close };
  } catch (error) {
    unlock();
    throw new CheckFailed(`The market in ${folder} cannot be opened: ${(error as Error).message}`);
  }
}
