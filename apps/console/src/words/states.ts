import type { Phrases } from './phrase';

export const BASIS = {
  standsOn: [
    'Worked out on the market as it stood on {date} at {time}, entry {entry}.',
    'بر پایه وضعیت بازار در {date} ساعت {time}، ثبت شماره {entry}.',
  ],
  renewed: ['It follows the market.', 'همراه با بازار به‌روز می‌شود.'],
  outdated: ['Out of date', 'به‌روز نیست'],
  movedOn: ['The market has moved on since.', 'بازار از آن زمان تغییر کرده است.'],
  again: ['Work it out again', 'محاسبه دوباره'],
  working: ['Working…', 'در حال محاسبه…'],
} satisfies Phrases;

export const SEARCH = {
  noAccount: ['There is no account {account}.', 'حسابی با شناسه {account} وجود ندارد.'],
  similar: ['These are like it:', 'شناسه‌های مشابه:'],
  quiet: [
    'The account exists, and has no such event in this period.',
    'این حساب وجود دارد، اما در این بازه چنین رویدادی ندارد.',
  ],
  notYetOpened: ['The account had not been opened by then.', 'این حساب تا آن زمان باز نشده بود.'],
  badTime: [
    'Write a date as 1402/01/20, and a time as 1402/01/20 10:05.',
    'تاریخ را مانند ۱۴۰۲/۰۱/۲۰ و زمان را مانند ۱۴۰۲/۰۱/۲۰ ۱۰:۰۵ بنویسید.',
  ],
} satisfies Phrases;

export const STATES = {
  damaged: [
    'The log is damaged, and waiting will not mend it. Keep a copy of it, and tell the operator.',
    'دفتر رویدادها آسیب دیده است و با صبر کردن درست نمی‌شود. از آن رونوشت بگیرید و به راهبر خبر دهید.',
  ],
  fault: [
    'The market has a fault, and could not answer. Tell the operator.',
    'بازار دچار خطا شده و نتوانست پاسخ دهد. به راهبر خبر دهید.',
  ],
  tooLarge: ['That is too much for one request. Ask for less.', 'این برای یک درخواست زیاد است. کمتر بخواهید.'],
  detail: ['Technical detail', 'جزئیات فنی، به انگلیسی'],
  noMore: ['The list ends before this page.', 'فهرست پیش از این صفحه به پایان می‌رسد.'],
} satisfies Phrases;
