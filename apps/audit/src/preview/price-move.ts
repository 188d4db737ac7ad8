import type { PriceMoveAnswer, PriceMoveQuestion } from '@payapay/api';
import { marginRules } from '@payapay/apps/margin';
import { SECOND } from '@payapay/kernel';
import type { Position } from '@payapay/messages';
import { Service, type SnapshotStore } from '@payapay/runtime';
import { type ReadableLog, scratchHost, scratchSnapshots } from './scratch-log';

type MarginState = ReturnType<typeof marginRules.initial>;

/** The most replaying that a reader loses if it is stopped. */
const SAVE_AFTER = 15 * SECOND;

/** A copy that saves how far it has got, so that a long log is replayed once, in however many requests that takes. */
class ResumingMargin extends Service<MarginState> {
  private savedAt = performance.now();

  constructor(
    snapshots: SnapshotStore,
    private readonly saveAfter: number,
  ) {
    super(marginRules, snapshots);
  }

  /** The host takes a checkpoint of a member that is full. */
  get full(): boolean {
    return performance.now() - this.savedAt >= this.saveAfter;
  }

  override checkpoint(): (position: Position) => Promise<void> {
    const save = super.checkpoint();
    this.savedAt = performance.now();
    return save;
  }
}

/** Where a copy starts from. On a cluster margin's snapshots are out of reach, so readers keep their `own`. */
interface Snapshots {
  own?: SnapshotStore;
  markets?: Pick<SnapshotStore, 'load'>;
}

export const marginCopy = ({ own, markets }: Snapshots, saveAfter = SAVE_AFTER): Service<MarginState> =>
  own ? new ResumingMargin(own, saveAfter) : new Service(marginRules, markets && scratchSnapshots(markets));

/** Brings a copy of margin up to the end of the log, and moves prices on it. */
export async function previewPriceMove(
  log: ReadableLog,
  margin: Service<MarginState>,
  question: PriceMoveQuestion,
): Promise<PriceMoveAnswer> {
  const host = await scratchHost(log);
  host.join(margin);
  await host.start();
  await host.stop();
  return margin.answer('priceMove', question, host.head.at) as PriceMoveAnswer;
}
