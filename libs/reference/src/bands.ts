import { addRates, type JalaliDate, type Rate } from '@payapay/kernel';
import type { PriceLimits, ProductTerms } from '@payapay/messages';
import { addBusinessDays, termsOn } from './calendar';
import { limitsAround, referencePrice } from './prices';
import type { Contract, Reference } from './state';

/** T2's band: that of `SetBand` or else the product's, plus M12's widening. */
export function usualBand({ band, product }: Contract, terms: ProductTerms = product.terms): Rate | undefined {
  const own = band ?? terms.band;
  const { widening } = product.measures;
  return own === undefined || widening === undefined ? own : addRates(own, widening);
}

/** T2: without a band or a reference there are none. */
export function limitsFor(contract: Contract, band: Rate | undefined): PriceLimits | undefined {
  const reference = referencePrice(contract);
  if (band === undefined || reference === undefined) return undefined;
  return limitsAround(reference, band, contract.product.terms.tick);
}

/** B4: the limits of the business day after a day end, under that day's terms. */
export function limitsAfter(reference: Reference, contract: Contract, date: JalaliDate): PriceLimits | undefined {
  const { product } = contract;
  return limitsFor(contract, usualBand(contract, termsOn(product, addBusinessDays(reference, product, date, 1))));
}
