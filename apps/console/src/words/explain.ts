import type { Operation } from '@payapay/audit';
import type { Phrases } from './phrase';

export const EXPLAIN = {
  title: ['How this figure came about', 'نحوه محاسبه این رقم'],
  slip: [
    'A figure here does not follow from its parts. Run payapay audit recompute.',
    'یکی از این ارقام با اجزایش نمی‌خواند. فرمان payapay audit recompute را اجرا کنید.',
  ],
  entry: ['entry {entry}', 'ثبت {entry}'],
  by: ['sent by {name}', 'فرستنده {name}'],
  approvedBy: ['approved by {name}', 'تأییدکننده {name}'],
} satisfies Phrases;

export const OPERATIONS: Phrases<Exclude<Operation, 'given'>> = {
  above: ['as worked out above', 'چنان‌که بالاتر محاسبه شد'],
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
