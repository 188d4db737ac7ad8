import { addRates, type JalaliDate, type Rate } from '@payapay/kernel';
import type { PriceLimits, ProductTerms } from '@payapay/messages';
import { addBusinessDays, termsOn } from './calendar';
import { limitsAround, referencePrice } from './prices';
import type { Contract, Reference } from './state';

/** A contract's band (T2): that of `SetBand` or else the product's, plus any emergency widening (M12). */
export function usualBand({ band, product }: Contract, terms: ProductTerms = product.terms): Rate | undefined {
  const own = band ?? terms.band;
  const { widening } = product.measures;
  return own === undefined || widening === undefined ? own : addRates(own, widening);
}

/** The price limits that a band gives (T2). Without a band or a reference price there are none. */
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
