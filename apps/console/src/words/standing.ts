import type { Schemas } from '@payapay/client';
import type { Phrases } from './phrase';

export const STANDINGS: Phrases<Schemas['Standing']> = {
  called: ['Called', 'دارای اخطاریه'],
  inDebt: ['In debt', 'بدهکار'],
  belowMinimum: ['Below the minimum', 'زیر حداقل وجه تضمین'],
  atRisk: ['At risk', 'در معرض خطر'],
  ok: ['In order', 'عادی'],
};

export const STANDING = {
  now: ['Standing now', 'وضعیت کنونی'],
  then: ['Standing then', 'وضعیت در آن زمان'],
  thatDay: ['Status that day', 'وضعیت آن روز'],
  atDayEnd: ['At the day end of {date}: {status}', 'در پایان روز {date}: {status}'],
  paid: ['Paid', 'پرداخت‌شده'],
  remaining: ['Remains', 'باقی‌مانده'],
  remainingCall: ['Call still to pay', 'باقی‌مانده اخطاریه'],
  dayEndCall: ['A margin call is open.', 'اخطاریه افزایش وجه تضمین باز است.'],
  intradayCall: ['An intraday call is open.', 'اخطاریه حین روز باز است.'],
  owes: [
    'It owes its broker {debt}, for a deficit that the broker covered.',
    'این حساب بابت کسری‌ای که کارگزار پوشش داده است {debt} به او بدهکار است.',
  ],
  belowMinimum: [
    'Its usable funds are below the minimum. It has no call yet.',
    'وجه قابل استفاده از حداقل وجه تضمین کمتر است. هنوز اخطاریه‌ای صادر نشده است.',
  ],
  byLiveFunds: [
    'By usable funds at the last trade prices, today’s positions included',
    'بر پایه وجه قابل استفاده با آخرین قیمت‌ها، با احتساب موقعیت‌های امروز',
  ],
  byClientsFunds: [
    'By their clients’ balances at the last trade prices, and their cash collateral',
    'بر پایه مانده مشتریان با آخرین قیمت‌ها و تضامین نقدی کارگزار',
  ],
  clients: ['Clients’ balances', 'مانده مشتریان'],
  noRisk: ['No account has margin to keep.', 'هیچ حسابی وجه تضمین لازم ندارد.'],
} satisfies Phrases;

export const OBLIGATIONS = {
  title: ['Exercises that await settlement', 'اعمال‌های در انتظار تسویه'],
  about: ['What the account must have by each deadline', 'آنچه حساب باید تا هر مهلت فراهم کند'],
  performs: ['Has the means for', 'قابل ایفا'],
  funds: ['Funds needed', 'وجه لازم'],
  units: ['Units needed', 'مقدار دارایی لازم'],
} satisfies Phrases;
