import type { Moment } from '@payapay/kernel';
import { type Command, type Event, type Listing, type Refused, refused } from '@payapay/messages';
import { contractOf, isOption, movedDate, productOf, type Reference } from '@payapay/reference';
import { completeTerms } from '@payapay/rulebooks';
import type { GatewayState } from './state';

const notAllowed = (message: string): Refused => refused('notAllowed', 'G4', message);

export const defineProduct = (_state: GatewayState, definition: Command<'DefineProduct'>): Event[] => [
  { type: 'ProductDefined', terms: completeTerms(definition) },
];

/** What a single listing and a series have in common. Two dates are compared as written, before G3 moves them. */
export function lifeRefusal(
  reference: Reference,
  { product: id, firstDay, lastDay, future }: Pick<Listing, 'product' | 'firstDay' | 'lastDay' | 'future'>,
  now: Moment,
): Refused | undefined {
  const { today, lastDayEnd } = reference;
  const product = productOf(reference, id);
  if (lastDay < firstDay) return notAllowed(`The last day, ${lastDay}, is before the first, ${firstDay}`);
  const moved = movedDate(reference, product, lastDay);
  const closedToday = lastDayEnd === today || (product.session !== undefined && product.session.close <= now);
  if (moved < today || (moved === today && closedToday)) {
    return refused('tooLate', 'T1', `The last day, ${moved}, has closed`);
  }
  if (future === undefined) return undefined;
  const underlying = contractOf(reference, future);
  if (isOption(underlying)) return notAllowed(`${future} is an option, not a future`);
  const { lastDay: futureEnds } = underlying.listing;
  return futureEnds < lastDay
    ? notAllowed(`${future} ends on ${futureEnds}, before the option's ${lastDay}`)
    : undefined;
}

function kindRefusal(reference: Reference, { product, right, strike, future }: Listing): Refused | undefined {
  if (productOf(reference, product).terms.option) {
    const whole = right !== undefined && strike !== undefined;
    return whole ? undefined : notAllowed(`${product} lists options, and each needs a right and a strike`);
  }
  const plain = right === undefined && strike === undefined && future === undefined;
  return plain ? undefined : notAllowed(`${product} lists futures, which have no right, strike or future`);
}

export function listContract({ reference }: GatewayState, listing: Command<'ListContract'>, now: Moment): Event[] {
  const { symbol, product, firstDay, lastDay, basePrice, readinessDay, right, strike, future } = listing;
  const refusal = kindRefusal(reference, listing) ?? lifeRefusal(reference, listing, now);
  if (refusal) return [refusal];
  return [
    { type: 'ContractListed', symbol, product, firstDay, lastDay, basePrice, readinessDay, right, strike, future },
  ];
}
