import { dateOf, type JalaliDate } from '@payapay/kernel';
import type { Entry, Position } from '@payapay/messages';
import { BEGINNING, type EventLog, readChain } from '@payapay/runtime';
import { evolve } from './rules';
import { initialState, type RiskState } from './rules/state';

/** The market as it stood after an entry. */
export interface Standing {
  state: RiskState;
  position: Position;
}

export interface ReplayOptions {
  /** The last date to take in. */
  until?: JalaliDate;
  /** Told of each day end just after it is sealed. */
  onDayEnd?: (state: RiskState, seal: Entry) => void;
  onEntry?: (number: number) => void;
}

export const fromTheBeginning = (): Promise<Standing> =>
  Promise.resolve({ state: initialState(), position: BEGINNING });

/** Folds entries into a standing, and gives the last of them at which no round and no day end was under way. */
async function fold(
  standing: Standing,
  log: Pick<EventLog, 'read'>,
  last: number,
  options: ReplayOptions,
): Promise<number> {
  const { until, onDayEnd, onEntry } = options;
  const isBeyond = ({ number, at }: Entry): boolean => number > last || (until !== undefined && dateOf(at) > until);
  let [atRest, ending] = [standing.position.number, false];
  for await (const batch of readChain(log, standing.position)) {
    for (const entry of batch) {
      if (!ending && isBeyond(entry)) return atRest;
      const { number, hash, at, events, waiting } = entry;
      for (const event of events) evolve(standing.state, event, at);
      standing.position = { number, hash };
      const step = events[0]?.type;
      if (step === 'FixPrices' || step === 'DayEnded') ending = step === 'FixPrices';
      if (step === 'DayEnded') onDayEnd?.(standing.state, entry);
      if (!ending && waiting?.length === 0) atRest = number;
    }
    onEntry?.(standing.position.number);
  }
  return atRest;
}

/**
 * The market at the end of a log. Half a round, or a day end that has fixed prices but not yet paid by them, would give
 * false figures. So if the log ends within one, it is read again up to the entry before that.
 */
export async function replay(
  start: () => Promise<Standing>,
  log: Pick<EventLog, 'read'>,
  options: ReplayOptions = {},
): Promise<Standing> {
  const standing = await start();
  const atRest = await fold(standing, log, Infinity, options);
  if (atRest === standing.position.number) return standing;
  const again = await start();
  await fold(again, log, atRest, options);
  return again;
}
