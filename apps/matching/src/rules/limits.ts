import { multiplyRates, type Rate } from '@payapay/kernel';
import type { Decision, PriceLimits } from '@payapay/messages';
import { type Contract, isContinuous, isWithin, limitsFor, usualBand } from '@payapay/reference';
import { enterStops, match } from './continuous';
import { ordersIn } from './line';
import { type Book, oldestFirst } from './state';

/** An extension widens the band by half (T12): 5% becomes 7.5%. */
const EXTENSION_WIDTH = '1.5';

export function bandInForce(contract: Contract): Rate | undefined {
  const band = usualBand(contract);
  return band !== undefined && contract.extension?.running ? multiplyRates(band, EXTENSION_WIDTH) : band;
}

export const sameLimits = (a: PriceLimits | undefined, b: PriceLimits | undefined): boolean =>
  a?.lower === b?.lower && a?.upper === b?.upper;

/** Publishes the limits if they have changed, parks the orders they leave out, and takes in those they reach (T10). */
export function* applyLimits(book: Book): Decision {
  const { contract, bids, asks, parked } = book;
  const limits = limitsFor(contract, bandInForce(contract));
  if (sameLimits(limits, contract.limits)) return;
  yield { type: 'LimitsSet', symbol: contract.symbol, limits };
  const outside = bids.levels.concat(asks.levels).filter(({ price }) => !isWithin(limits, price));
  for (const { id } of oldestFirst(ordersIn(outside))) yield { type: 'OrderParked', order: id };
  const takenIn = ordersIn([parked]).filter(({ price }) => price !== undefined && isWithin(limits, price));
  for (const order of oldestFirst(takenIn)) {
    yield { type: 'OrderUnparked', order: order.id };
    if (isContinuous(contract)) yield* match(order);
  }
  yield* enterStops(book);
}
