import { divideUp, max, min, type Quantity, type Rials } from '@payapay/kernel';
import type { Direction } from '@payapay/messages';
import type { Sides } from '../state/positions';

/** Contracts of one lot that each need the same margin. */
export interface Run {
  serial: number;
  quantity: Quantity;
  each: Rials;
}

/** A symbol's contracts, oldest first, on one side of a requirement that is the larger of two. */
export interface Offer {
  direction: Direction;
  runs: readonly Run[];
}

/** What a symbol offers now: `left` contracts of its `at`-th run. */
interface Head extends Offer {
  at: number;
  run: Run;
  left: Quantity;
  picked: Quantity;
}

/**
 * A sequence of picks. Which contract M6 picks depends only on the heads and on the lead of the long side over the
 * short. So while no head runs out, the same sequence follows whenever the lead is between `low` and `high`.
 */
interface Stride {
  low: Rials;
  high: Rials;
  length: Quantity;
  /** The margin that it frees on each side. */
  frees: Sides;
  takes: Map<Head, Quantity>;
}

const leadOf = ({ long, short }: Sides): Rials => long - short;

/** M6: the contract that lowers the requirement most, even if that is nothing; among equals, the oldest. */
function onePick(heads: readonly Head[], sides: Sides): Stride {
  const lead = leadOf(sides);
  const larger: Direction = lead > 0n ? 'long' : 'short';
  const gap = lead > 0n ? lead : -lead;
  const lowering = ({ direction, run }: Head): Rials => (direction === larger ? min(run.each, gap) : 0n);
  const best = heads.reduce((a, b) => {
    const better = lowering(b) - lowering(a);
    return better > 0n || (better === 0n && b.run.serial < a.run.serial) ? b : a;
  });

  // The choice holds until the gap closes, or passes the margin of a head on the larger side.
  let [least, most] = gap === 0n ? [0n, 0n] : [1n, sides.long + sides.short];
  for (const { direction, run } of heads) {
    if (direction !== larger || gap === 0n) continue;
    if (run.each < gap) least = max(least, run.each + 1n);
    else most = min(most, run.each);
  }
  const [low, high] = lead > 0n ? [least, most] : [-most, -least];
  const frees = { long: 0n, short: 0n, [best.direction]: best.run.each };
  return { low, high, length: 1n, frees, takes: new Map([[best, 1n]]) };
}

/** How often a stride can be taken in a row, with the requirement still above the target afterwards. */
function repeatsOf({ low, high, frees, takes }: Stride, sides: Sides, target: Rials): bigint {
  const lead = leadOf(sides);
  if (lead < low || lead > high) return 0n;
  let most = [...takes].map(([{ left }, taken]) => left / taken).reduce(min);
  const drift = leadOf(frees);
  if (drift !== 0n) most = min(most, 1n + (drift > 0n ? (lead - low) / drift : (high - lead) / -drift));
  const staysAbove = (direction: Direction): bigint => {
    if (sides[direction] <= target) return 0n;
    return frees[direction] === 0n ? most : divideUp(sides[direction] - target, frees[direction]) - 1n;
  };
  return min(most, max(staysAbove('long'), staysAbove('short')));
}

function repeated({ low, high, length, frees, takes }: Stride, times: bigint): Stride {
  const drift = leadOf(frees) * (times - 1n);
  return {
    low: max(low, low + drift),
    high: min(high, high + drift),
    length: length * times,
    frees: { long: frees.long * times, short: frees.short * times },
    takes: new Map([...takes].map(([head, taken]) => [head, taken * times])),
  };
}

function joined(first: Stride, second: Stride): Stride {
  const takes = new Map(first.takes);
  for (const [head, taken] of second.takes) takes.set(head, (takes.get(head) ?? 0n) + taken);
  return {
    low: max(first.low, second.low + leadOf(first.frees)),
    high: min(first.high, second.high + leadOf(first.frees)),
    length: first.length + second.length,
    frees: { long: first.frees.long + second.frees.long, short: first.frees.short + second.frees.short },
    takes,
  };
}

function longestStride(heads: readonly Head[], learnt: readonly Stride[], sides: Sides, target: Rials): Stride {
  let best = onePick(heads, sides);
  let times = max(1n, repeatsOf(best, sides, target));
  for (const stride of learnt) {
    const repeats = repeatsOf(stride, sides, target);
    if (stride.length * repeats > best.length * times) [best, times] = [stride, repeats];
  }
  return repeated(best, times);
}

/**
 * Picks until a head runs out or the target is reached. Under `largerSide` picks alternate between the sides, in a
 * pattern that need not repeat exactly. So each two strides are remembered as one, and their lengths soon double.
 */
function pickFromHeads(heads: readonly Head[], sides: Sides, target: Rials): void {
  const learnt: Stride[] = [];
  let previous: Stride | undefined;
  while (max(sides.long, sides.short) > target && heads.every(({ left }) => left > 0n)) {
    const stride = longestStride(heads, learnt, sides, target);
    sides.long -= stride.frees.long;
    sides.short -= stride.frees.short;
    for (const [head, taken] of stride.takes) {
      head.left -= taken;
      head.picked += taken;
    }
    if (previous) learnt.push(joined(previous, stride));
    previous = stride;
  }
}

function moveOn(head: Head): boolean {
  if (head.left > 0n) return true;
  const run = head.runs[++head.at];
  if (run) [head.run, head.left] = [run, run.quantity];
  return run !== undefined;
}

/**
 * M6: how many contracts of each offer are picked, one at a time, until the larger of `margins` is down to `target` or
 * none is left. The margins include those of the offers. The time this takes depends on the lots, not on the contracts.
 */
export function pickContracts(offers: readonly Offer[], margins: Sides, target: Rials): Quantity[] {
  const sides = { ...margins };
  const none = { serial: 0, quantity: 0n, each: 0n };
  const all = offers.map(({ direction, runs }): Head => ({ direction, runs, at: -1, run: none, left: 0n, picked: 0n }));
  let heads = all.filter(moveOn);
  while (heads.length > 0 && max(sides.long, sides.short) > target) {
    pickFromHeads(heads, sides, target);
    heads = heads.filter(moveOn);
  }
  return all.map(({ picked }) => picked);
}
