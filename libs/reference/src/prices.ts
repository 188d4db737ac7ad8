import {
  divideDown,
  divideUp,
  fractionOf,
  max,
  min,
  positive,
  type Price,
  type Quantity,
  type Rate,
  type Rials,
  sumOf,
  timesNearest,
} from '@payapay/kernel';
import { FEE_EARNERS, type FeeRecipient, type Fees, type FeeTerms, type PriceLimits } from '@payapay/messages';
import type { Contract, Reference } from './state';

export const isOption = (contract: Contract): boolean => contract.strike !== undefined;

/** T2 and T3: the last settlement price or the base price; without either, what today's discovery found. */
export const referencePrice = (contract: Contract): Price | undefined =>
  contract.settlementPrice ?? contract.discoveredPrice;

/** T3: a contract without a reference, in a product with a band, must find its price by auction. */
export const needsDiscovery = (contract: Contract): boolean =>
  contract.product.terms.band !== undefined && referencePrice(contract) === undefined;

/** Whether an option's price is that of a whole contract (O2). Its strike is still per unit. */
export const isPricedPerContract = ({ product }: Contract): boolean => product.terms.option?.pricePer === 'contract';

/** What a price is multiplied by to give one contract's value. */
export const multiplierOf = (contract: Contract): bigint => (isPricedPerContract(contract) ? 1n : contract.size);

/**
 * T2 (IME 21): reference × (1 ± band), rounded inward to the tick, but at least a tick from the reference and never
 * below one tick. With reference 1,130, band 0.05 and tick 10 the limits are 1,080 and 1,180.
 */
export function limitsAround(reference: Price, band: Rate, tick: Price): PriceLimits {
  const { numerator, denominator } = fractionOf(band);
  const upper = divideDown(reference * (denominator + numerator), denominator * tick);
  const lower = divideUp(reference * (denominator - numerator), denominator * tick);
  return {
    lower: max(1n, min(lower, divideDown(reference - tick, tick))) * tick,
    upper: max(upper, divideUp(reference + tick, tick)) * tick,
  };
}

export const isWithin = (limits: PriceLimits | undefined, price: Price): boolean =>
  !limits || (limits.lower <= price && price <= limits.upper);

/** The price of what an option is on (O3): its future's last settlement price, or the latest asset price. */
export const underlyingPrice = (reference: Reference, option: Contract): Price | undefined =>
  option.future ? option.future.settlementPrice : reference.assetPrices.get(option.product.terms.asset);

/** By how much an option is in the money, per unit; negative if it is out, and 0 if its underlying has no price. */
export function moneyness(reference: Reference, option: Contract): Price {
  const strike = option.strike ?? 0n;
  const price = underlyingPrice(reference, option) ?? strike;
  return option.listing.right === 'call' ? price - strike : strike - price;
}

export const inTheMoney = (reference: Reference, option: Contract): Price => positive(moneyness(reference, option));

/**
 * The fees on a trade (V2) or a delivery (D5): for each recipient, value × rate to the nearest rial, plus its amount
 * for each contract. 2 contracts worth 20,500 in all, at 0.001 and 7 each, pay 21 + 14 = 35. VAT is a share
 * of each fee, again to the nearest rial: at 0.1 it adds 4 to the tax.
 */
export function feesOn(value: Rials, contracts: Quantity, terms: FeeTerms, kind: 'trade' | 'delivery'): Fees {
  const [rates, amounts] = [terms[kind], kind === 'trade' ? terms.perContract : terms.deliveryPerContract];
  const shareOf = (whole: Rials, rate: Rate | undefined): Rials =>
    rate === undefined ? 0n : timesNearest(whole, rate);
  const feeOf = (to: FeeRecipient): Rials => shareOf(value, rates?.[to]) + (amounts?.[to] ?? 0n) * contracts;
  const fees = { broker: feeOf('broker'), exchange: feeOf('exchange'), regulator: feeOf('regulator') };
  const { vat } = terms;
  const tax = feeOf('tax') + (vat ? sumOf(FEE_EARNERS, (earner) => shareOf(fees[earner], vat[earner])) : 0n);
  return tax === 0n ? fees : { ...fees, tax };
}

export const feesTimes = ({ broker, exchange, regulator, tax }: Fees, times: bigint): Fees => ({
  broker: broker * times,
  exchange: exchange * times,
  regulator: regulator * times,
  ...(tax && times ? { tax: tax * times } : undefined),
});
