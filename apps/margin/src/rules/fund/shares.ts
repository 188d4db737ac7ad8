import { type BrokerId, min, proRata, type Rials, sumOf } from '@payapay/kernel';
import type { Event, Layer } from '@payapay/messages';

/** A payer of one layer, with the most that it can pay or be repaid. The house has no id. */
export type Payer = readonly [broker: BrokerId | undefined, most: Rials];

export type LossShare = Omit<Event<'LossShared'>, 'type'>;

/**
 * Shares as much of an amount as a layer can take over its payers, which are in order of id. Each pays in proportion to
 * its most: 500 over contributions of 2,000 and 1,000 is 333 and 167. Shares of 0 are left out.
 */
export function sharesOf(defaulter: BrokerId, layer: Layer, amount: Rials, payers: readonly Payer[]): LossShare[] {
  const weights = sumOf(payers, ([, most]) => most);
  const layerAmount = min(amount, weights);
  return proRata(layerAmount, payers, ([, most]) => most)
    .filter(({ share }) => share > 0n)
    .map(({ claim: [broker, weight], share }) => ({
      defaulter,
      layer,
      broker,
      amount: share,
      layerAmount,
      weight,
      weights,
    }));
}
