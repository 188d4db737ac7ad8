import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { TableWriter } from '@payapay/apps/reports';
import { turnsOf } from '@payapay/audit';
import { counted, UsageError } from '@payapay/cli';
import type { Period } from '@payapay/kernel';
import { sealText } from '@payapay/messages';
import { asError, checkPeriod } from '@payapay/runtime';
import { type Source, withLog } from '../log/source';

/** Tables that are there already may be the very ones under audit. */
function claim(folder: string): void {
  let taken: boolean;
  try {
    taken =
      existsSync(folder) && readdirSync(folder).some((name) => name.endsWith('.csv') || name === 'broker-reports');
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new UsageError(`--out ${folder} cannot be written: ${asError(error).message}`);
  }
  if (taken)
    throw new UsageError(`${folder} already holds tables, which are never overwritten; give --out another folder`);
}

export function writeTables(source: Source, folder: string, period: Period = {}): Promise<string> {
  return withLog(source, async (log) => {
    checkPeriod(period);
    claim(folder);
    const tables = new TableWriter(folder, period);
    for await (const turns of turnsOf(log)) tables.follow(turns.flat());
    const { files, position } = await tables.close();
    return `Wrote ${counted(files.length, 'file')} to ${folder}, from the log up to ${sealText(position)}`;
  });
}
