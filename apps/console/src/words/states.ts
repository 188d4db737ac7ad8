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

export const STATES = {
  noMore: ['The list ends before this page.', 'فهرست پیش از این صفحه به پایان می‌رسد.'],
} satisfies Phrases;
