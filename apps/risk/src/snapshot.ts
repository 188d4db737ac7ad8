import { deserialize, serialize } from 'node:v8';
import type { EventLog, SnapshotStore } from '@payapay/runtime';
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
    return { state: deserialize(snapshot.state) as RiskState, position };
  } catch {
    return fromTheBeginning(); // Written by a later Node, whose serialization this one cannot read.
  }
}

export const saveStanding = (snapshots: SnapshotStore, { state, position }: Standing): Promise<void> =>
  snapshots.save(NAME, { position, version: VERSION, state: serialize(state) });
