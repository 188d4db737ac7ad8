import { abs, type Quantity } from '@payapay/kernel';
import type { Allocation, Direction } from '@payapay/messages';
import { allocate, shareOf } from '../lots/allocation';
import { type Claim, contractsIn, joined, oldestOf, onSide, withoutOldest } from '../lots/claims';

/** A position on its way through delivery. */
export interface Party {
  held: Claim;
  /** D7: contracts that paired for cash. */
  cashPaired: Quantity;
  /** The others, which must be delivered. */
  due: Claim;
  /** How many of those, the oldest, the account performs (D3). */
  performs: Quantity;
}

/** How a party's contracts that are due were paired (D4). */
export interface Outcome {
  party: Party;
  delivered: Quantity;
  /** Performed, but paired with a defaulter. */
  compensated: Quantity;
  /** Not performed, and paired with a performer. */
  fined: Quantity;
}

/** The contracts of two sides that can meet: all of the smaller side, and of the larger those the allocation chooses. */
function meet(
  claims: readonly Claim[],
  allocation: Allocation,
): { chosen: (claim: Claim) => Quantity; excess: Quantity } {
  const [longs, shorts] = [onSide(claims, 'long'), onSide(claims, 'short')];
  const excess = contractsIn(longs) - contractsIn(shorts);
  const [larger, smaller] = excess > 0n ? [longs, shorts] : [shorts, longs];
  const shares = allocate(larger, contractsIn(smaller), allocation);
  const largerSide: Direction = excess > 0n ? 'long' : 'short';
  return {
    excess,
    chosen: (claim) => (claim.direction === largerSide ? shareOf(shares, claim.account) : claim.quantity),
  };
}

/**
 * D7 (AHROM 12–15): an account's oldest contracts are physical, as many as it gave notice for, and the others cash.
 * Cash contracts pair first; those left over are due like physical ones.
 */
export function pairForCash(
  positions: readonly Claim[],
  physical: (held: Claim) => Quantity,
  allocation: Allocation,
): Omit<Party, 'performs'>[] {
  const cashOf = (held: Claim): Claim => withoutOldest(held, physical(held));
  const { chosen } = meet(positions.map(cashOf), allocation);
  return positions.map((held) => {
    const cash = cashOf(held);
    const cashPaired = chosen(cash);
    return { held, cashPaired, due: joined(oldestOf(held, physical(held)), withoutOldest(cash, cashPaired)) };
  });
}

/**
 * Performers pair with performers, those left over with the other side's defaulters, and the remaining defaulters with
 * each other (D4; IME 45; NRG 44; TSE 53). If buyers perform 4 of 5 and sellers 3, then 3 are delivered, a seller is
 * fined for 1 that a buyer is compensated for, and the last pair both default.
 */
export function pairForDelivery(parties: readonly Party[], allocation: Allocation): Outcome[] {
  const performing = ({ due, performs }: Party): Claim => oldestOf(due, performs);
  const { chosen, excess } = meet(parties.map(performing), allocation);
  const lacking: Direction = excess > 0n ? 'short' : 'long';
  const defaulters = parties
    .filter(({ due, performs }) => due.direction === lacking && performs < due.quantity)
    .map(({ due, performs }) => withoutOldest(due, performs));
  const fined = allocate(defaulters, abs(excess), allocation);
  return parties.map((party) => {
    const delivered = chosen(performing(party));
    return { party, delivered, compensated: party.performs - delivered, fined: shareOf(fined, party.held.account) };
  });
}
