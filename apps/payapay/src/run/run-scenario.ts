import type { Submission } from '@payapay/apps/gateway';
import type { RunSummary } from '@payapay/apps/reports';
import { UsageError } from '@payapay/cli';
import { BadScenario, checkScenario, readScenario } from '@payapay/input';
import type { Moment } from '@payapay/kernel';
import { leaveCheckpoints } from './checkpoints';
import { claimOutFolder } from './out-folder';
import { type Progress, showProgress } from './progress';
import { endOfDay, submissionOf } from './submissions';

/** Takes a scenario's commands through the services, and leaves the log and the tables in the folder. */
export type Engine = (batches: AsyncIterable<Submission[]>, folder: string) => Promise<RunSummary>;

async function* submissionsIn(file: string, progress: Progress): AsyncGenerator<Submission[]> {
  let last: Moment | undefined;
  for await (const lines of readScenario(file)) {
    yield lines.map(submissionOf);
    last = lines.at(-1)?.at;
    progress.advance(lines.length);
  }
  if (last !== undefined) yield [endOfDay(last)];
}

/** Checks a scenario whole, and then runs it into a folder that holds no log yet. */
export async function runScenario(file: string, folder: string, engine: Engine): Promise<RunSummary> {
  let progress: Progress | undefined;
  try {
    const { commands } = await checkScenario(file);
    claimOutFolder(folder);
    progress = await showProgress(commands);
    const summary = await engine(submissionsIn(file, progress), folder);
    await leaveCheckpoints(folder, summary);
    return summary;
  } catch (error) {
    throw error instanceof BadScenario ? new UsageError(error.message) : error;
  } finally {
    progress?.end();
  }
}
