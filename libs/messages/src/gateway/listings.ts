import {
  allOptional,
  asset,
  code,
  date,
  flag,
  insist,
  LIMITS,
  newSymbol,
  oneOf,
  optional,
  positive,
  price,
  product,
  someOf,
  string,
  symbol,
  type ValueOf,
  type ValuesOf,
} from '@payapay/schema';
import { commandOf, eventOf } from '../declare';
import { checkProduct, PRODUCT_DEFINITION, productTerms, TERM_CHANGES } from '../terms';

const [command, event] = [commandOf('gateway'), eventOf('gateway')];

export const right = oneOf('call', 'put');
export type Right = ValueOf<typeof right>;

const AMENDABLE = { firstDay: date, lastDay: date, basePrice: optional(positive(price)), readinessDay: optional(date) };
const LISTING = {
  symbol: newSymbol,
  product,
  ...AMENDABLE,
  right: optional(right),
  strike: optional(positive(price)),
  future: optional(symbol),
};
export type Listing = ValuesOf<typeof LISTING>;

/** Calls and puts with one last day (O1). Their symbols are `prefix`, C or P, and the strike. */
const SERIES = { product, firstDay: date, lastDay: date, future: optional(symbol), prefix: optional(code(LIMITS.id)) };
export type SeriesTerms = ValuesOf<typeof SERIES>;

/** Products, their contracts and the prices of their assets. */
export const LISTINGS = {
  DefineProduct: command({
    label: ['Define a product', 'تعریف محصول'],
    about: 'Sets the terms that a family of contracts shares.',
    section: 'listings',
    rank: 6,
    fields: PRODUCT_DEFINITION,
    check: checkProduct,
    sentBy: 'operator',
    reason: 'optional',
    round: 'alone',
  }),
  ProductDefined: event({
    label: ['Product defined', 'محصول تعریف شد'],
    about: "A new product, with its rulebook's defaults filled in.",
    fields: { terms: productTerms },
    answeredBy: [],
    topics: ['market-data'],
    postings: 'none',
  }),
  AmendProduct: command({
    label: ['Amend a product', 'اصلاح مشخصات محصول'],
    about: "Changes some of a product's terms from a date, for good or until another.",
    section: 'listings',
    rank: 50,
    fields: { product, from: date, until: optional(date), ...TERM_CHANGES },
    check(amendment) {
      someOf(...Object.keys(TERM_CHANGES))(amendment);
      const { from, until = from } = amendment;
      insist(until >= from, 'until', `must not be before from (${from}), as ${until} is`);
    },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  TermsScheduled: event({
    label: ['Terms scheduled', 'تغییر مشخصات زمان‌بندی شد'],
    about: "A product's whole terms from a date, up to the next date that has terms of its own.",
    fields: { from: date, terms: productTerms },
    answeredBy: [],
    topics: ['market-data'],
    postings: 'none',
  }),
  TermsChanged: event({
    label: ['Terms changed', 'مشخصات تغییر کرد'],
    about: 'The terms scheduled for today come into force.',
    fields: { product },
    answeredBy: ['matching'],
    topics: [],
  }),

  ListContract: command({
    label: ['List a contract', 'گشایش نماد'],
    about: 'Lists a future, or an option with its right and strike.',
    section: 'listings',
    rank: 7,
    fields: LISTING,
    sentBy: 'operator',
    reason: 'optional',
    round: 'alone',
  }),
  ContractListed: event({
    label: ['Contract listed', 'نماد گشوده شد'],
    about: 'A new future or option.',
    fields: LISTING,
    answeredBy: ['matching'],
    topics: ['market-data'],
  }),
  AmendContract: command({
    label: ['Amend a contract', 'اصلاح مشخصات نماد'],
    about: "Changes a listing's dates or base price.",
    section: 'listings',
    rank: 51,
    fields: { symbol, ...allOptional(AMENDABLE) },
    check: someOf(...Object.keys(AMENDABLE)),
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  ContractAmended: event({
    label: ['Contract amended', 'نماد اصلاح شد'],
    about: 'The whole listing, as it now stands.',
    fields: LISTING,
    answeredBy: ['matching'],
    topics: ['market-data'],
  }),
  ListOptions: command({
    label: ['List a series of options', 'گشایش گروه اختیار معامله'],
    about: "Lists calls and puts at the strikes around the underlying's price (O1).",
    section: 'listings',
    rank: 8,
    fields: SERIES,
    sentBy: 'operator',
    reason: 'optional',
    round: 'alone',
  }),
  SeriesListed: event({
    label: ['Series listed', 'گروه اختیار گشوده شد'],
    about: "A series of options, which gains strikes as its underlying's price moves (O1).",
    fields: { ...SERIES, prefix: string, byRule: optional(flag, "Set if its product's rule listed it.") },
    answeredBy: [],
    topics: [],
  }),

  RecordAssetPrice: command({
    label: ['Record an asset’s price', 'ثبت قیمت دارایی پایه'],
    about: "Records an asset's spot price (P3).",
    section: 'trading',
    rank: 9,
    fields: { asset, price },
    sentBy: 'operator',
    reason: 'optional',
    round: 'alone',
  }),
  AssetPriced: event({
    label: ['Asset priced', 'قیمت دارایی ثبت شد'],
    about: "An asset's spot price (P3).",
    fields: { asset, price },
    answeredBy: [],
    topics: ['market-data'],
  }),
};
