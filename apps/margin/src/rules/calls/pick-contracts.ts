import { divideUp, max, min, type Quantity, type Rials } from '@payapay/kernel';
import type { Direction } from '@payapay/messages';
import type { Sides } from '../state/positions';

// M6 picks one contract at a time, which would take too long for millions. This file gives the same result by finding
// sequences of picks that repeat, and applying each many times at once.

/** Contracts of one lot that each need the same margin. */
export interface LotPart {
  serial: number;
  quantity: Quantity;
  each: Rials;
}

/** The contracts that can be picked in one symbol, oldest first, and the side of the requirement that they are on. */
export interface Candidate {
  direction: Direction;
  parts: readonly LotPart[];
}

/** How far picking has come in a candidate: `left` contracts remain of `part`, whose index is `at`. */
interface Cursor extends Candidate {
  at: number;
  part: LotPart;
  left: Quantity;
  picked: Quantity;
}

/**
 * Some picks in a row. Which contract is picked depends only on the cursors' parts and on the imbalance, the long
 * side's margin less the short side's. So until a part runs out, the same picks follow from any imbalance between `low`
 * and `high`.
 */
interface Sequence {
  low: Rials;
  high: Rials;
  length: Quantity;
  /** The margin that it frees on each side. */
  frees: Sides;
  takes: Map<Cursor, Quantity>;
}

const imbalanceOf = ({ long, short }: Sides): Rials => long - short;

/** M6: the contract that lowers the requirement most, even if that is nothing; among equals, the oldest. */
function onePick(cursors: readonly Cursor[], sides: Sides): Sequence {
  const imbalance = imbalanceOf(sides);
  const larger: Direction = imbalance > 0n ? 'long' : 'short';
  const gap = imbalance > 0n ? imbalance : -imbalance;
  const lowering = ({ direction, part }: Cursor): Rials => (direction === larger ? min(part.each, gap) : 0n);
  const best = cursors.reduce((a, b) => {
    const better = lowering(b) - lowering(a);
    return better > 0n || (better === 0n && b.part.serial < a.part.serial) ? b : a;
  });

  // The choice holds until the gap closes, or passes the margin of a cursor on the larger side.
  let [least, most] = gap === 0n ? [0n, 0n] : [1n, sides.long + sides.short];
  for (const { direction, part } of cursors) {
    if (direction !== larger || gap === 0n) continue;
    if (part.each < gap) least = max(least, part.each + 1n);
    else most = min(most, part.each);
  }
  const [low, high] = imbalance > 0n ? [least, most] : [-most, -least];
  const frees = { long: 0n, short: 0n, [best.direction]: best.part.each };
  return { low, high, length: 1n, frees, takes: new Map([[best, 1n]]) };
}

/** How often a sequence can be taken in a row, with the requirement still above the target afterwards. */
function repeatsOf({ low, high, frees, takes }: Sequence, sides: Sides, target: Rials): bigint {
  const imbalance = imbalanceOf(sides);
  if (imbalance < low || imbalance > high) return 0n;
  let most = [...takes].map(([{ left }, taken]) => left / taken).reduce(min);
  const drift = imbalanceOf(frees);
  if (drift !== 0n) most = min(most, 1n + (drift > 0n ? (imbalance - low) / drift : (high - imbalance) / -drift));
  const staysAbove = (direction: Direction): bigint => {
    if (sides[direction] <= target) return 0n;
    return frees[direction] === 0n ? most : divideUp(sides[direction] - target, frees[direction]) - 1n;
  };
  return min(most, max(staysAbove('long'), staysAbove('short')));
}

function repeated({ low, high, length, frees, takes }: Sequence, times: bigint): Sequence {
  const drift = imbalanceOf(frees) * (times - 1n);
  return {
    low: max(low, low + drift),
    high: min(high, high + drift),
    length: length * times,
    frees: { long: frees.long * times, short: frees.short * times },
    takes: new Map([...takes].map(([cursor, taken]) => [cursor, taken * times])),
  };
}

function joined(first: Sequence, second: Sequence): Sequence {
  const takes = new Map(first.takes);
  for (const [cursor, taken] of second.takes) takes.set(cursor, (takes.get(cursor) ?? 0n) + taken);
  return {
    low: max(first.low, second.low + imbalanceOf(first.frees)),
    high: min(first.high, second.high + imbalanceOf(first.frees)),
    length: first.length + second.length,
    frees: { long: first.frees.long + second.frees.long, short: first.frees.short + second.frees.short },
    takes,
  };
}

/** The most picks that can be made at once: a single pick or a known sequence, repeated as often as it holds. */
function longestSequence(
  cursors: readonly Cursor[],
  known: readonly Sequence[],
  sides: Sides,
  target: Rials,
): Sequence {
  let best = onePick(cursors, sides);
  let times = max(1n, repeatsOf(best, sides, target));
  for (const sequence of known) {
    const repeats = repeatsOf(sequence, sides, target);
    if (sequence.length * repeats > best.length * times) [best, times] = [sequence, repeats];
  }
  return repeated(best, times);
}

/**
 * Picks until a part runs out or the target is reached. Under `largerSide` picks alternate between the sides, in a
 * pattern that need not repeat exactly. So each two sequences in a row are remembered as one, and lengths soon double.
 */
function pickFromCurrentParts(cursors: readonly Cursor[], sides: Sides, target: Rials): void {
  const known: Sequence[] = [];
  let previous: Sequence | undefined;
  while (max(sides.long, sides.short) > target && cursors.every(({ left }) => left > 0n)) {
    const sequence = longestSequence(cursors, known, sides, target);
    sides.long -= sequence.frees.long;
    sides.short -= sequence.frees.short;
    for (const [cursor, taken] of sequence.takes) {
      cursor.left -= taken;
      cursor.picked += taken;
    }
    if (previous) known.push(joined(previous, sequence));
    previous = sequence;
  }
}

/** Moves a cursor whose part has run out on to the next part, if there is one. */
function advance(cursor: Cursor): void {
  const next = cursor.left === 0n ? cursor.parts[cursor.at + 1] : undefined;
  if (!next) return;
  cursor.at += 1;
  cursor.part = next;
  cursor.left = next.quantity;
}

/**
 * How many contracts of each candidate are picked (M6), one at a time, until the larger of `margins` is down to
 * `target` or none is left. The margins include the candidates' own. No part may be empty.
 */
export function pickContracts(candidates: readonly Candidate[], margins: Sides, target: Rials): Quantity[] {
  const sides = { ...margins };
  const none = { serial: 0, quantity: 0n, each: 0n };
  const all = candidates.map(({ direction, parts }): Cursor => ({
    direction,
    parts,
    at: -1,
    part: none,
    left: 0n,
    picked: 0n,
  }));
  while (max(sides.long, sides.short) > target) {
    all.forEach(advance);
    const cursors = all.filter(({ left }) => left > 0n);
    if (cursors.length === 0) break;
    pickFromCurrentParts(cursors, sides, target);
  }
  return all.map(({ picked }) => picked);
}
