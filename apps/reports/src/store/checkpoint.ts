import type { Position } from '@payapay/messages';
import { BEGINNING } from '@payapay/runtime';
import { emptyState, noAccountColumns, type ReportsState, stateFrom } from '../state';
import { DamagedStore } from './faults';
import type { FeedEnd } from './numbering';

/** What a day end keeps of all that is in memory. */
export interface Checkpoint {
  position: Position;
  state: ReportsState;
  feeds: FeedEnd[];
}

type Head = Omit<Checkpoint, 'state'> & { state: Omit<ReportsState, 'accounts'> };
type Column = [name: string, column: unknown];

/** Each of the accounts' columns is a part of its own, so that none is large. */
export function partsOf({ state: { accounts, ...state }, ...rest }: Checkpoint): [Head, ...Column[]] {
  return [{ ...rest, state }, ...Object.entries(accounts.columns)];
}

/** No parts give the beginning of the log. */
export function checkpointFrom(parts: Iterable<unknown>): Checkpoint {
  const [head, ...found] = [...parts] as [Head | undefined, ...Column[]];
  if (!head) return { position: BEGINNING, state: emptyState(), feeds: [] };
  const columns = noAccountColumns();
  if (found.length !== Object.keys(columns).length) throw new DamagedStore('Its checkpoint lacks a part');
  return { ...head, state: stateFrom({ ...head.state, accounts: Object.assign(columns, Object.fromEntries(found)) }) };
}
