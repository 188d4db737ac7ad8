import type { Operation } from '@payapay/audit';
import type { Phrases } from './phrase';

export const EXPLAIN = {
  title: ['How this figure came about', 'نحوه محاسبه این رقم'],
  slip: [
    'A figure here does not follow from its parts. Run payapay audit recompute.',
    'یکی از این ارقام با اجزایش نمی‌خواند. فرمان payapay audit recompute را اجرا کنید.',
  ],
  replaced: [
    'That replaces the figure that was sealed, which no longer holds:',
    'رقم بالا جایگزین این رقم مُهرشده است که دیگر اعتبار ندارد:',
  ],
  notInLog: [
    'That day end has no such figure for this key to see.',
    'در آن پایان روز چنین رقمی برای این کلید وجود ندارد.',
  ],
  further: ['Go on to its own working', 'ادامه به نحوه محاسبه آن'],
  entry: ['entry {entry}', 'ثبت {entry}'],
  by: ['sent by {name}', 'فرستنده {name}'],
  approvedBy: ['approved by {name}', 'تأییدکننده {name}'],
} satisfies Phrases;

/** The texts whose articles a rule cites. */
export const TEXTS: Phrases = {
  IME: ['IME', 'آتی بورس کالا'],
  COMP: ['COMP', 'بازار جبرانی'],
  GOLD: ['GOLD', 'اطلاعیه آتی شمش طلا'],
  NRG: ['NRG', 'آتی بورس انرژی'],
  TSE: ['TSE', 'آتی بورس تهران'],
  AHROM: ['AHROM', 'اطلاعیه آتی اهرم'],
  OPT: ['OPT', 'اختیار معامله بورس کالا'],
};

export const OPERATIONS: Phrases<Exclude<Operation, 'given' | 'above'>> = {
  sum: ['sum', 'جمع'],
  difference: ['the first less the second', 'اولی منهای دومی'],
  product: ['product', 'حاصل‌ضرب'],
  negative: ['with the sign turned', 'با علامت مخالف'],
  larger: ['the larger', 'بزرگ‌ترین'],
  smaller: ['the smaller', 'کوچک‌ترین'],
  nearest: ['rounded to the nearest', 'گردشده به نزدیک‌ترین'],
  nearestHalfDown: ['rounded to the nearest, a half down', 'گردشده به نزدیک‌ترین، نیم به پایین'],
  down: ['rounded down', 'گردشده به پایین'],
  up: ['rounded up', 'گردشده به بالا'],
  ifBelow: ['due only if the first is below the second', 'تنها اگر اولی کمتر از دومی باشد'],
  grown: ['grown at a continuous rate', 'با رشد پیوسته'],
};
