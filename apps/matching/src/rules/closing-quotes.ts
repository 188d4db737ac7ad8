import { fractionOf, MINUTE, type Moment, multiplyRates, compareRates, type Price, type Rate } from '@payapay/kernel';
import { type Contract, isProtected, usualBand } from '@payapay/reference';
import { bestOf, type Ladder } from './ladder';
import { ordersIn } from './line';
import type { Book } from './state';

interface Quotes {
  bid?: Price;
  ask?: Price;
}

/** How long others must have been able to trade against a quote (H3). It is as long as P1's closing window. */
const TIME_TO_STAND = 30 * MINUTE;
/** The widest spread, as a share of its middle (H3). The middle is then within 1% of a price that anyone could have had. */
const WIDEST_SPREAD: Rate = '0.02';

const bestSince = ({ levels }: Ladder, since: Moment): Price | undefined =>
  levels.findLast((level) => ordersIn([level]).some(({ restsSince }) => restsSince <= since))?.price;

/** A spread of one tick is close, and so is one within 2% and within half the band: 990 and 1,010 are, but not 990 and 1,020. */
function areClose(contract: Contract, bid: Price, ask: Price): boolean {
  const band = usualBand(contract);
  const halfBand = band === undefined ? WIDEST_SPREAD : multiplyRates(band, '0.5');
  const { numerator, denominator } = fractionOf(compareRates(halfBand, WIDEST_SPREAD) < 0 ? halfBand : WIDEST_SPREAD);
  return ask - bid <= contract.product.terms.tick || 2n * (ask - bid) * denominator <= (bid + ask) * numerator;
}

/**
 * The best bid and ask that have stood at their prices since half an hour before continuous trading took its last order,
 * with no halt or downtime since (H3). Two that are not close count for nothing.
 */
function standingQuotes({ reference, contract, bids, asks, tradableSince }: Book, close: Moment): Quotes {
  const { closing = close, closingCall = close } = contract.product.session ?? {};
  const since = Math.min(closing, closingCall, close) - TIME_TO_STAND;
  if (tradableSince === undefined || Math.max(tradableSince, reference.clockReleasedAt ?? since) > since) return {};
  const [bid, ask] = [bestSince(bids, since), bestSince(asks, since)];
  return bid === undefined || ask === undefined || areClose(contract, bid, ask) ? { bid, ask } : {};
}

/** The quotes that price a contract if it has not traded (P2). */
export const closingQuotes = (book: Book, close: Moment): Quotes =>
  isProtected(book.reference, 'standingQuotes')
    ? standingQuotes(book, close)
    : { bid: bestOf(book.bids)?.price, ask: bestOf(book.asks)?.price };
