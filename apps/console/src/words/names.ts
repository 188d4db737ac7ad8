import type * as Messages from '@payapay/messages';
import type * as Topics from '@payapay/topics';
import type { Phrases } from './phrase';

export const ROLES: Phrases<Messages.Role> = {
  operator: ['Operator', 'راهبر'],
  broker: ['Broker', 'کارگزار'],
  auditor: ['Auditor', 'حسابرس'],
};

export const SIDES: Phrases<Messages.Side | Messages.Direction> = {
  buy: ['Buy', 'خرید'],
  sell: ['Sell', 'فروش'],
  long: ['Long', 'خرید'],
  short: ['Short', 'فروش'],
};

export const STATUSES: Phrases<Messages.Status> = {
  ok: ['In order', 'عادی'],
  atRisk: ['At risk', 'در معرض خطر'],
  marginCall: ['Called', 'دارای اخطاریه'],
};

export const PHASES: Phrases<Messages.Phase | 'halted' | 'expired'> = {
  closed: ['Closed', 'بسته'],
  call: ['Auction', 'حراج'],
  continuous: ['Continuous', 'پیوسته'],
  closing: ['Closing', 'دوره پایانی'],
  compensatory: ['Compensatory', 'بازار جبرانی'],
  halted: ['Halted', 'متوقف'],
  expired: ['Expired', 'سررسیدشده'],
};

export const CLIENT_KINDS: Phrases<Messages.ClientKind> = {
  natural: ['Natural person', 'حقیقی'],
  legal: ['Legal person', 'حقوقی'],
  marketMaker: ['Market maker', 'بازارگردان'],
  fund: ['Fund', 'صندوق'],
};

export const KINDS: Phrases<Messages.TradeKind | Topics.DeliveryLine['kind'] | Messages.Right | 'future'> = {
  auction: ['Auction', 'حراج'],
  continuous: ['Continuous', 'پیوسته'],
  extension: ['Extension', 'تمدید جلسه'],
  compensatory: ['Compensatory', 'جبرانی'],
  bust: ['Voids', 'ابطال'],
  external: ['Another venue', 'بازار دیگر'],
  block: ['Block', 'عمده'],
  portfolio: ['Portfolio auction', 'حراج سبد'],
  tearUp: ['Tear-up', 'فسخ اجباری'],
  delivery: ['Delivery', 'تحویل'],
  exercise: ['Exercise', 'اعمال'],
  offClearing: ['Off clearing', 'خارج از پایاپای'],
  future: ['Future', 'آتی'],
  call: ['Call option', 'اختیار خرید'],
  put: ['Put option', 'اختیار فروش'],
};

export const ORDER_STATUSES: Phrases<Topics.OrderStatus> = {
  open: ['Open', 'فعال'],
  filled: ['Filled', 'انجام‌شده'],
  cancelled: ['Cancelled', 'لغوشده'],
  expired: ['Expired', 'منقضی'],
};

export const GROUNDS: Phrases<Messages.Grounds['cause']> = {
  marginCall: ['Unmet call', 'اخطاریه تأمین‌نشده'],
  frozen: ['Frozen account', 'حساب مسدود'],
  positionLimit: ['Position limit', 'سقف موقعیت باز'],
  emergency: ['Emergency', 'شرایط اضطراری'],
  request: ['Own request', 'درخواست مشتری'],
};

export const PRICE_SOURCES: Phrases<NonNullable<Topics.BulletinLine['source']>> = {
  corrected: ['Corrected', 'اصلاح‌شده'],
  window30: ['Last 30 minutes', '۳۰ دقیقه پایانی'],
  window60: ['Last 60 minutes', '۶۰ دقیقه پایانی'],
  day: ['Whole day', 'کل روز'],
  lastVolume: ['Last volume', 'حجم پایانی'],
  quotes: ['Closing quotes', 'مظنه‌های پایانی'],
  theoretical: ['Theoretical', 'قیمت نظری'],
  carried: ['Carried over', 'قیمت روز قبل'],
  committee: ['Committee', 'کمیته'],
};

export const PARTIES: Phrases<Topics.PaymentLine['party']> = {
  clients: ['Broker’s clients', 'مشتریان کارگزار'],
  brokerFees: ['Broker’s fees', 'کارمزد کارگزار'],
  exchange: ['Exchange', 'بورس'],
  regulator: ['Regulator', 'سازمان بورس'],
  tax: ['Tax', 'مالیات'],
  warehouse: ['Warehouse', 'انبار'],
  collateral: ['Collateral', 'تضامین'],
  fund: ['Contribution to the fund', 'سهم صندوق تضمین'],
  assessment: ['Assessment', 'سرشکن زیان'],
  capital: ['The house’s capital', 'سرمایه اتاق پایاپای'],
};

export const ALERTS: Phrases<Messages.EventFields['AlertRaised']['kind']> = {
  assetMoved: ['Asset moved', 'نوسان دارایی پایه'],
  tradingKnot: ['Trading knot', 'گره معاملاتی'],
  leftUnclosed: ['Left unclosed', 'موقعیت بسته‌نشده'],
  notAdjusted: ['Not adjusted', 'تعدیل‌نشده'],
  collateralCalled: ['Collateral called', 'اخطاریه تضامین'],
  collateralOverdue: ['Collateral call overdue', 'اخطاریه تضامین معوق'],
  pledgeExpiring: ['Pledge expiring', 'انقضای نزدیک وثیقه'],
  approvalRefused: ['Approved, but refused', 'رد درخواست تأییدشده'],
  clockBehind: ['Clock behind the log', 'عقب‌ماندن ساعت از دفتر رویدادها'],
  bankShort: ['Bank short', 'کسری موجودی بانک'],
  exchangeLoss: ['Loss to the exchange', 'زیان بورس'],
  noSuccessor: ['No later contract', 'نبود سررسید بعدی'],
  probing: ['Possible probing', 'احتمال کاوش'],
  sharedAccountId: ['Account id at two brokers', 'شناسه حساب نزد دو کارگزار'],
};

export const SERVICES: Phrases<Messages.Writer | 'reports' | 'risk'> = {
  gateway: ['Gateway', 'درگاه'],
  margin: ['Margin', 'وجه تضمین'],
  matching: ['Matching', 'تطبیق سفارش‌ها'],
  'mark-to-market': ['Mark to market', 'به‌روزرسانی حساب‌ها'],
  delivery: ['Delivery', 'تحویل'],
  'corporate-actions': ['Corporate actions', 'اقدامات شرکتی'],
  reports: ['Reports', 'گزارش‌ها'],
  risk: ['Risk', 'ریسک'],
};
