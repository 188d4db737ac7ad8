import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { TableWriter } from '@payapay/apps/reports/following';
import { turnsOf } from '@payapay/audit';
import { counted, UsageError } from '@payapay/cli';
import type { Period } from '@payapay/kernel';
import { sealText } from '@payapay/messages';
import { asError, checkPeriod } from '@payapay/runtime';
import { readFromNearest } from '../checkpoints/checkpoints';
import { checkpointsFor, type QuickSource, tellWhatWasTrusted } from '../checkpoints/trust';
import { withLog } from '../log/source';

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

export function writeTables(source: QuickSource, folder: string, period: Period = {}): Promise<string> {
  return withLog(source, async (log) => {
    checkPeriod(period);
    claim(folder);
    const nearest = { folder: checkpointsFor(source), log, kind: 'tables', date: period.from } as const;
    const { result, after } = await readFromNearest(nearest, async (start) => {
      const tables = new TableWriter(folder, period, start?.state);
      for await (const turns of turnsOf(log, start?.seal)) tables.follow(turns.flat());
      return tables.close();
    });
    tellWhatWasTrusted(after);
    const { files, position } = result;
    return `Wrote ${counted(files.length, 'file')} to ${folder}, from the log up to ${sealText(after && position.number === 0 ? after : position)}`;
  });
}
