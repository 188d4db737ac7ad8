import { counted, UsageError } from '@payapay/cli';
import { BadSheet, type Remote, RequestFailed } from '@payapay/import';

/** The result of some work on a file, unless the file is refused, with all its faults. */
export async function unlessFaulty<Result>(file: string, work: Promise<Result>, outcome: string): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    if (!(error instanceof BadSheet)) throw error;
    const heading = `${file} has ${counted(error.count, 'fault')}, so ${outcome}`;
    throw new UsageError(`${heading}:\n${error.message.replace(/^/gm, '  ')}`);
  }
}

/** A file's rows. What was left out is said on standard error. */
export async function rowsOf<Rows>(
  file: string,
  reading: Promise<{ rows: Rows; notes: string[] }>,
  outcome: string,
): Promise<Rows> {
  const { rows, notes } = await unlessFaulty(file, reading, outcome);
  for (const note of notes) console.error(note);
  return rows;
}

/** Speaks to a running market with the key in `PAYAPAY_KEY`. */
export async function withRemote<Result>(
  url: string,
  work: (remote: Remote) => Promise<Result>,
  advice = (): string => '',
): Promise<Result> {
  const key = process.env.PAYAPAY_KEY?.trim();
  if (!key) throw new UsageError('--url needs a key in PAYAPAY_KEY');
  try {
    return await work({ url, key });
  } catch (error) {
    throw error instanceof RequestFailed ? new UsageError(error.message + advice()) : error;
  }
}
