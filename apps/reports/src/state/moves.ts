import { type BrokerId, dateOf, type JalaliDate, type Rials } from '@payapay/kernel';
import type { Entry, Event } from '@payapay/messages';
import type { AccountRecord } from './account-record';
import { accountOf, type ReportsState } from './state';

/** Gives an account and its call to the new broker, and notes where the old one's time ends (F4). */
export function followMove(state: ReportsState, moved: Event<'AccountMoved'>, event: number, entry: Entry): void {
  const record = accountOf(state, moved.account);
  const { broker, balance } = record;
  record.moves = [...record.moves, { broker, date: dateOf(entry.at), event, entry: entry.number, balance }];
  record.broker = moved.toBroker;
  const call = state.openCalls.get(moved.account);
  if (call) state.openCalls.set(moved.account, { ...call, broker: moved.toBroker });
}

/** The broker in whose report the last day end put an account. */
export function reportedUnder({ lastDayEnd }: ReportsState, { broker, moves }: AccountRecord): BrokerId {
  const sealed = lastDayEnd?.seal.number ?? 0;
  return moves.find(({ entry }) => entry > sealed)?.broker ?? broker;
}

/** The broker that had an account at an event. */
export const brokerAt = ({ broker, moves }: AccountRecord, number: number): BrokerId =>
  moves.find(({ event }) => event > number)?.broker ?? broker;

/** A stretch of time for which one broker had an account. The first has no `came`, and the present one no `left`. */
export interface Tenure {
  came?: { date: JalaliDate; balance: Rials };
  left?: { date: JalaliDate; balance: Rials };
}

/** A broker's times with an account, the oldest first. */
export function tenuresOf(broker: BrokerId, { broker: present, moves }: AccountRecord): Tenure[] {
  const past = moves.flatMap((left, index) => (left.broker === broker ? { came: moves[index - 1], left } : []));
  return broker === present ? [...past, { came: moves.at(-1) }] : past;
}

/** Whether a broker has an account now, or had it once. */
export const hasEverHad = (broker: BrokerId, record: AccountRecord): boolean =>
  record.broker === broker || record.moves.some((move) => move.broker === broker);
