import { marginRules } from '@payapay/apps/margin/figures';
import { type EventLog, partsOf, type SnapshotStore, stateIn } from '@payapay/runtime';
import { fromTheBeginning, type Standing } from './replay';
import { VERSION } from './rules';
import type { RiskState } from './rules/state';

const NAME = 'risk';

/** Where the last run left off, unless that was by another version or of another log. */
export async function loadStanding(snapshots: SnapshotStore, log: Pick<EventLog, 'entry'>): Promise<Standing> {
  const snapshot = await snapshots.load(NAME);
  if (snapshot?.version !== VERSION) return fromTheBeginning();
  const { position } = snapshot;
  if ((await log.entry(position.number))?.hash !== position.hash) return fromTheBeginning();
  try {
    return { state: stateIn(snapshot.state) as RiskState, position };
  } catch {
    return fromTheBeginning(); // Written in another release's form.
  }
}

export const saveStanding = (snapshots: SnapshotStore, { state, position }: Standing): Promise<void> =>
  snapshots.save(NAME, { position, version: VERSION, parts: partsOf(state, marginRules.unshared) });
