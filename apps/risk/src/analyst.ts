// The process that the risk service starts for one job. It answers, and ends, so the market's copy takes no memory in between.
import { FileSnapshots } from '@payapay/adapters/files';
import { logAt } from '@payapay/adapters/stores';
import { toJson } from '@payapay/messages';
import { asError, BadQuery, type ReadOnlyLog, upToNow } from '@payapay/runtime';
import { openLogToRead } from '@payapay/storage';
import { ANSWERS } from './answers';
import type { Job, JobResult } from './job';
import { replay, type Standing } from './replay';
import { stressDayEnd } from './rules';
import { loadStanding, saveStanding } from './snapshot';

async function work(stored: ReadOnlyLog, { task, snapshots: folder }: Job): Promise<JobResult> {
  const [log, snapshots] = [await upToNow(stored), new FileSnapshots(folder)];
  const start = (): Promise<Standing> => loadStanding(snapshots, stored);
  if (task !== 'dayEnds') {
    return { json: Buffer.from(toJson(await ANSWERS[task.inquiry]({ log, start }, task.question as never))) };
  }
  const standing = await replay(start, log, { onDayEnd: stressDayEnd });
  await saveStanding(snapshots, standing);
  return { results: standing.state.results };
}

async function resultOf(job: Job): Promise<JobResult> {
  const { data, market, ...store } = job.place;
  let stored: ReadOnlyLog | undefined;
  try {
    stored = data === undefined ? await logAt(store, market) : openLogToRead(data);
    return await work(stored, job);
  } catch (error) {
    if (error instanceof BadQuery) return { badQuery: { field: error.field, message: error.message } };
    return { failure: asError(error).message };
  } finally {
    await stored?.close();
  }
}

process.once('disconnect', () => process.exit());
process.once('message', (job: Job) => void resultOf(job).then((result) => process.send?.(result)));
