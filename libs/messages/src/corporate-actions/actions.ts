import {
  asset,
  date,
  decimalPrice,
  insist,
  object,
  optional,
  positive,
  price,
  rials,
  serial,
  symbol,
  units,
  type ValueOf,
  type ValuesOf,
  wholeNumber,
} from '@payapay/schema';
import { commandOf, eventOf } from '../declare';

const [command, event] = [commandOf('corporate-actions'), eventOf('corporate-actions')];

/** A dividend, or both prices of a capital increase. */
const ACTION_TERMS = {
  asset,
  exDate: date,
  dividend: optional(positive(rials)),
  closePrice: optional(positive(price)),
  theoreticalPrice: optional(decimalPrice),
};
export type ActionTerms = ValuesOf<typeof ACTION_TERMS>;

function checkAction(action: ActionTerms): void {
  const isDividend = action.dividend !== undefined;
  const isIncrease = action.closePrice !== undefined || action.theoreticalPrice !== undefined;
  insist(isDividend || isIncrease, 'dividend', 'is missing: give it, or closePrice and theoreticalPrice');
  for (const field of ['closePrice', 'theoreticalPrice'] as const) {
    if (isDividend) insist(action[field] === undefined, field, 'cannot be given with a dividend');
    else insist(action[field] !== undefined, field, 'is missing: a capital increase needs both prices');
  }
}

/** The terms that a corporate action may change. */
const adjustableTerms = object({
  size: wholeNumber,
  assetUnits: units,
  reference: optional(price),
  strike: optional(price),
});
export type AdjustableTerms = ValueOf<typeof adjustableTerms>;

/** Corporate actions (C), which are numbered from 1 in the order announced. */
export const ACTIONS = {
  AnnounceCorporateAction: command({
    label: ['Announce a corporate action', 'اعلام اقدام شرکتی'],
    about: 'Announces a dividend or a capital increase (C).',
    section: 'listings',
    rank: 38,
    fields: ACTION_TERMS,
    check: checkAction,
    sentBy: 'operator',
    reason: 'optional',
    round: 'alone',
  }),
  ActionAnnounced: event({
    label: ['Action announced', 'اقدام شرکتی اعلام شد'],
    about: 'A dividend or a capital increase is announced (C). Actions are numbered from 1.',
    fields: { ...ACTION_TERMS, action: serial },
    answeredBy: [],
    topics: ['delivery', 'market-data', 'everyBroker'],
    postings: 'none',
  }),
  CancelCorporateAction: command({
    label: ['Cancel a corporate action', 'لغو اقدام شرکتی'],
    about: 'Withdraws a corporate action that has not been applied.',
    section: 'listings',
    rank: 53,
    fields: { asset, exDate: date, action: optional(serial, 'Tells apart several that have one asset and ex-date.') },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  ActionCancelled: event({
    label: ['Action cancelled', 'اقدام شرکتی لغو شد'],
    about: 'An announced action is withdrawn.',
    fields: { action: serial, asset, exDate: date },
    answeredBy: [],
    topics: ['delivery', 'market-data', 'everyBroker'],
  }),

  ContractAdjusted: event({
    label: ['Contract adjusted', 'قرارداد تعدیل شد'],
    about: "A contract's terms follow a capital increase (C1) or a dividend (C2). Its orders are cancelled.",
    fields: { symbol, action: serial, before: adjustableTerms, after: adjustableTerms },
    answeredBy: ['matching', 'mark-to-market'],
    topics: ['delivery', 'market-data', 'everyBroker'],
  }),
  ContractLeftUnadjusted: event({
    label: ['Contract left unadjusted', 'قرارداد تعدیل نشد'],
    about: "A term would have fallen to 0 or less. The contract's orders are cancelled all the same.",
    fields: { symbol, action: serial },
    answeredBy: ['matching'],
    topics: ['delivery', 'everyBroker'],
  }),
  AssetAdjusted: event({
    label: ['Asset adjusted', 'دارایی پایه تعدیل شد'],
    about: "The asset's recorded price follows the action.",
    fields: { asset, action: serial, before: price, price },
    answeredBy: [],
    topics: ['market-data'],
  }),
  ActionApplied: event({
    label: ['Action applied', 'اقدام شرکتی اعمال شد'],
    about: 'Every contract on the asset has been adjusted.',
    fields: { asset, action: serial },
    answeredBy: ['margin'],
    topics: [],
  }),
};
