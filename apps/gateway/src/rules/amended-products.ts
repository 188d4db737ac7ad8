import { addDays, type JalaliDate, type Moment } from '@payapay/kernel';
import {
  type Command,
  type Event,
  gatewayTexts,
  type MarginParts,
  refused,
  type Refused,
  sharedTexts,
} from '@payapay/messages';
import { type Product, productOf, type Reference, termsOn } from '@payapay/reference';
import { amendTerms } from '@payapay/rulebooks';
import { changeCalendar } from './calendar-change';
import { ceilingsRefusal } from './listings';
import { ruleRefusal } from './maturities';
import type { GatewayState } from './state';

/** An amendment restates the terms of each, and a round opens with a single entry. */
const MOST_DATES_AHEAD = 10;

function marginRefusal({ id, terms: { margin } }: Product, parts: MarginParts = {}): Refused | undefined {
  if (parts.offset === 'spreads' && margin.method !== 'option') {
    return refused('notAllowed', 'O11', gatewayTexts.spreadsNeedOptionMethod({ product: id, method: margin.method }));
  }
  const foreign = Object.keys(parts).find(
    (part) => !(part in margin) && !(part === 'lagDays' && margin.method === 'bracket'),
  );
  if (foreign === undefined) return undefined;
  return refused(
    'notAllowed',
    'M1',
    gatewayTexts.foreignMarginPart({ product: id, method: margin.method, part: foreign }),
  );
}

/** A day has one set of terms. */
function startRefusal(reference: Reference, product: Product, from: JalaliDate, now: Moment): Refused | undefined {
  const { today, lastDayEnd } = reference;
  if (from < today) return refused('tooLate', 'G3', sharedTexts.datePassed({ date: from }));
  const begun = lastDayEnd === today || (product.session !== undefined && product.session.start <= now);
  if (from > today || !begun) return undefined;
  return refused('tooLate', 'G3', gatewayTexts.termsStandToday({ product: product.id, date: today }));
}

/** The changes lie over whatever holds on each of their days, so amendments that overlap keep each other's parts. */
export function amendProduct(state: GatewayState, command: Command<'AmendProduct'>, now: Moment): Event[] {
  const { reference } = state;
  const { from, until } = command;
  const product = productOf(reference, command.product);
  const refusal =
    startRefusal(reference, product, from, now) ??
    marginRefusal(product, command.margin) ??
    ceilingsRefusal(product.terms, command.limits) ??
    ruleRefusal(reference, product.terms, command.maturities);
  if (refusal) return [refusal];

  const resumes = until === undefined ? [] : [addDays(until, 1)];
  const dates = [...new Set([from, ...product.periods.map((period) => period.from), ...resumes])].sort();
  if (dates.filter((date) => date > reference.today).length > MOST_DATES_AHEAD) {
    return [
      refused('notAllowed', 'G4', gatewayTexts.tooManyComingTerms({ product: product.id, count: MOST_DATES_AHEAD })),
    ];
  }
  const events = dates.flatMap((date): Event[] => {
    const terms = termsOn(product, date);
    if (resumes.includes(date)) return [{ type: 'TermsScheduled', from: date, terms }];
    const covered = from <= date && date <= (until ?? date);
    return covered ? [{ type: 'TermsScheduled', from: date, terms: amendTerms(terms, command) }] : [];
  });
  if (from === reference.today) events.push({ type: 'TermsChanged', product: product.id });
  return changeCalendar(state, product, events, now);
}
