import type { Phrases } from './phrase';

export const DAY_ENDS = {
  opening: ['Opening balance', 'مانده آغاز روز'],
  correction: ['Price correction', 'اصلاح قیمت'],
  covered: ['Broker’s cover', 'پوشش کارگزار'],
  corrections: [
    'A corrected price is added to the day that it corrects. The next day’s variation pays it, so it is taken off there.',
    'اثر اصلاح قیمت به همان روز افزوده می‌شود. چون با سود و زیان روز بعد پرداخت می‌شود، از آن روز کسر می‌گردد.',
  ],
} satisfies Phrases;

export const DELIVERIES = {
  inCash: ['Settled in cash', 'تسویه نقدی'],
  goods: ['For the goods', 'بهای کالا'],
  differences: ['Price differences', 'مابه‌التفاوت قیمت'],
  penalties: ['Penalties', 'جریمه‌ها'],
  statement: ['Statement', 'صورت تحویل'],
  net: ['Net', 'خالص'],
} satisfies Phrases;

export const REQUIREMENT = {
  title: ['Required margin, contract by contract', 'وجه تضمین لازم، به تفکیک قرارداد'],
  lots: ['Contracts', 'موقعیت‌ها'],
  earlier: ['Carried', 'از روزهای قبل'],
  assigned: ['Assigned, awaiting settlement', 'تخصیص‌یافته، در انتظار تسویه'],
  today: ['Opened today', 'بازشده امروز'],
  each: ['Margin for one', 'وجه تضمین هر قرارداد'],
  margin: ['Margin', 'وجه تضمین'],
  combined: ['Sides count as', 'نحوه جمع دو سمت'],
  sum: ['Their sum', 'جمع دو سمت'],
  larger: ['The larger', 'سمت بزرگ‌تر'],
  minimumShare: ['Minimum’s share', 'نسبت حداقل'],
  none: ['No position needs margin.', 'هیچ موقعیتی وجه تضمین نمی‌خواهد.'],
  lastDayEnd: ['How the day end of {date} worked it out', 'نحوه محاسبه در پایان روز {date}'],
  exposure: ['Exposure and gain, contract by contract', 'وجه تضمین درگیر و سود و زیان، به تفکیک قرارداد'],
  valuedAt: ['Valued at', 'قیمت ارزیابی'],
  guarantee: ['Set aside for delivery', 'وجه تضمین تحویل'],
  balanceNow: ['Balance now', 'مانده کنونی'],
  supposing: ['Supposing', 'با فرض'],
  orderRefused: ['Order {number} would be refused.', 'سفارش {number} رد می‌شود.'],
} satisfies Phrases;
