import {
  about,
  allOptional,
  asset,
  boundedList,
  date,
  flag,
  insist,
  integer,
  integerFrom,
  LIMITS,
  list,
  newProduct,
  object,
  oneOf,
  optional,
  positive,
  positiveShare,
  price,
  quantity,
  rate,
  share,
  timeOfDay,
  units,
  type ValueOf,
  type ValuesOf,
  wholeNumber,
  withoutPattern,
} from '@payapay/schema';
import { feeTerms } from './fees';
import { marginDefinition, marginParts, marginTerms } from './margin';
import { maturityRule } from './maturities';
import { validity } from './orders';
import { limitTerms } from './position-limits';
import { checkWithinTheDate, sessions, sessionTime } from './sessions';

export const RULEBOOK_IDS = [
  'ime-futures',
  'irenex-futures',
  'tse-futures-1389',
  'tse-futures-1402',
  'ime-options',
] as const;
export type RulebookId = (typeof RULEBOOK_IDS)[number];

/** How trades give a settlement price (P1), the yearly growth of a theoretical one (P3), and when it is published. */
const SETTLEMENT_PRICE = {
  method: oneOf('closingWindow', 'lastVolume', 'dayAverage'),
  share: positiveShare,
  theoreticalRate: share,
  publishMinutes: optional(integerFrom(0, 60), 'How long after its close the price is published (P4).'),
};
export type SettlementPriceTerms = ValuesOf<typeof SETTLEMENT_PRICE>;

const AMENDABLE_DELIVERY = {
  noticeBy: sessionTime,
  allocation: oneOf('time', 'proRata'),
  penalty: rate,
  spotDifference: flag,
  guarantee: optional(rate),
  guaranteeSetAside: optional(flag, 'Whether what backs a notice is held until the delivery (D2).'),
  openingIsNotice: optional(flag, 'Whether contracts opened after `noticeBy` count as noticed (D2).'),
};
const DELIVERY = {
  settleDay: about(
    integerFrom(0, LIMITS.businessDays),
    'Business days after the last day; 0 is within its day end (D3).',
  ),
  settleTime: timeOfDay,
  ...AMENDABLE_DELIVERY,
};
export type DeliveryTerms = ValuesOf<typeof DELIVERY>;
export type Allocation = DeliveryTerms['allocation'];

const OPTION = {
  style: oneOf('european', 'american', 'bermudan'),
  exerciseDays: boundedList(withoutPattern(date), 0, LIMITS.exerciseDays),
  assignment: oneOf('time', 'proRata', 'random', 'tracking'),
  pricePer: oneOf('unit', 'contract'),
  strikeStep: optional(positive(price)),
  strikesEachSide: optional(integerFrom(0, LIMITS.strikesEachSide)),
  futureCovers: optional(flag, 'Whether a future covers an option written on it (O4).'),
  coveredOnly: optional(flag, 'Whether only covered writers are admitted (O4). It includes `futureCovers`.'),
  settleDay: optional(
    integerFrom(1, LIMITS.businessDays),
    'Business days after an exercise that both sides have to perform (O12). Without it, the same day end settles.',
  ),
  settleTime: optional(timeOfDay, 'The deadline on that day; by default `delivery.settleTime`.'),
};
export type OptionTerms = ValuesOf<typeof OPTION>;
export type Assignment = OptionTerms['assignment'];

