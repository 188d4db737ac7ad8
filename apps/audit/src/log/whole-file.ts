import {
  closeSync,
  constants,
  copyFileSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  rmSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { PARTIAL_PREFIX } from '@payapay/audit';
import { UsageError } from '@payapay/cli';
import { asError } from '@payapay/runtime';

function sync(path: string, flags: string): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Gives a finished file its name, unless that is taken. Some file systems have no links. */
function publish(finished: string, file: string): void {
  sync(finished, 'r+');
  try {
    linkSync(finished, file);
  } catch {
    copyFileSync(finished, file, constants.COPYFILE_EXCL);
    sync(file, 'r+');
  }
  if (process.platform !== 'win32') sync(dirname(file), 'r');
}

/** Has a file written under another name, so that its own name only ever stands for a whole one that is on disk. */
export async function writeWhole(file: string, write: (partial: string) => Promise<void>): Promise<void> {
  let scratch: string | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    scratch = mkdtempSync(join(dirname(file), PARTIAL_PREFIX));
    await write(join(scratch, 'file'));
    publish(join(scratch, 'file'), file);
  } catch (error) {
    if (!(error instanceof Object && ('syscall' in error || 'errcode' in error))) throw error;
    throw new UsageError(`${file} cannot be written: ${asError(error).message}`);
  } finally {
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  }
}
