import { abs, type AccountId, type ContractId, min, type Quantity, sortedById, sumOf } from '@payapay/kernel';
import type { Direction } from '@payapay/messages';
import { type Lot, type Lots, openLots, sliceLots } from '@payapay/reference';
import type { DeliveryState } from '../state';
import { lotsIn, lotsOf } from './positions';

/** Some of one account's contracts, as lots, oldest first. It is a copy: ending the lots does not change it. */
export interface Claim {
  readonly account: AccountId;
  readonly direction: Direction;
  readonly quantity: Quantity;
  readonly lots: readonly Lot[];
}

const NO_LOTS: readonly Lot[] = [];

export const positionOf = ({ registers }: DeliveryState, symbol: ContractId, account: AccountId): Quantity =>
  registers.get(symbol)?.positions.get(account)?.position ?? 0n;

function claimOn(account: AccountId, held: Lots): Claim {
  const direction = held.position > 0n ? 'long' : 'short';
  return { account, direction, quantity: abs(held.position), lots: sliceLots(openLots(held), 0n) };
}

/** All that one account holds of a contract. */
export function claimOf({ registers }: DeliveryState, symbol: ContractId, account: AccountId): Claim {
  const held = lotsOf(registers.get(symbol)?.positions, account);
  return held ? claimOn(account, held) : { account, direction: 'long', quantity: 0n, lots: NO_LOTS };
}

/** Every position in a contract, by account id. */
export function claimsIn({ registers }: DeliveryState, symbol: ContractId): Claim[] {
  const claims: Claim[] = [];
  registers.get(symbol)?.positions.forEach((held, account) => claims.push(claimOn(account, lotsIn(held))));
  return sortedById(claims, (claim) => claim.account);
}

export function oldestOf(claim: Claim, count: Quantity): Claim {
  if (count >= claim.quantity) return claim;
  const lots = count === 0n ? NO_LOTS : sliceLots(claim.lots, 0n, count);
  return { account: claim.account, direction: claim.direction, quantity: count, lots };
}

export function withoutOldest(claim: Claim, count: Quantity): Claim {
  if (count === 0n) return claim;
  const quantity = claim.quantity - min(count, claim.quantity);
  const lots = quantity === 0n ? NO_LOTS : sliceLots(claim.lots, count);
  return { account: claim.account, direction: claim.direction, quantity, lots };
}

/** Two claims of one account as one. */
export function joined(older: Claim, newer: Claim): Claim {
  const { account, direction } = older;
  return { account, direction, quantity: older.quantity + newer.quantity, lots: [...older.lots, ...newer.lots] };
}

export const onSide = (claims: readonly Claim[], direction: Direction): Claim[] =>
  claims.filter((claim) => claim.direction === direction);

export const contractsIn = (claims: readonly Claim[]): Quantity => sumOf(claims, (claim) => claim.quantity);

export interface OwnedLot extends Lot {
  account: AccountId;
}

/** The lots of several accounts in one line, the oldest first. */
export function byAge(claims: readonly Claim[]): OwnedLot[] {
  const line: OwnedLot[] = [];
  for (const { account, lots } of claims) {
    for (const { serial, quantity } of lots) line.push({ account, serial, quantity });
  }
  return line.sort((a, b) => a.serial - b.serial);
}
