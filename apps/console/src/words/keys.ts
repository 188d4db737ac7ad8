import type { Phrases } from './phrase';

export const KEYS = {
  power: ['May act as', 'اختیارات'],
  onlyFor: ['Only for', 'تنها برای'],
  someAccounts: ['{count} accounts', '{count} حساب'],
  yours: ['(this one)', '(همین کلید)'],
  issuedBy: ['issued by {name}', 'صادرکننده: {name}'],
  issuedAt: ['Issued', 'زمان صدور'],
  valid: ['Valid', 'معتبر'],
  revoked: ['Revoked', 'باطل‌شده'],
  expired: ['Expired', 'منقضی'],
  revoke: ['Revoke', 'ابطال'],
  none: ['No key has been issued.', 'کلیدی صادر نشده است.'],
  shownOnce: [
    'Copy this key now. It is shown only once, and the market keeps only its hash.',
    'این کلید را همین حالا بردارید. تنها یک بار نمایش داده می‌شود و بازار فقط هش آن را نگه می‌دارد.',
  ],
  copy: ['Copy', 'کپی'],
  copied: ['Copied', 'کپی شد'],
  secretLost: [
    'Its secret was never stored, and went with the page that made it. Revoke this key, and issue another.',
    'رمز این کلید جایی ذخیره نشده و با بسته‌شدن صفحه از دست رفته است. آن را باطل کنید و کلید دیگری صادر کنید.',
  ],
} satisfies Phrases;
