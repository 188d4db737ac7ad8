import type { CorrectionKind, Side, Status, TradeKind } from '@payapay/messages';
import type { DeliveryLine, PostingLine } from '@payapay/topics';

export const LANGUAGES = ['fa', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];

export type Phrase = readonly [en: string, fa: string];
type Phrases<Key extends string> = Record<Key, Phrase>;

export const WORDS = {
  title: ['Account statement', 'صورت‌حساب مشتری'],
  units: [
    'Amounts are in rials. Dates are Jalali, and times are Tehran’s.',
    'مبالغ به ریال، تاریخ‌ها هجری شمسی و ساعت‌ها به وقت تهران است.',
  ],
  account: ['Account', 'حساب'],
  client: ['Client', 'کد مشتری'],
  broker: ['Broker', 'کد کارگزار'],
  brokerName: ['Broker’s name', 'نام کارگزار'],
  from: ['From', 'از تاریخ'],
  to: ['To', 'تا تاریخ'],

  summary: ['Summary', 'خلاصه گردش حساب'],
  item: ['Description', 'شرح'],
  amount: ['Amount (rials)', 'مبلغ (ریال)'],
  opening: ['Opening balance', 'مانده ابتدای دوره'],
  elsewhere: ['Net change while with another broker', 'خالص گردش نزد کارگزار دیگر'],
  closing: ['Closing balance', 'مانده پایان دوره'],

  postings: ['Movements', 'ریز گردش حساب'],
  notListed: [
    'Movements while the account was with another broker are not listed.',
    'گردش حساب در مدتی که نزد کارگزار دیگری بوده، نیامده است.',
  ],
  date: ['Date', 'تاریخ'],
  time: ['Time', 'ساعت'],
  symbol: ['Symbol', 'نماد'],
  reference: ['Reference', 'شماره پیگیری'],
  debit: ['Debit', 'بدهکار'],
  credit: ['Credit', 'بستانکار'],
  balance: ['Balance', 'مانده'],

  trades: ['Trades', 'معاملات'],
  trade: ['Trade', 'شماره معامله'],
  side: ['Side', 'سمت'],
  quantity: ['Contracts', 'تعداد'],
  price: ['Price', 'قیمت'],
  value: ['Value', 'ارزش'],
  fees: ['Fees', 'کارمزد'],
  kind: ['Kind', 'نوع'],
  moreTrades: [
    'Only the period’s first trades are listed; ask for a shorter period to see the rest. The movements are complete.',
    'تنها نخستین معاملات دوره آمده است؛ برای دیدن بقیه، دوره کوتاه‌تری انتخاب کنید. گردش حساب کامل است.',
  ],

  deliveries: ['Deliveries and exercises', 'تحویل و اعمال'],
  delivered: ['Delivered', 'تحویل‌شده'],
  defaulted: ['Defaulted', 'نکول'],
  cash: ['Cash', 'مبلغ'],
  asset: ['Asset', 'دارایی'],
  assetUnits: ['Units', 'مقدار'],

  standing: ['Margin at the last day end', 'وضعیت وجه تضمین در آخرین پایان روز'],
  required: ['Margin required', 'وجه تضمین لازم'],
  minimum: ['Minimum margin', 'حداقل وجه تضمین'],
  status: ['Status', 'وضعیت'],
  call: ['Margin call', 'مبلغ اخطاریه'],
  deadline: ['Deadline', 'مهلت'],
  corrected: [
    'These figures were corrected after the day end, and are the ones in force. A price’s difference is posted when it is corrected.',
    'این ارقام پس از پایان روز اصلاح شده و معتبر است. مابه‌التفاوت قیمت در زمان اصلاح آن ثبت می‌شود.',
  ],
  replaced: ['Replaced figures, which no longer hold', 'ارقام پیشین که دیگر معتبر نیست'],
  replacedAt: ['Replaced at', 'زمان اصلاح'],
  debt: ['Debt to the broker', 'بدهی به کارگزار'],
  positions: ['Open positions at that day end', 'موقعیت‌های باز در پایان همان روز'],
  obligations: ['Exercises that await their deadline', 'اعمال‌های در انتظار تسویه'],
  fundsNeeded: ['Funds needed', 'وجه لازم'],
  unitsNeeded: ['Units needed', 'مقدار دارایی لازم'],
  holdings: ['Holdings at that day end', 'موجودی دارایی در پایان همان روز'],
  seal: ['Seal of that day', 'مُهر همان روز'],
} as const satisfies Phrases<string>;

export const PURPOSES: Phrases<PostingLine['purpose']> = {
  deposit: ['Deposit', 'واریز'],
  withdrawal: ['Withdrawal', 'برداشت'],
  variation: ['Daily gain or loss', 'سود و زیان روزانه'],
  premium: ['Option premium', 'بهای اختیار معامله'],
  fees: ['Fees', 'کارمزد'],
  delivery: ['Delivery or exercise', 'تسویه تحویل یا اعمال'],
  covered: ['Deficit covered by the broker, or repaid', 'پوشش کسری توسط کارگزار یا بازپرداخت آن'],
};

export const CORRECTIONS: Phrases<CorrectionKind> = {
  reversal: ['Entry reversed', 'برگشت سند'],
  adjustment: ['Adjustment', 'اصلاح مانده'],
  transfer: ['Cash moved with positions', 'انتقال وجه همراه موقعیت‌ها'],
  opening: ['Brought from the previous system', 'انتقال از سامانه پیشین'],
  failedPayment: ['Payment failed, and given back', 'برگشت پرداخت ناموفق'],
  priceDifference: ['Settlement price corrected', 'مابه‌التفاوت اصلاح قیمت تسویه'],
};

export const FEES: Phrases<NonNullable<PostingLine['recipient']>> = {
  broker: ['Broker’s fee', 'کارمزد کارگزار'],
  exchange: ['Exchange’s fee', 'کارمزد بورس'],
  regulator: ['Regulator’s fee', 'حق نظارت سازمان'],
  tax: ['Tax and statutory deductions', 'مالیات و کسورات قانونی'],
  warehouse: ['Storage', 'هزینه انبارداری'],
};

export const SIDES: Phrases<Side | DeliveryLine['side']> = {
  buy: ['Buy', 'خرید'],
  sell: ['Sell', 'فروش'],
  long: ['Long', 'خرید'],
  short: ['Short', 'فروش'],
};

export const KINDS: Phrases<TradeKind | DeliveryLine['kind']> = {
  auction: ['Auction', 'حراج تک‌قیمتی'],
  continuous: ['Continuous', 'پیوسته'],
  extension: ['Extension', 'تمدید جلسه'],
  compensatory: ['Compensatory', 'بازار جبرانی'],
  bust: ['Voids', 'ابطال'],
  external: ['Another venue', 'بازار دیگر'],
  block: ['Block', 'عمده'],
  portfolio: ['Portfolio auction', 'حراج سبد'],
  tearUp: ['Tear-up', 'فسخ اجباری'],
  delivery: ['Delivery', 'تحویل'],
  exercise: ['Exercise', 'اعمال'],
  offClearing: ['Off clearing', 'خارج از پایاپای'],
};

export const STATUSES: Phrases<Status> = {
  ok: ['In order', 'عادی'],
  atRisk: ['At risk', 'در معرض خطر'],
  marginCall: ['Called', 'دارای اخطاریه'],
};

export const say = ([en, fa]: Phrase, language: Language): string => (language === 'fa' ? fa : en);