const POLICIES = {
  validities: about(list(validity), 'The validities that an order may have (T4).'),
  averageHalves: about(oneOf('up', 'down'), 'Where an exact half of `dayAverage` goes (P1).'),
  withoutTrades: about(
    oneOf('carried', 'theoretical', 'quoteOrTheoretical'),
    'What gives a price without trades and without both quotes (P2).',
  ),
  brokerCallBlocksClients: about(flag, "Whether a broker's unmet call stops its clients from opening positions (M9)."),
  notices: about(
    oneOf('required', 'implied', 'cashOrPhysical'),
    'Whether delivery needs a notice, takes every contract, or lets the holder choose cash (D2, D7).',
  ),
  sellerCounted: about(oneOf('atSettlement', 'onLastDay'), "When a seller's holding is counted (D3)."),
  pairsAnnounced: about(
    flag,
    'Whether pairs are told of each other, and may settle outside the clearing house or roll over (D9).',
  ),
  valueDays: about(integer, "Business days until a day's money moves (B3)."),
  finalValueDays: about(integer, "Business days until a final settlement's money moves (B3)."),
  objectionBy: about(
    oneOf('beforeNextSession', 'dayEnd', 'endOfTrading'),
    'Until when a broker may object to a trade (B2).',
  ),
};
/** What a rulebook fixes, and no product can override. */
export type Policies = ValuesOf<typeof POLICIES>;

const assetUnits = positive(units);
const discoveryMinutes = integerFrom(0, LIMITS.minutes);
const compensatory = oneOf('auction', 'continuous', 'none');
export type CompensatoryKind = ValueOf<typeof compensatory>;

/** A product as its definition gives it. */
export const PRODUCT_DEFINITION = {
  product: newProduct,
  rulebook: oneOf(...RULEBOOK_IDS),
  asset,
  size: positive(wholeNumber),
  assetUnits: optional(assetUnits),
  tick: positive(price),
  band: optional(rate),
  maxOrder: optional(positive(quantity)),
  sessions,
  margin: marginDefinition,
  settlementPrice: optional(object(allOptional(SETTLEMENT_PRICE))),
  fees: optional(feeTerms),
  limits: optional(limitTerms),
  delivery: optional(object(allOptional(DELIVERY))),
  option: optional(object(allOptional(OPTION))),
  discoveryMinutes: optional(discoveryMinutes),
  callDeadline: optional(sessionTime),
  compensatory: optional(compensatory),
  maturities: optional(maturityRule),
};
export type ProductDefinition = ValuesOf<typeof PRODUCT_DEFINITION>;

export function checkProduct(product: ProductDefinition): void {
  checkWithinTheDate('callDeadline', product.callDeadline, product.sessions);
  checkWithinTheDate('delivery.noticeBy', product.delivery?.noticeBy, product.sessions);
  const { settleDay, settleTime } = product.option ?? {};
  insist(settleTime === undefined || settleDay !== undefined, 'option.settleTime', 'needs option.settleDay');
}

/** A product with its rulebook's defaults filled in. The log keeps these, so no later edit of a rulebook moves them. */
export const productTerms = object({
  ...PRODUCT_DEFINITION,
  assetUnits,
  margin: marginTerms,
  settlementPrice: object(SETTLEMENT_PRICE),
  fees: feeTerms,
  delivery: object(DELIVERY),
  option: optional(object(OPTION), 'Present exactly when the product lists options.'),
  discoveryMinutes,
  callDeadline: sessionTime,
  compensatory,
  policies: object(POLICIES),
});
export type ProductTerms = ValueOf<typeof productTerms>;

/**
 * What an amendment can change. Only the parts that it names change, but `sessions`, `maturities` and each limit are
 * replaced whole. What open contracts and orders rest on cannot: the asset, sizes, tick, margin method, option terms
 * and delivery day.
 */
export const TERM_CHANGES = {
  band: PRODUCT_DEFINITION.band,
  maxOrder: PRODUCT_DEFINITION.maxOrder,
  sessions: optional(sessions),
  margin: optional(marginParts),
  settlementPrice: PRODUCT_DEFINITION.settlementPrice,
  fees: PRODUCT_DEFINITION.fees,
  limits: PRODUCT_DEFINITION.limits,
  delivery: optional(object(allOptional(AMENDABLE_DELIVERY))),
  discoveryMinutes: PRODUCT_DEFINITION.discoveryMinutes,
  callDeadline: PRODUCT_DEFINITION.callDeadline,
  compensatory: PRODUCT_DEFINITION.compensatory,
  maturities: PRODUCT_DEFINITION.maturities,
};
export type TermChanges = ValuesOf<typeof TERM_CHANGES>;
