import { sentence } from '@payapay/messages';
import { translator } from './translator';

const UNITS = { rials: [' of rials', ' به ریال'] } as const;

/** The commoner things that the readers of files say, each as it follows a row and a column. */
const REMARKS = [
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
  sentence('has no time, though other rows do; give it one, or add --at', 'برخلاف سطرهای دیگر زمان ندارد'),
  sentence('looks like a total among the data; remove it', 'به سطر جمع می‌ماند؛ حذفش کنید'),
  sentence(
    'is hidden or filtered out; add --hidden read or --hidden skip',
    'پنهان یا فیلتر شده است؛ تعیین کنید که سطرهای پنهان خوانده شوند یا نه',
  ),
  sentence(
    'is merged with the cell above; give each row its own value',
    'با خانه بالایی ادغام شده است؛ به هر سطر مقدار خودش را بدهید',
  ),
  sentence('is struck through; remove the row, or the line through it', 'خط خورده است؛ سطر یا خط روی آن را بردارید'),
  sentence(
    'has a value but no heading; if a cell of this row holds a comma, put that cell in quotes',
    'مقدار دارد اما عنوان ندارد؛ اگر خانه‌ای از این سطر ویرگول دارد، آن را در گیومه بگذارید',
  ),
  sentence(
    'holds a formula without its result; open the file in a spreadsheet and save it again',
    'فرمولی بدون نتیجه دارد؛ فایل را در صفحه‌گسترده باز و دوباره ذخیره کنید',
  ),
  sentence('the file is empty', 'فایل خالی است'),
  sentence(
    'no row of headings was found; it needs {columns}',
    'سطر عنوان‌ها پیدا نشد؛ این ستون‌ها لازم است: {columns}',
  ),
  sentence(
    'no column is headed {columns}; name another with --column {field}=HEADING',
    'ستونی با عنوان {columns} نیست؛ ستون {field} را در تنظیمات خواندن نام ببرید',
  ),
  sentence(
    'looks like a misspelling of {heading}; correct it, or leave it out with --ignore',
    'به غلط املایی {heading} می‌ماند؛ اصلاحش کنید یا کنارش بگذارید',
  ),
  sentence('say whose prices these are, with --asset', 'دارایی این قیمت‌ها را نام ببرید'),
  sentence('{order} is no payment order of this market', 'دستور پرداخت {order} در این بازار نیست'),
  sentence('{order} has not been sent to the bank', 'دستور پرداخت {order} به بانک فرستاده نشده است'),
  sentence('{order} is for {amount}, not for {stated}', 'مبلغ دستور پرداخت {order} برابر {amount} است، نه {stated}'),
  sentence('is missing, and the order is paid', 'خالی است، با آنکه دستور پرداخت شده است'),
  sentence(
    'gives the balance as {stated}, but {last} on row {row} and the lines since make {due}; a line is wrong or missing',
    'مانده را {stated} می‌گوید، اما {last} در سطر {row} با سطرهای بعد {due} می‌شود؛ سطری نادرست است یا افتاده',
  ),
  sentence(
    'is on row {row} too for this account; give one net position',
    'برای این حساب در سطر {row} هم آمده است؛ یک موقعیت خالص بدهید',
  ),
  sentence('Columns left out: {columns}.', 'ستون‌های کنارگذاشته: {columns}.'),
  sentence('The rows were put in the order of their times.', 'سطرها به ترتیب زمان چیده شد.'),
  sentence('The file has headings, but no rows to import.', 'فایل عنوان دارد اما سطری ندارد.'),
  sentence(
    'The lines lead from a balance of {opening} to one of {closing}.',
    'سطرها مانده را از {opening} به {closing} می‌رسانند.',
  ),
];

/** A fault or a note of a file in Persian, with the same figures; nothing for a rarer one. */
export const fileRemarkInPersian = translator(REMARKS);
