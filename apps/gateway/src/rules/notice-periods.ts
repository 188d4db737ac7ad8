import { addDays, endOf, type JalaliDate, type Moment, momentOn } from '@payapay/kernel';
import {
  type Command,
  type DeclaredText,
  gatewayTexts,
  type RecordedCommand,
  refused,
  type Refused,
  toJson,
  type Warned,
  warned,
} from '@payapay/messages';
import {
  addBusinessDays,
  contractOf,
  liveInProduct,
  movedDate,
  type Product,
  productOf,
  type Reference,
  termsOn,
} from '@payapay/reference';
import { amendTerms, type Announced, type NoticePeriod, RULEBOOKS } from '@payapay/rulebooks';
import type { GatewayState } from './state';

/** Something that a command announces, and the first business day on which it holds. */
interface Announcement {
  product: Product;
  what: Announced;
  date: JalaliDate;
}

const ANNOUNCED_TERMS = ['sessions', 'band', 'maxOrder', 'margin'] as const;

/**
 * The first date on which something that is announced now may hold (G7). With three business days' notice, what is
 * announced on a Saturday may hold from Tuesday, and so may what is announced on the Friday before, which is none.
 */
function earliestDate(reference: Reference, product: Product, period: NoticePeriod, now: Moment): JalaliDate {
  const { today } = reference;
  const isLate = period.by !== undefined && now > momentOn(today, period.by);
  const announcedOn = movedDate(reference, product, isLate ? addDays(today, 1) : today);
  return addBusinessDays(reference, product, announcedOn, period.days);
}

const periodOf = ({ terms }: Product, what: Announced): NoticePeriod | undefined =>
  RULEBOOKS[terms.rulebook].noticePeriods[what];

/** When a contract that a product's rule lists now starts: tomorrow, or after its notice where that is insisted on. */
export function firstDayByRule({ reference, settings }: GatewayState, product: Product): JalaliDate {
  const { today } = reference;
  const period = settings.shortNotice === 'refuse' ? periodOf(product, 'listing') : undefined;
  return period ? earliestDate(reference, product, period, endOf(today)) : addDays(today, 1);
}

const listing = (reference: Reference, product: Product, firstDay: JalaliDate): Announcement[] => [
  { product, what: 'listing', date: movedDate(reference, product, firstDay) },
];

/** Only the terms that really change need notice, and only in a product that has contracts. */
function changedTerms(reference: Reference, command: Command<'AmendProduct'>): Announcement[] {
  const product = productOf(reference, command.product);
  if (liveInProduct(reference, product).length === 0) return [];
  const before = termsOn(product, command.from);
  const after = amendTerms(before, command);
  // A day that is added or taken away is a business day in only one of the two calendars.
  const [date = command.from] = [product, { ...product, periods: [{ from: '', terms: after }] }]
    .map((calendar) => movedDate(reference, calendar, command.from))
    .sort();
  const changed = ANNOUNCED_TERMS.filter((what) => toJson(before[what]) !== toJson(after[what]));
  return changed.map((what) => ({ product, what, date }));
}

function announcementsOf(reference: Reference, command: Command): Announcement[] | undefined {
  switch (command.type) {
    case 'ListOptions':
      return listing(reference, productOf(reference, command.product), command.firstDay);
    case 'ListContract': {
      const product = productOf(reference, command.product);
      // Notice is given of a series of options (OPT 4), and not of each strike that it gains (OPT 10).
      const joinsSeries =
        product.terms.option &&
        liveInProduct(reference, product).some((other) => other.listing.lastDay === command.lastDay);
      return joinsSeries ? [] : listing(reference, product, command.firstDay);
    }
    case 'AmendContract': {
      const { product, listing: old } = contractOf(reference, command.symbol);
      const { firstDay = old.firstDay } = command;
      return firstDay < old.firstDay ? listing(reference, product, firstDay) : [];
    }
    case 'AmendProduct':
      return changedTerms(reference, command);
    default:
      return undefined;
  }
}

/** Says which period of notice a command lacks, if any; of several, the first. */
function lackingNotice(reference: Reference, command: Command, now: Moment): DeclaredText | undefined {
  const announcements = announcementsOf(reference, command);
  if (!announcements) return undefined;
  for (const { product, what, date } of announcements) {
    const period = periodOf(product, what);
    if (!period) continue;
    const earliest = earliestDate(reference, product, period, now);
    if (date < earliest)
      return gatewayTexts.shortNotice({ what, product: product.id, days: period.days, earliest, date });
  }
  return undefined;
}

export function noticeRefusal(
  { reference, settings }: GatewayState,
  command: Command,
  now: Moment,
): Refused | undefined {
  const message = settings.shortNotice === 'refuse' ? lackingNotice(reference, command, now) : undefined;
  return message && refused('tooLate', 'G7', message);
}

/** A scenario sets up a market that was announced elsewhere, so its lines are warned only if it asks for that. */
export function noticeWarning(state: GatewayState, command: RecordedCommand, now: Moment): Warned | undefined {
  const { shortNotice = command.line === undefined ? 'warn' : 'allow' } = state.settings;
  const message = shortNotice === 'warn' ? lackingNotice(state.reference, command, now) : undefined;
  return message && warned('shortNotice', message);
}
