import {
  date,
  flag,
  insist,
  list,
  object,
  oneOf,
  optional,
  orZero,
  product,
  rate,
  rials,
  type ValueOf,
} from '@payapay/schema';
import { commandOf, eventOf } from '../declare';
import { checkHours, hours, positionLimits, side } from '../terms';

const [command, event] = [commandOf('gateway'), eventOf('gateway')];

/** The emergency measures that last until they are lifted (M12), by the command that imposes each. */
export const LASTING_MEASURES = [
  'ChangeHours',
  'BarOpening',
  'PrioritiseCalled',
  'OpenCompensatory',
  'CapCompensatory',
  'LimitWithdrawals',
  'WidenBand',
  'LowerLimits',
] as const;
const lastingMeasure = oneOf(...LASTING_MEASURES);
export type LastingMeasure = ValueOf<typeof lastingMeasure>;

/** What holds for a product until it is lifted. */
export const measures = object({
  barredSides: optional(list(side)),
  calledFirst: optional(flag),
  compensatoryOpen: optional(flag),
  compensatoryCap: optional(rate),
  widening: optional(rate, 'Added to the band.'),
  limits: optional(positionLimits),
});
export type Measures = ValueOf<typeof measures>;

/** The lasting emergency measures (M12; NRG 59(b)), in the article's order. Margin carries out the other two at once. */
export const MEASURES = {
  ChangeHours: command({
    label: ['Change trading hours', 'تغییر ساعات معاملات'],
    about: "Emergency (M12): Changes a product's trading hours.",
    section: 'emergency',
    rank: 39,
    fields: { product, ...hours.properties },
    check: checkHours,
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  BarOpening: command({
    label: ['Bar opening orders', 'منع اتخاذ موقعیت جدید'],
    about: 'Emergency (M12): Bars opening orders, on one side or both.',
    section: 'emergency',
    rank: 40,
    fields: { product, side: optional(side) },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  PrioritiseCalled: command({
    label: ['Put called accounts first', 'اولویت حساب‌های دارای اخطاریه'],
    about: 'Emergency (M12): Puts the orders of called accounts first.',
    section: 'emergency',
    rank: 41,
    fields: { product },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  OpenCompensatory: command({
    label: ['Open the compensatory market', 'گشودن بازار جبرانی برای همه'],
    about: 'Emergency (M12): Opens the compensatory market to accounts without a call.',
    section: 'emergency',
    rank: 42,
    fields: { product },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  CapCompensatory: command({
    label: ['Cap the compensatory band', 'تحدید دامنه بازار جبرانی'],
    about: 'Emergency (M12): Caps the band of every compensatory round.',
    section: 'emergency',
    rank: 43,
    fields: { product, band: rate },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  LimitWithdrawals: command({
    label: ['Limit withdrawals', 'محدود کردن برداشت'],
    about: 'Emergency (M12): Caps what one account may withdraw between two day ends.',
    section: 'emergency',
    rank: 44,
    fields: { amount: orZero(rials) },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  WidenBand: command({
    label: ['Widen the band', 'افزایش دامنه نوسان'],
    about: 'Emergency (M12): Adds to the band in force.',
    section: 'emergency',
    rank: 45,
    fields: { product, band: rate },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  LowerLimits: command({
    label: ['Lower position limits', 'کاهش سقف موقعیت‌های باز'],
    about: 'Emergency (M12): Lowers position limits.',
    section: 'emergency',
    rank: 47,
    fields: { product, limits: positionLimits },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  LiftMeasure: command({
    label: ['Lift a measure', 'لغو تدبیر اضطراری'],
    about: 'Emergency (M12): Lifts a lasting measure.',
    section: 'emergency',
    rank: 49,
    fields: { measure: lastingMeasure, product: optional(product) },
    check({ measure, product }) {
      if (measure === 'LimitWithdrawals') insist(product === undefined, 'product', `cannot be given for ${measure}`);
      else insist(product !== undefined, 'product', `is missing: ${measure} holds for one product`);
    },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),

  MeasuresSet: event({
    label: ['Measures set', 'تدابیر اضطراری تعیین شد'],
    about: 'An emergency measure is imposed or lifted (M12). `measures` are all that hold for the product from now on.',
    fields: { product, measure: lastingMeasure, lifted: flag, measures },
    answeredBy: ['matching'],
    topics: ['market-data'],
  }),
  HoursChanged: event({
    label: ['Hours changed', 'ساعات معاملات تغییر کرد'],
    about: "A product's trading hours change in an emergency (M12).",
    fields: { product, from: date, hours: optional(hours, "Without them, the product's own sessions hold again.") },
    answeredBy: ['matching'],
    topics: ['market-data'],
  }),
  WithdrawalsLimited: event({
    label: ['Withdrawals limited', 'برداشت محدود شد'],
    about: 'The most that one account may withdraw between two day ends (M12).',
    fields: { amount: optional(rials, 'Without one, the limit is lifted.') },
    answeredBy: [],
    topics: ['market-data'],
    postings: 'none',
  }),
};
