import type { DaySeal } from '@payapay/audit';
import { sealText } from '@payapay/messages';
import { checkpointFolderOf } from './checkpoints';
import type { Source } from '../log/source';

/** The source of a command that starts from a checkpoint, unless it is told to read the whole log. */
export interface QuickSource extends Source {
  wholeLog?: boolean;
}

export const checkpointsFor = (source: QuickSource): string | undefined =>
  source.wholeLog ? undefined : checkpointFolderOf(source);

/** On standard error, so that the output is the same wherever the reading started. */
export function tellWhatWasTrusted(after: DaySeal | undefined): void {
  if (!after) return;
  process.stderr.write(
    `This trusts the market's checkpoint of ${after.date}, and checks the log only after ${sealText(after)}; ` +
      '--whole-log reads it from entry 1\n',
  );
}
