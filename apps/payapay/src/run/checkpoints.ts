import type { RunSummary } from '@payapay/apps/reports';

/** A log with fewer entries is read in a moment, and one with fewer days in a few times what its last day takes. */
const [FEWEST_ENTRIES, FEWEST_DAY_ENDS] = [10_000, 10];

/** Leaves a long run's folder with the checkpoints that a served market has. That reads its log once more. */
export async function leaveCheckpoints(folder: string, { position, dayEnds, lastDayEnd }: RunSummary): Promise<void> {
  if (!lastDayEnd || position.number < FEWEST_ENTRIES || dayEnds < FEWEST_DAY_ENDS) return;
  const { makeCheckpoints } = await import('@payapay/apps/audit/checkpoints');
  const { failure } = await makeCheckpoints({ place: { data: folder }, lastDayEnd: lastDayEnd.date });
  if (failure !== undefined) console.error(`The run is whole, but the audit's checkpoints were not made: ${failure}`);
}
