import type { Phrase } from '@payapay/kernel';
import type { Phrases } from './phrase';

export const MISTAKES = {
  untilWithoutValidity: [
    '“{field}” counts only with the validity “Until a date”. Choose that, or clear the date.',
    '«{field}» تنها با اعتبار «معتبر تا تاریخ» اثر دارد. آن را برگزینید یا تاریخ را پاک کنید.',
  ],
  other: ['“{field}” {problem}.', '«{field}» پذیرفته نیست: {problem}'],
} satisfies Phrases;

/** The API's commonest problems with a field, and what a form says instead. `other` holds the names of other fields. */
export const PROBLEMS: { from: RegExp; to: Phrase }[] = [
  {
    from: /^is missing: give at least one of /,
    to: [
      'Nothing would change. Fill in at least one setting.',
      'چیزی تغییر نمی‌کند. دست‌کم یکی از تنظیمات را وارد کنید.',
    ],
  },
  {
    from: /^is missing: name a symbol or an asset/,
    to: [
      'Name a symbol or an asset, or choose “The whole market”.',
      'یک نماد یا دارایی پایه وارد کنید، یا «کل بازار» را برگزینید.',
    ],
  },
  {
    from: /^is missing: give it, or closePrice/,
    to: [
      'Fill in “{field}”, or both prices of a capital increase.',
      '«{field}» یا هر دو قیمتِ افزایش سرمایه را وارد کنید.',
    ],
  },
  { from: /^(is missing|must not be blank)/, to: ['Fill in “{field}”.', '«{field}» را وارد کنید.'] },
  {
    from: /^cannot be given with an? (?<other>\w+)/,
    to: ['Give “{field}” or “{other}”, and not both.', 'تنها یکی از «{field}» و «{other}» را وارد کنید.'],
  },
  {
    from: /^must be a whole number/,
    to: ['“{field}” must be a whole number.', '«{field}» باید عدد صحیح باشد.'],
  },
  { from: /^must be 0 or more/, to: ['“{field}” cannot be negative.', '«{field}» نمی‌تواند منفی باشد.'] },
  { from: /^must be (above 0|at least 1,)/, to: ['“{field}” must be above 0.', '«{field}» باید بیشتر از صفر باشد.'] },
  {
    from: /^must be from (?<least>-?\d+) to (?<most>\d+)/,
    to: ['“{field}” must be from {least} to {most}.', '«{field}» باید از {least} تا {most} باشد.'],
  },
  {
    from: /^must be at most (?<most>\d+)/,
    to: [
      '“{field}” must be at most {most}. For 5%, type 5% or 0.05.',
      '«{field}» باید حداکثر {most} باشد. برای پنج درصد، ۵٪ یا ۰٫۰۵ بنویسید.',
    ],
  },
  {
    from: /^must be a decimal/,
    to: ['“{field}” must be a rate, such as 5% or 0.05.', '«{field}» باید نرخی مانند ۵٪ یا ۰٫۰۵ باشد.'],
  },
  {
    from: /^must be a Jalali date/,
    to: ['“{field}” must be a Jalali date, such as 1402/01/20.', '«{field}» باید تاریخی شمسی مانند ۱۴۰۲/۰۱/۲۰ باشد.'],
  },
  {
    from: /^must be a date that exists/,
    to: ['“{field}” is not a day of the calendar.', 'تاریخِ «{field}» در تقویم نیست.'],
  },
  {
    from: /^must (be a time of day|have a time from)/,
    to: ['“{field}” needs a time of day, such as 10:05.', '«{field}» باید ساعتی مانند ۱۰:۰۵ داشته باشد.'],
  },
  {
    from: /^must be a time such as/,
    to: [
      '“{field}” must be a date and a time, such as 1402/01/20 10:05.',
      '«{field}» باید تاریخ و ساعتی مانند ۱۴۰۲/۰۱/۲۰ ۱۰:۰۵ باشد.',
    ],
  },
  {
    from: /^must not be before (?<other>\w+)/,
    to: ['“{field}” must not be before “{other}”.', '«{field}» نباید پیش از «{other}» باشد.'],
  },
  {
    from: /^must be after (?<other>[a-z]\w+)/,
    to: ['“{field}” must be after “{other}”.', '«{field}» باید پس از «{other}» باشد.'],
  },
  {
    from: /^must have at most (?<most>\d+) characters/,
    to: ['“{field}” may have at most {most} characters.', '«{field}» باید حداکثر {most} نویسه داشته باشد.'],
  },
  {
    from: /^must be IR and 24 digits/,
    to: ['“{field}” must be IR and 24 digits.', '«{field}» باید IR و ۲۴ رقم باشد.'],
  },
  {
    from: /^does not fit its check digit/,
    to: ['A digit of “{field}” is wrong.', 'یکی از رقم‌های «{field}» نادرست است.'],
  },
];
