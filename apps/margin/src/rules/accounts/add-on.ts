import { divideDown, fractionOf, type Rate, type Rials, timesUp } from '@payapay/kernel';
import { dayEndIsAhead, type HasReference, type Reference } from '@payapay/reference';
import type { Broker } from '../state/accounts';

/**
 * M4 (NRG 14, 15): a share is in force from the start of the second date after its announcement on which a day end
 * runs. Whether one runs today is looked up when asked, since today can still be declared a holiday.
 */
export function shareOf(reference: Reference, { addOn, comingAddOns }: Broker): Rate | undefined {
  if (comingAddOns.length === 0) return addOn;
  const next = comingAddOns.findLast(({ dayEnds }) => dayEnds > 0);
  return next && dayEndIsAhead(reference) ? next.share : addOn;
}

/**
 * The broker's share on top of a margin, rounded up (M4). At a share of 0.25, a margin of 1,001 has an add-on of 251.
 */
export function addOnOf({ reference }: HasReference, broker: Broker, margin: Rials): Rials {
  const share = shareOf(reference, broker);
  return share === undefined ? 0n : timesUp(margin, share);
}

export const withAddOn = (state: HasReference, broker: Broker, margin: Rials): Rials =>
  margin + addOnOf(state, broker, margin);

/** The largest margin that some funds cover together with its add-on. At a share of 0.25, 1,001 covers 800. */
export function marginCoveredBy({ reference }: HasReference, broker: Broker, funds: Rials): Rials {
  const { numerator, denominator } = fractionOf(shareOf(reference, broker) ?? '0');
  return divideDown(funds * denominator, denominator + numerator);
}
