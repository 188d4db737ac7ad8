import type { Price, Rate } from '@payapay/kernel';
import { isOption, referencePrice } from './prices';
import { type Contract, isProtected, type Reference } from './state';

/** What H1 and H4 use for a contract that has no band: the Mercantile Exchange's usual one. */
export const STAND_IN_BAND: Rate = '0.05';

/** The price from which H4 measures an order: the reference of a future without limits, while that protection is on. */
export const distanceMeasuredFrom = (reference: Reference, contract: Contract): Price | undefined =>
  !contract.limits && isProtected(reference, 'fundedDistance') && !isOption(contract)
    ? referencePrice(contract)
    : undefined;
