import { compensatoryRound, measures, phase, priceLimits, productTerms, right } from '@payapay/messages';
import {
  about,
  asset,
  date,
  flag,
  integer,
  list,
  object,
  optional,
  price,
  product,
  quantity,
  rate,
  string,
  symbol,
  units,
  type ValueOf,
  wholeNumber,
} from '@payapay/schema';
import { DEPTH } from '@payapay/topics';
import { EVERY_ROLE, queriesOf, query } from './shared/declare';

export const contractView = object({
  symbol,
  product,
  asset,
  firstDay: date,
  lastDay: about(date, 'As holidays have moved it (G3).'),
  expired: flag,
  size: wholeNumber,
  assetUnits: units,
  tick: price,
  right: optional(right),
  strike: optional(price),
  future: optional(symbol),
  phase,
  halted: flag,
  haltReason: optional(string, 'While it is halted: the reason that the operator gave, if any.'),
  round: optional(compensatoryRound),
  band: optional(rate),
  limits: optional(priceLimits),
  reference: optional(price),
  lastPrice: optional(price, 'The price that the rules go by (T6): `lastTrade`, or else the reference.'),
  lastTrade: optional(price, "The price of today's latest trade that is not voided."),
  indicative: optional(
    object({ price, quantity }),
    'While orders are being collected: what the auction would give now.',
  ),
  measures,
});
export type ContractView = ValueOf<typeof contractView>;

export const MATCHING_QUERIES = queriesOf('matching', {
  contracts: query({
    label: ['Contracts now', 'وضعیت جاری قراردادها'],
    fields: { symbols: list(symbol) },
    answer: list(contractView),
    mayFindNothing: false,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  terms: query({
    label: ["A product's terms", 'مشخصات محصول'],
    fields: { product },
    answer: productTerms,
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
  book: query({
    label: ['Order book', 'دفتر سفارش‌ها'],
    fields: { symbol, depth: integer },
    answer: object(DEPTH),
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'small',
  }),
});
