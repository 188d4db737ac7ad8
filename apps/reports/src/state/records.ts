import type { BankEntry, OpenPosition } from '@payapay/api';
import { type AccountId, type BrokerId, foldId, invariant, type JalaliDate, type Moment } from '@payapay/kernel';
import { type Entry, type Event, isPostingEvent, type LedgerAccount, postingsOf } from '@payapay/messages';
import type { PositionLine } from '@payapay/topics';
import { followEntry, type Observer } from './follow';
import { referenceOf } from './lines';
import { stampOf } from './stamp';
import { type AccountRecord, type ReportsState, emptyState } from './state';

// What others keep records of too, and reconcile theirs with.

/** Whose money a ledger account holds, if it is a client's, a broker's or the fund's. */
function ownerOf({ ledger, id }: LedgerAccount): Pick<BankEntry, 'account' | 'broker' | 'fund'> {
  switch (ledger) {
    case 'account':
      return { account: id };
    case 'collateral':
    case 'brokerFees':
      return { broker: id };
    case 'fund':
    case 'capital':
      return { broker: id, fund: true };
    case 'exchange':
    case 'regulator':
    case 'tax':
    case 'warehouse':
    case 'clearing':
    case 'bank':
      return {};
  }
}

/** What an event moved through the bank, if anything. */
export function bankEntryOf(event: Event, now: Moment): BankEntry | undefined {
  if (!isPostingEvent(event)) return undefined;
  const [posting, another] = postingsOf(event).filter(({ from, to }) => from.ledger === 'bank' || to.ledger === 'bank');
  if (!posting) return undefined;
  invariant(!another, 'an event makes at most one entry at the bank, since its reference is matched with one');
  const [ours, amount] =
    posting.from.ledger === 'bank' ? [posting.to, posting.amount] : [posting.from, -posting.amount];
  return { at: stampOf(now), reference: referenceOf(event), amount, ...ownerOf(ours) };
}

export async function bankEntriesIn(log: AsyncIterable<Entry[]>): Promise<BankEntry[]> {
  const found: BankEntry[] = [];
  for await (const entries of log) {
    for (const { at, events } of entries) {
      for (const event of events) {
        const banked = bankEntryOf(event, at);
        if (banked) found.push(banked);
      }
    }
  }
  return found;
}

/** The accounts of the market, or of a broker however it is spelt; nothing if there is no such broker. */
export function accountsOf(
  { accounts, brokers }: ReportsState,
  broker: BrokerId | undefined,
): AccountRecord[] | undefined {
  if (broker === undefined) return [...accounts.values()];
  const meant = [...brokers.keys()].find((id) => foldId(id) === foldId(broker));
  return meant === undefined ? undefined : [...accounts.values()].filter((record) => record.broker === meant);
}

export const openPositions = ({
  account,
  positions,
}: {
  account: AccountId;
  positions: PositionLine[];
}): OpenPosition[] =>
  positions.flatMap(({ symbol, position }) => (position === 0n ? [] : { account, symbol, position }));

/** A log's open positions at its end or at a date's day end; nothing without that broker or that day end. */
export async function positionsIn(
  log: AsyncIterable<Entry[]>,
  { broker, date }: { broker?: BrokerId; date?: JalaliDate },
): Promise<OpenPosition[] | undefined> {
  const state = emptyState();
  const unobserved: Observer = { order() {}, event() {}, dayEnd() {} };
  const held = (): OpenPosition[] | undefined => accountsOf(state, broker)?.flatMap(openPositions);
  for await (const entries of log) {
    for (const entry of entries) {
      followEntry(state, entry, unobserved);
      if (date !== undefined && state.lastDayEnd?.date === date) return held();
    }
  }
  return date === undefined ? held() : undefined;
}
