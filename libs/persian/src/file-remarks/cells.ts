import { sentence } from '@payapay/messages';

const UNITS = { rials: [' of rials', ' به ریال'] } as const;

/** What is wrong with one value, as it follows a row and a column. */
export const OF_CELLS = [
  sentence('is empty', 'خالی است'),
  sentence('is missing', 'داده نشده است'),
  sentence('must be a whole number, not {text}', 'باید عدد صحیح باشد، نه {text}'),
  sentence('must be a whole number{unit}, not {text}', 'باید عدد صحیح{unit} باشد، نه {text}', { unit: UNITS }),
  sentence('must be 0 or more, not {text}', 'باید صفر یا بیشتر باشد، نه {text}'),
  sentence('must be one of {choices}, not {text}', 'باید یکی از {choices} باشد، نه {text}'),
  sentence('holds {text}, which stands for no value', 'مقدار {text} به معنای خالی است'),
  sentence('holds the spreadsheet error {text}', 'خطای صفحه‌گسترده {text} دارد'),
  sentence(
    'holds {text}, whose point may mark thousands or decimals; write it without one',
    'نقطه در {text} ممکن است جداکننده هزارگان یا ممیز باشد؛ بی‌نقطه بنویسید',
  ),
  sentence(
    "holds {text}, a spreadsheet's rounding of a long number; format the column as text and enter every digit",
    'مقدار {text} گردشده یک عدد بلند است؛ ستون را متنی کنید و همه رقم‌ها را بنویسید',
  ),
  sentence(
    'holds {text} in tomans; give rials, or add --unit toman to convert it',
    'مقدار {text} به تومان است؛ به ریال بنویسید یا واحد را تومان بگذارید',
  ),
  sentence(
    'holds {text} in {currency}; only rials and tomans are read',
    'مقدار {text} به {currency} است؛ تنها ریال و تومان خوانده می‌شود',
  ),
  sentence(
    'holds {text}, whose letters were lost in saving; save the original as UTF-8 or xlsx',
    'حروف {text} هنگام ذخیره از میان رفته است؛ اصل فایل را با یونیکد یا قالب اکسل ذخیره کنید',
  ),
  sentence(
    'holds {text}, which may start with the day or the month; add --dates dmy or --dates mdy',
    'معلوم نیست {text} با روز آغاز می‌شود یا با ماه؛ ترتیب تاریخ را تعیین کنید',
  ),
  sentence(
    'must be a date such as 1403/02/05 or 2024-04-24, not {text}',
    'باید تاریخی مانند ۱۴۰۳/۰۲/۰۵ باشد، نه {text}',
  ),
  sentence(
    'must be a date that exists, not {text}: a year has 12 months',
    'تاریخ {text} وجود ندارد؛ سال دوازده ماه دارد',
  ),
  sentence(
    'must be a date that exists, not {text}: month {month} of {year} has {days} days',
    'تاریخ {text} وجود ندارد؛ ماه {month} سال {year} تنها {days} روز دارد',
  ),
  sentence('must be a date without a time, not {text}', 'باید تاریخ بدون ساعت باشد، نه {text}'),
  sentence(
    'must be a time of day such as 10:30, with or without its date, not {text}',
    'باید ساعتی مانند ۱۰:۳۰ باشد، با تاریخ یا بی آن، نه {text}',
  ),
  sentence(
    'must be a date that exists, not {text}: the Gregorian calendar has no such day',
    'تاریخ {text} در تقویم میلادی وجود ندارد',
  ),
  sentence('must be a Jalali date such as 1402/01/20, not {text}', 'باید تاریخی شمسی مانند ۱۴۰۲/۰۱/۲۰ باشد، نه {text}'),
  sentence(
    'must lie in the Jalali years {first} to {last}, not {text}',
    'باید میان سال‌های {first} و {last} شمسی باشد، نه {text}',
  ),
  sentence(
    'must be a date and a time, such as 1403/02/05 10:30, not {text}',
    'باید تاریخ و ساعتی مانند ۱۴۰۳/۰۲/۰۵ ۱۰:۳۰ باشد، نه {text}',
  ),
  sentence(
    'must be a date and a time, such as 1403/02/05 10:30, not a time alone',
    'باید تاریخ و ساعتی مانند ۱۴۰۳/۰۲/۰۵ ۱۰:۳۰ باشد، نه ساعت تنها',
  ),
  sentence(
    'must lie in the Jalali years {first} to {last}, or be ISO 8601 with an offset such as +03:30, not {text}',
    'باید میان سال‌های {first} و {last} شمسی باشد، یا میلادی با اختلاف ساعت، نه {text}',
  ),
  sentence(
    'must be a time such as 1402/01/20 10:05:00, or ISO 8601 with an offset, not {text}',
    'باید زمانی مانند ۱۴۰۲/۰۱/۲۰ ۱۰:۰۵:۰۰ باشد، یا میلادی با اختلاف ساعت، نه {text}',
  ),
  sentence('must be a time of day such as 10:05, not {text}', 'باید ساعتی مانند ۱۰:۰۵ باشد، نه {text}'),
  sentence(
    'must have a time from 00:00 to 23:59:59, not {text}',
    'باید ساعتی از ۰۰:۰۰ تا ۲۳:۵۹:۵۹ داشته باشد، نه {text}',
  ),
  sentence(
    'holds {text}, a Jalali date that the spreadsheet took for a Gregorian one; format the column as text and enter the dates again',
    'مقدار {text} تاریخی شمسی است که صفحه‌گسترده میلادی خوانده است؛ ستون را متنی کنید و تاریخ‌ها را دوباره بنویسید',
  ),
  sentence(
    "holds {text}, a spreadsheet's count of days; format the column as dates",
    'مقدار {text} شمار روزها در صفحه‌گسترده است؛ قالب ستون را تاریخ بگذارید',
  ),
  sentence('holds {text}, but is formatted as a date', 'مقدار {text} دارد، اما قالبش تاریخ است'),
  sentence(
    'holds {text} as a number, of which a spreadsheet keeps only {most} digits; type it again as text',
    'مقدار {text} عددی ذخیره شده و صفحه‌گسترده تنها {most} رقم را نگه می‌دارد؛ آن را دوباره متنی بنویسید',
  ),
  sentence(
    'holds {text}, though its column is in thousands or more; give it in one unit',
    'مقدار {text} واحد دارد، با آنکه ستونش به هزار یا بیشتر است؛ یک واحد به کار ببرید',
  ),
  sentence(
    'is in the zone {text}; write one such as UTC+2 or Europe/London',
    'منطقه زمانی {text} شناخته نشد؛ مانند UTC+2 یا Europe/London بنویسید',
  ),
  sentence('must be a whole number in digits alone, not {text}', 'باید عدد صحیح و تنها با رقم باشد، نه {text}'),
  sentence('must have at most {most} digits, not {text}', 'باید حداکثر {most} رقم داشته باشد، نه {text}'),
  sentence('must have at most {most} decimal places, not {text}', 'باید حداکثر {most} رقم اعشار داشته باشد، نه {text}'),
  sentence('must have at most {most} characters, not {count}', 'باید حداکثر {most} نویسه داشته باشد، نه {count}'),
  sentence('must be a decimal such as "0.05", not {text}', 'باید عددی اعشاری مانند ۰٫۰۵ باشد، نه {text}'),
  sentence('must be at least {least}, not {text}', 'باید دست‌کم {least} باشد، نه {text}'),
  sentence('must be from {least} to {most}, not {text}', 'باید از {least} تا {most} باشد، نه {text}'),
  sentence(
    'must be at most {most}, not {text} (5% is "0.05")',
    'باید حداکثر {most} باشد، نه {text} (پنج درصد ۰٫۰۵ است)',
  ),
  sentence(
    'must be from -1 to {most}, not {text} (a fall of 20% is "-0.2")',
    'باید از منفی یک تا {most} باشد، نه {text} (افت بیست درصد منفی ۰٫۲ است)',
  ),
  sentence('must be above 0', 'باید بیشتر از صفر باشد'),
  sentence('must not be blank', 'نباید خالی باشد'),
  sentence('must hold no control character, as {text} does', 'نباید مانند {text} نویسه کنترلی داشته باشد'),
  sentence(
    'must hold no control or broken character, as {text} does',
    'نباید مانند {text} نویسه کنترلی یا خراب داشته باشد',
  ),
  sentence('must be IR and 24 digits', 'باید IR و ۲۴ رقم باشد'),
  sentence(
    "must be a person's 10 digits or a company's 11, with any leading zeros",
    'باید ۱۰ رقم کد ملی یا ۱۱ رقم شناسه ملی باشد، با صفرهای آغازین',
  ),
  sentence('does not fit its check digit', 'با رقم کنترلی‌اش نمی‌خواند'),
  sentence('does not fit its check digits', 'با رقم‌های کنترلی‌اش نمی‌خواند'),
  sentence(
    'must be paid, failed, returned or pending, not {text}',
    'باید موفق، ناموفق، برگشتی یا در انتظار باشد، نه {text}',
  ),
  sentence('must be a payment order such as PO-12, not {text}', 'باید دستور پرداختی مانند PO-12 باشد، نه {text}'),
  sentence('refers to text that the workbook lacks', 'به متنی ارجاع می‌دهد که در فایل نیست'),
];
