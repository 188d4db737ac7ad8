import type { PriceMoveAnswer, PriceMoveQuestion } from '@payapay/api';
import { marginRules } from '@payapay/apps/margin';
import { Service, type SnapshotStore } from '@payapay/runtime';
import { type ReadableLog, scratchHost, scratchSnapshots } from './scratch-log';

/** Moves prices on a copy of margin's state, which is rebuilt from the log, after the snapshot if there is one. */
export async function previewPriceMove(
  log: ReadableLog,
  kept: Pick<SnapshotStore, 'load'> | undefined,
  question: PriceMoveQuestion,
): Promise<PriceMoveAnswer> {
  const host = await scratchHost(log);
  const margin = new Service(marginRules, kept && scratchSnapshots(kept));
  host.join(margin);
  await host.start();
  await host.stop();
  return margin.answer('priceMove', question, host.head.at) as PriceMoveAnswer;
}
