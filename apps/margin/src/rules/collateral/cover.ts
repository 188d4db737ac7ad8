import { max, min, positive, type Rate, type Rials, sumOf, timesUp } from '@payapay/kernel';
import { type GuaranteeTerms, marginTexts, refused, type Refused } from '@payapay/messages';
import type { HasReference } from '@payapay/reference';
import type { MarginState } from '../state';
import type { Broker } from '../state/accounts';
import type { Pledge } from '../state/guarantee';

/** amount × (1 − share), rounded down. */
const less = (amount: Rials, share: Rate): Rials => amount - timesUp(amount, share);

/**
 * A pledge counts for its worth less the haircut, and for 0 from the start of the date on which it expires (S2; TSE 33).
 * 7 units at 143, with a haircut of 0.25, are worth 1,001 and count for 750.
 */
export function countOf({ reference }: HasReference, { kind, amount = 0n, quantity = 0n, expires }: Pledge): Rials {
  if (expires !== undefined && expires <= reference.today) return 0n;
  const worth = kind.asset === undefined ? amount : quantity * (reference.assetPrices.get(kind.asset) ?? 0n);
  return less(worth, kind.haircut);
}

/** What a broker's pledges count for together, before the cap. */
export const pledgesOf = (state: MarginState, { pledges }: Broker): Rials =>
  sumOf(pledges.values(), (pledge) => countOf(state, pledge));

/**
 * What a broker must hold (S3). No client's balance counts towards it (TSE 13). With a minimum of 1,000 and a share of
 * 0.1, requirements of 12,345, a demand of 500 and deficits of 200 give 1,235 + 500 + 200.
 */
export const requiredCollateral = (
  { minimum, share }: GuaranteeTerms,
  { requirements, demanded, deficits }: Record<'requirements' | 'demanded' | 'deficits', Rials>,
): Rials => max(minimum, timesUp(requirements, share)) + demanded + deficits;

/**
 * Pledges count only up to the part of the required collateral that need not be cash (S3), so they never stand in for
 * cash that was spent. With a cash share of 0.4 and 1,000 required, pledges of 5,000 count for 600.
 */
export const cappedPledges = ({ guarantee }: MarginState, pledges: Rials, required: Rials): Rials =>
  min(pledges, less(required, guarantee.cashShare));

/**
 * What a broker's cover lacks, plus what its contribution lacks (S3). A surplus in one does not make up for the other:
 * with 1,000 required, a cover of 1,500, a due of 800 and a contribution of 500, the shortfall is 300.
 */
export function shortfallOf(state: MarginState, broker: Broker, required = broker.requiredCollateral): Rials {
  const cover = broker.collateral + cappedPledges(state, pledgesOf(state, broker), required);
  return positive(required - cover) + positive(broker.due - broker.contribution);
}

/** Cash (S4) or a pledge (S2) leaves only if the cover without it is at least the last day end's required collateral. */
export function coverRefusal(
  state: MarginState,
  broker: Broker,
  rule: 'S2' | 'S4',
  { cash = 0n, pledged = 0n }: { cash?: Rials; pledged?: Rials },
): Refused | undefined {
  const { id, collateral, requiredCollateral: required } = broker;
  const cover = collateral - cash + cappedPledges(state, pledgesOf(state, broker) - pledged, required);
  if (cover >= required) return undefined;
  return refused('insufficientFunds', rule, marginTexts.coverBelowRequired({ broker: id, cover, required }));
}
