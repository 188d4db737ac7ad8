import type { Moment } from '@payapay/kernel';
import {
  type Command,
  type DeclaredText,
  type Event,
  gatewayTexts,
  type LimitTerms,
  type Listing,
  type ProductTerms,
  refused,
  type Refused,
} from '@payapay/messages';
import { contractOf, isOption, movedDate, productOf, type Reference } from '@payapay/reference';
import { completeTerms } from '@payapay/rulebooks';
import { ruleRefusal } from './maturities';
import type { GatewayState } from './state';

const notAllowed = (message: DeclaredText): Refused => refused('notAllowed', 'G4', message);

/** A ceiling goes by the value of futures (R3). Options of one series have no one value. */
export const ceilingsRefusal = ({ product, option }: ProductTerms, limits?: LimitTerms): Refused | undefined =>
  option && limits?.ceilings ? refused('notAllowed', 'R3', gatewayTexts.ceilingsNeedFutures({ product })) : undefined;

export function defineProduct({ reference }: GatewayState, definition: Command<'DefineProduct'>): Event[] {
  const terms = completeTerms(definition);
  const refusal = ruleRefusal(reference, terms, terms.maturities) ?? ceilingsRefusal(terms, terms.limits);
  return [refusal ?? { type: 'ProductDefined', terms }];
}

/** What a single listing and a series have in common. Two dates are compared as written, before G3 moves them. */
export function lifeRefusal(
  reference: Reference,
  { product: id, firstDay, lastDay, future }: Pick<Listing, 'product' | 'firstDay' | 'lastDay' | 'future'>,
  now: Moment,
): Refused | undefined {
  const { today, lastDayEnd } = reference;
  const product = productOf(reference, id);
  if (lastDay < firstDay) return notAllowed(gatewayTexts.lastDayBeforeFirst({ last: lastDay, first: firstDay }));
  const moved = movedDate(reference, product, lastDay);
  const closedToday = lastDayEnd === today || (product.session !== undefined && product.session.close <= now);
  if (moved < today || (moved === today && closedToday)) {
    return refused('tooLate', 'T1', gatewayTexts.lastDayClosed({ last: moved }));
  }
  if (future === undefined) return undefined;
  const underlying = contractOf(reference, future);
  if (isOption(underlying)) return notAllowed(gatewayTexts.notAFuture({ symbol: future }));
  const { lastDay: futureEnds } = underlying.listing;
  return futureEnds < lastDay
    ? notAllowed(gatewayTexts.futureEndsFirst({ future, end: futureEnds, last: lastDay }))
    : undefined;
}

function kindRefusal(reference: Reference, { product, right, strike, future }: Listing): Refused | undefined {
  if (productOf(reference, product).terms.option) {
    const whole = right !== undefined && strike !== undefined;
    return whole ? undefined : notAllowed(gatewayTexts.needsRightAndStrike({ product }));
  }
  const plain = right === undefined && strike === undefined && future === undefined;
  return plain ? undefined : notAllowed(gatewayTexts.futureHasNoStrike({ product }));
}

export function listContract({ reference }: GatewayState, listing: Command<'ListContract'>, now: Moment): Event[] {
  const { symbol, product, firstDay, lastDay, basePrice, readinessDay, right, strike, future } = listing;
  const refusal = kindRefusal(reference, listing) ?? lifeRefusal(reference, listing, now);
  if (refusal) return [refusal];
  return [
    { type: 'ContractListed', symbol, product, firstDay, lastDay, basePrice, readinessDay, right, strike, future },
  ];
}
