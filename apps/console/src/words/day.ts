import type { Phrases } from './phrase';

export const DAY_END = {
  done: ['Day end done', 'پایان روز انجام شد'],
  doneOn: [
    'The day end of {date} is done, and its payments are below.',
    'پایان روز {date} انجام شده است و پرداخت‌های آن در پایین آمده است.',
  ],
} satisfies Phrases;

export const PAYMENTS = {
  byBroker: ['Payments by broker', 'دریافت و پرداخت هر کارگزار'],
  ofDay: ['Of the day end of {date}: + receives, − pays', 'پایان روز {date}: مثبت دریافت و منفی پرداخت است'],
  all: ['Every payment', 'همه دریافت‌ها و پرداخت‌ها'],
} satisfies Phrases;

export const NOTICES = {
  notices: ['Notices', 'اعلام‌های آمادگی'],
  show: ['Who has given notice', 'اعلام‌های آمادگی'],
  none: ['Have not given notice', 'اعلام آمادگی نکرده‌اند'],
  given: ['Have given notice', 'اعلام آمادگی کرده‌اند'],
  implied: ['Need give no notice', 'نیازی به اعلام ندارند'],
  named: ['Notice for', 'تعداد اعلام‌شده'],
  whole: ['All held', 'همه موقعیت'],
  counted: ['Counts for', 'تعداد پذیرفته‌شده'],
  nobody: ['Nobody.', 'هیچ حسابی نیست.'],
} satisfies Phrases;
