import { type AccountId, addTo, ensure, known, min, type Quantity } from '@payapay/kernel';
import type { Side } from '@payapay/messages';
import { addLot, closable, endOldest, type Lot, type Lots } from '@payapay/reference';
import { pairOff, type Shares } from './allocation';
import type { Claim } from './claims';

/**
 * One end of a tie: a lot's serial. During an exercise it can be a writer's account id, which holds the place of a long
 * lot that has ended until the short lots assigned for it end too.
 */
type End = number | AccountId;

/**
 * For assignment by `tracking` (O8), every long contract is tied to one short contract. A trade ties the two lots that
 * it makes. When an account closes a contract, its two counterparties are tied to each other: if A buys from W and then
 * sells to B, B's contract is tied to W's.
 */
export interface Ties {
  /** For each lot, how many of its contracts are tied to each lot of the other side, the earliest tie first. */
  between: Map<End, Map<End, Quantity>>;
  /** The account of each short lot. */
  writers: Map<End, AccountId>;
  /** While an opening state is loaded: the lots, all of one side, that wait for a lot of the other. Oldest first. */
  loose?: Lots;
}

export const noTies = (): Ties => ({ between: new Map(), writers: new Map() });

function change({ between }: Ties, from: End, to: End, by: Quantity): void {
  const ties = ensure(between, from, () => new Map<End, Quantity>());
  addTo(ties, to, by);
  if (ties.get(to) === 0n) ties.delete(to);
  if (ties.size === 0) between.delete(from);
}

/** A negative quantity unties. */
export function tie(ties: Ties, one: End, other: End, quantity: Quantity): void {
  change(ties, one, other, quantity);
  change(ties, other, one, quantity);
}

/** An opening state does not say who traded with whom, so its long and short contracts are tied in order of age. */
export function tieByAge(ties: Ties, side: Side, { serial, quantity }: Lot): void {
  const loose = (ties.loose ??= { position: 0n, lots: [], oldest: 0 });
  const tied = min(quantity, closable(loose.position, side));
  endOldest(loose, tied, (lot, ended) => tie(ties, lot.serial, serial, ended));
  if (tied < quantity) addLot(loose, side, { serial, quantity: quantity - tied });
}

/** The far ends of a lot's first `count` contracts. */
function farEnds({ between }: Ties, lot: End, count: Quantity): { end: End; quantity: Quantity }[] {
  const ends: { end: End; quantity: Quantity }[] = [];
  let left = count;
  for (const [end, tied] of between.get(lot) ?? []) {
    if (left === 0n) break;
    const quantity = min(left, tied);
    ends.push({ end, quantity });
    left -= quantity;
  }
  return ends;
}

function cut(ties: Ties, lot: End, count: Quantity): { end: End; quantity: Quantity }[] {
  const ends = farEnds(ties, lot, count);
  for (const { end, quantity } of ends) tie(ties, lot, end, -quantity);
  return ends;
}

/** Contracts of a long and a short lot cancel each other; those that they were tied to are tied together. */
export function net(ties: Ties, one: End, other: End, count: Quantity): void {
  const direct = min(count, ties.between.get(one)?.get(other) ?? 0n);
  if (direct > 0n) tie(ties, one, other, -direct);
  if (direct === count) return;
  const loose = pairOff(cut(ties, one, count - direct), cut(ties, other, count - direct));
  for (const [left, right, quantity] of loose) tie(ties, left.end, right.end, quantity);
}

/** A long lot's contracts end without a trade. The clearing house holds their ties until the writers' lots end. */
export function endLong(ties: Ties, lot: End, count: Quantity): void {
  for (const { end, quantity } of cut(ties, lot, count)) tie(ties, writerOf(ties, end), end, quantity);
}

/**
 * A writer gives up its oldest contracts, whichever of its lots was traced. A holder who was tied to those is tied to
 * the traced lot instead, and so keeps its writer.
 */
export const endShort = (ties: Ties, lot: End, writer: AccountId, count: Quantity): void =>
  net(ties, writer, lot, count);

const writerOf = ({ writers }: Ties, lot: End): AccountId => known(writers.get(lot), 'the writer of a tied lot');

/** The writers that these long contracts trace back to. */
export function trace(ties: Ties, holders: readonly Claim[]): Shares {
  const shares: Shares = new Map();
  for (const { lots } of holders) {
    for (const lot of lots) {
      for (const { end, quantity } of farEnds(ties, lot.serial, lot.quantity)) {
        addTo(shares, writerOf(ties, end), quantity);
      }
    }
  }
  return shares;
}
