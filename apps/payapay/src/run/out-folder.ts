import { closeSync, mkdirSync, openSync } from 'node:fs';
import { UsageError } from '@payapay/cli';
import { filesIn } from '@payapay/storage';

/** Makes the folder and claims its log's name, so that neither an earlier run nor a second one at once is overwritten. */
export function claimOutFolder(folder: string): void {
  const { log } = filesIn(folder);
  try {
    mkdirSync(folder, { recursive: true });
    closeSync(openSync(log, 'wx'));
  } catch (error) {
    const { code, path, message } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST' && path === log) {
      throw new UsageError(`${folder} already holds a log, which is never overwritten; give --out another folder`);
    }
    const isFile = code === 'EEXIST' || code === 'ENOTDIR';
    throw new UsageError(`--out ${folder} cannot be written: ${isFile ? 'it is a file, not a folder' : message}`);
  }
}
