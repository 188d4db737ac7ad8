import type { CheckpointJob, CheckpointResult } from '@payapay/audit';
import { known } from '@payapay/kernel';
import { asError } from '@payapay/runtime';
import { checkpointFolderOf } from '../checkpoints/checkpoints';
import { keepCheckpoints } from '../checkpoints/keep';
import { withLog } from '../log/source';

/** Never rejects: without its checkpoints a market is only slower to question. */
export async function makeCheckpoints({ place, lastDayEnd }: CheckpointJob): Promise<CheckpointResult> {
  try {
    const folder = known(checkpointFolderOf(place), "the checkpoints' folder");
    await withLog(place, (log) => keepCheckpoints(folder, log, lastDayEnd));
    return {};
  } catch (error) {
    return { failure: asError(error).message };
  }
}
