import type { Rate, Rials } from '@payapay/kernel';
import {
  type DeliveryTerms,
  FEE_RECIPIENTS,
  type FeeRecipient,
  type FeeTerms,
  LIMIT_HOLDERS,
  type LimitTerms,
  type MarginMethod,
  type MarginParts,
  type OptionTerms,
  type PositionLimit,
  type PositionLimits,
  type ProductDefinition,
  RULEBOOK_IDS,
  type SettlementPriceTerms,
  type TermChanges,
} from '@payapay/messages';
import { eachOptional, field, type FieldsFor, insist, isRecord, listOf, optional, record, refined } from './field';
import { LIMITS } from './limits';
import { checkWithinTheDate, sessions, sessionTime } from './sessions';
import {
  count,
  date,
  flag,
  id,
  oneOf,
  positiveCount,
  positiveRials,
  positiveShare,
  rate,
  rials,
  share,
  smallCount,
  time,
} from './values';

const businessDays = smallCount(0, LIMITS.businessDays);

type MethodWithParts = MarginParts & Pick<MarginMethod, 'method'>;

const PARTS_NEEDED: { [Method in MarginMethod as Method['method']]: (keyof Method)[] } = {
  fixed: ['amount'],
  value: ['rate', 'bracket'],
  bracket: ['rate', 'bracket', 'opening'],
  option: ['rate', 'strikeRate', 'bracket'],
};

/** Another method's parts must be well formed, and are then left out. */
function ofItsMethod(parts: MethodWithParts): ProductDefinition['margin'] {
  const needed = PARTS_NEEDED[parts.method];
  for (const part of needed) insist(part in parts, part, `is missing: the ${parts.method} method needs it`);
  const kept = ['method', ...needed, 'minimum', 'offset', ...(parts.method === 'bracket' ? ['lagDays'] : [])];
  return Object.fromEntries(
    Object.entries(parts).filter(([part]) => kept.includes(part)),
  ) as ProductDefinition['margin'];
}

const MARGIN_PARTS: FieldsFor<MarginParts> = {
  amount: optional(rials),
  rate: optional(rate),
  strikeRate: optional(rate),
  bracket: optional(positiveRials),
  opening: optional(rials),
  lagDays: optional(businessDays),
  minimum: optional(share),
  offset: optional(oneOf('none', 'largerSide')),
};

const margin = refined(
  record<MethodWithParts>({ method: oneOf('fixed', 'value', 'bracket', 'option'), ...MARGIN_PARTS }),
  ofItsMethod,
);

const settlementPrice = record<Partial<SettlementPriceTerms>>({
  method: optional(oneOf('closingWindow', 'lastVolume', 'dayAverage')),
  share: optional(positiveShare),
  theoreticalRate: optional(share),
});

const feeRates = optional(record<Partial<Record<FeeRecipient, Rate>>>(eachOptional(FEE_RECIPIENTS, share)));
const feeAmounts = optional(record<Partial<Record<FeeRecipient, Rials>>>(eachOptional(FEE_RECIPIENTS, rials)));
const fees = record<FeeTerms>({
  trade: feeRates,
  delivery: feeRates,
  perContract: feeAmounts,
  deliveryPerContract: feeAmounts,
});

const limitInParts = record<PositionLimit>({ contracts: count, share: optional(share) });
const limit = field('nested', { oneOf: [count.schema, limitInParts.schema] }, (value): PositionLimit =>
  isRecord(value) ? limitInParts.read(value) : { contracts: count.read(value) },
);
export const positionLimits = record<PositionLimits>(eachOptional(LIMIT_HOLDERS, limit));
const limits = record<LimitTerms>({ ...eachOptional(LIMIT_HOLDERS, limit), stepDown: optional(positionLimits) });

const AMENDABLE_DELIVERY: FieldsFor<NonNullable<TermChanges['delivery']>> = {
  noticeBy: optional(sessionTime),
  allocation: optional(oneOf('time', 'proRata')),
  penalty: optional(rate),
  spotDifference: optional(flag),
  guarantee: optional(rate),
};

const delivery = record<Partial<DeliveryTerms>>({
  settleDay: optional(businessDays),
  settleTime: optional(time),
  ...AMENDABLE_DELIVERY,
});

const option = record<Partial<OptionTerms>>({
  style: optional(oneOf('european', 'american', 'bermudan')),
  exerciseDays: optional(listOf(date, 0, LIMITS.exerciseDays)),
  assignment: optional(oneOf('time', 'proRata', 'random', 'tracking')),
  pricePer: optional(oneOf('unit', 'contract')),
  strikeStep: optional(positiveRials),
  strikesEachSide: optional(smallCount(0, LIMITS.strikesEachSide)),
});

export const PRODUCT: FieldsFor<ProductDefinition> = {
  product: id,
  rulebook: oneOf(...RULEBOOK_IDS),
  asset: id,
  size: positiveCount,
  assetUnits: optional(positiveCount),
  tick: positiveRials,
  band: optional(rate),
  maxOrder: optional(positiveCount),
  sessions,
  margin,
  settlementPrice: optional(settlementPrice),
  fees: optional(fees),
  limits: optional(limits),
  delivery: optional(delivery),
  option: optional(option),
  discoveryMinutes: optional(smallCount(0, LIMITS.minutes)),
  callDeadline: optional(sessionTime),
  compensatory: optional(oneOf('auction', 'continuous', 'none')),
};

export const TERM_CHANGES: FieldsFor<TermChanges> = {
  band: PRODUCT.band,
  maxOrder: PRODUCT.maxOrder,
  sessions: optional(sessions),
  margin: optional(record<MarginParts>(MARGIN_PARTS)),
  settlementPrice: PRODUCT.settlementPrice,
  fees: PRODUCT.fees,
  limits: PRODUCT.limits,
  delivery: optional(record<NonNullable<TermChanges['delivery']>>(AMENDABLE_DELIVERY)),
  discoveryMinutes: PRODUCT.discoveryMinutes,
  callDeadline: PRODUCT.callDeadline,
  compensatory: PRODUCT.compensatory,
};

export function checkProduct(product: ProductDefinition): void {
  checkWithinTheDate('callDeadline', product.callDeadline, product.sessions);
  checkWithinTheDate('delivery.noticeBy', product.delivery?.noticeBy, product.sessions);
}
