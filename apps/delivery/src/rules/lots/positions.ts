import { abs, type AccountId, type Quantity, sharedIfSmall } from '@payapay/kernel';
import type { Lot, Lots } from '@payapay/reference';

/** A position of one lot, in a quarter of the memory that a list of one takes. */
interface SoleLot {
  position: Quantity;
  serial: number;
}

/** Each holder's lots in one contract. */
export type Positions = Map<AccountId, Lots | SoleLot>;

export const lotsIn = (kept: Lots | SoleLot): Lots =>
  'lots' in kept
    ? kept
    : { position: kept.position, lots: [{ serial: kept.serial, quantity: abs(kept.position) }], oldest: 0 };

/** An account's lots, if it has any. A change to them counts once it is given to `keepLots`. */
export function lotsOf(positions: Positions | undefined, account: AccountId): Lots | undefined {
  const kept = positions?.get(account);
  return kept && lotsIn(kept);
}

export function keepLots(positions: Positions, account: AccountId, held: Lots): void {
  const { position, lots, oldest } = held;
  if (position === 0n) positions.delete(account);
  else if (lots.length > oldest + 1) positions.set(account, held);
  else positions.set(account, { position: sharedIfSmall(position), serial: (lots[oldest] as Lot).serial });
}
