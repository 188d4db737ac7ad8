import { createHash } from 'node:crypto';
import { type ContractId, type JalaliDate, known, type Quantity } from '@payapay/kernel';
import { type Contract, sliceLots } from '@payapay/reference';
import { allocate, type Shares, takeInTurn } from '../lots/allocation';
import { byAge, type Claim, contractsIn } from '../lots/claims';
import { trace } from '../lots/ties';
import type { DeliveryState } from '../state';

export interface Assignable {
  /** What each holder asked for, by account id. */
  requests: readonly Claim[];
  /** The part of that which the holders can perform. */
  exercised: readonly Claim[];
  writers: readonly Claim[];
}

/** O8 (OPT 12): how many of the exercised contracts fall to each writer. */
export function assign(
  state: DeliveryState,
  { symbol, product }: Contract,
  { requests, exercised, writers }: Assignable,
): Shares {
  const count = contractsIn(exercised);
  if (count === 0n) return new Map();
  const { assignment } = known(product.terms.option, 'the terms of an option');
  switch (assignment) {
    case 'tracking':
      return trace(known(state.registers.get(symbol)?.ties, 'the ties of a tracked option'), exercised);
    case 'random':
      return assignAtRandom(writers, count, seedOf(symbol, state.reference.today, requests));
    default:
      return allocate(writers, count, assignment);
  }
}

/** The SHA-256 of these lines, each ended by a line feed: the symbol, the date, and `ACCOUNT QUANTITY` for each request. */
function seedOf(symbol: ContractId, date: JalaliDate, requests: readonly Claim[]): bigint {
  const hash = createHash('sha256').update(`${symbol}\n${date}\n`);
  for (const { account, quantity } of requests) hash.update(`${account} ${quantity}\n`);
  return BigInt(`0x${hash.digest('hex')}`);
}

/**
 * Takes `count` short contracts in order of age, from a place that the seed chooses, and wraps round to the oldest. So
 * each contract has the same chance, with one draw for all.
 */
function assignAtRandom(writers: readonly Claim[], count: Quantity, seed: bigint): Shares {
  const ring = byAge(writers);
  const start = seed % contractsIn(writers);
  return takeInTurn([...sliceLots(ring, start), ...sliceLots(ring, 0n, start)], count);
}
