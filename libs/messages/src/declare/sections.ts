import type { Phrase } from '@payapay/kernel';

/** The headings under which the manual and the console list commands, in their order. */
export const SECTIONS = {
  orders: ['Orders', 'سفارش‌ها'],
  trading: ['Trading and prices', 'معاملات و قیمت‌ها'],
  money: ['Money and assets', 'وجوه و دارایی‌ها'],
  payments: ['Payments', 'پرداخت‌ها'],
  margin: ['Margin', 'وجه تضمین'],
  collateral: ['Collateral and the fund', 'تضامین و صندوق تضمین'],
  default: ['A broker’s default', 'نکول کارگزار'],
  stress: ['Stress tests', 'آزمون بحران'],
  accounts: ['Accounts and brokers', 'حساب‌ها و کارگزاران'],
  listings: ['Listings', 'محصولات و نمادها'],
  delivery: ['Delivery', 'تحویل'],
  corrections: ['Corrections', 'اصلاحات'],
  disputes: ['Disputes', 'اعتراض‌ها'],
  settings: ['Calendar and settings', 'تقویم و تنظیمات'],
  opening: ['Moving in', 'انتقال از سامانه پیشین'],
  emergency: ['Emergency measures', 'تدابیر اضطراری'],
} as const satisfies Record<string, Phrase>;

export type Section = keyof typeof SECTIONS;
