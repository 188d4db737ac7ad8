import type { Phrase } from '@payapay/kernel';
import type { Phrases } from './phrase';

export const MISTAKES = {
  untilWithoutValidity: [
    '“{field}” counts only with the validity “Until a date”. Choose that, or clear the date.',
    '«{field}» تنها با اعتبار «معتبر تا تاریخ» اثر دارد. آن را برگزینید یا تاریخ را پاک کنید.',
  ],
  other: ['“{field}” {problem}.', '«{field}» پذیرفته نیست: {problem}'],
} satisfies Phrases;

/** The API's problems with a field, and what a form says instead. `other` holds the names of other fields. */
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
    from: /^cannot be given /,
    to: [
      '“{field}” does not go with the choice that is made. Clear it.',
      '«{field}» با گزینه انتخاب‌شده نمی‌آید. پاکش کنید.',
    ],
  },
  {
    from: /^is for an asset, not a symbol/,
    to: ['“{field}” is for an asset, and not for a symbol.', '«{field}» برای دارایی پایه است، نه برای نماد.'],
  },
  { from: /^is given twice/, to: ['“{field}” is given twice.', '«{field}» دو بار آمده است.'] },
  {
    from: /^must be above the bid's price/,
    to: ['“{field}” must be above the bid’s price.', '«{field}» باید از قیمت مظنه خرید بیشتر باشد.'],
  },
  {
    from: /^can be spreads only with the option method/,
    to: [
      '“{field}” can be by spreads only with the method for options.',
      '«{field}» تنها با روش اختیار معامله می‌تواند راهبردی باشد.',
    ],
  },
  {
    from: /^must have (?<least>\d+) to (?<most>\d+) items/,
    to: ['“{field}” must have {least} to {most} items.', '«{field}» باید {least} تا {most} مورد داشته باشد.'],
  },
  {
    from: /^must have at most (?<most>\d+) digits/,
    to: ['“{field}” may have at most {most} digits.', '«{field}» باید حداکثر {most} رقم داشته باشد.'],
  },
  {
    from: /^must have at most (?<most>\d+) decimal places/,
    to: ['“{field}” may have at most {most} decimal places.', '«{field}» باید حداکثر {most} رقم اعشار داشته باشد.'],
  },
  {
    from: /^must be a whole number/,
    to: ['“{field}” must be a whole number.', '«{field}» باید عدد صحیح باشد.'],
  },
  { from: /^must be 0 or more/, to: ['“{field}” cannot be negative.', '«{field}» نمی‌تواند منفی باشد.'] },
  { from: /^must be (above 0|at least 1,)/, to: ['“{field}” must be above 0.', '«{field}» باید بیشتر از صفر باشد.'] },
  {
    from: /^must be from -1 to (?<most>\d+), .*a fall/,
    to: [
      '“{field}” must be from −1 to {most}. For a fall of 20%, type -20% or -0.2.',
      '«{field}» باید از منفی یک تا {most} باشد. برای افت بیست درصد، ۲۰٪ را با علامت منفی بنویسید.',
    ],
  },
  {
    from: /^must be from (?<least>\d+) to (?<most>\d+)/,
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
    from: /^must lie in the Jalali years (?<least>\d+) to (?<most>\d+)/,
    to: [
      '“{field}” must lie in the Jalali years {least} to {most}.',
      '«{field}» باید میان سال‌های {least} و {most} شمسی باشد.',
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
    from: /^must be before (?<most>\d\d:\d\d)/,
    to: ['“{field}” must be before {most}.', '«{field}» باید پیش از {most} باشد.'],
  },
  {
    from: /^names \w+ again/,
    to: ['“{field}” has a weekday that another session has.', 'یکی از روزهای «{field}» در جلسه دیگری هم آمده است.'],
  },
  {
    from: /^must be open±N or close±N, with N up to (?<most>\d+)/,
    to: [
      '“{field}” must be a time of day, or up to {most} minutes from the open or the close, as in open+60.',
      '«{field}» باید یک ساعت باشد، یا تا {most} دقیقه فاصله از گشایش یا پایان جلسه، مانند نمونه درون کادر.',
    ],
  },
  {
    from: /^must fall on the session's date/,
    to: ['“{field}” must fall on the date of its session.', '«{field}» باید در همان روزِ جلسه بیفتد.'],
  },
  {
    from: /^must hold no control/,
    to: [
      '“{field}” holds a character that cannot be shown. Type it again.',
      '«{field}» نویسه‌ای نادیدنی دارد. دوباره بنویسیدش.',
    ],
  },
  {
    from: /^must be a person's 10 digits/,
    to: [
      '“{field}” must be a person’s 10 digits or a company’s 11, with any leading zeros.',
      '«{field}» باید ۱۰ رقم کد ملی یا ۱۱ رقم شناسه ملی باشد، با صفرهای آغازین.',
    ],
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
