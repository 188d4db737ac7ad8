import { sentence } from '@payapay/messages';

const FORMATS = {
  xls: ['an old .xls workbook, or has a password', 'اکسل قدیمی است یا گذرواژه دارد'],
  ods: ['an OpenDocument file', 'سند اوپن‌داکیومنت است'],
  pdf: ['a PDF document', 'سند پی‌دی‌اف است'],
  mhtml: ['a web archive (MHTML)', 'بایگانی صفحه وب است'],
} as const;

/** What is wrong with a file's format, its headings or the shape of a row. */
export const OF_SHEETS = [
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
  sentence('Columns left out: {columns}.', 'ستون‌های کنارگذاشته: {columns}.'),
  sentence('the file is {format}; save it as .xlsx or CSV', 'فایل {format}؛ آن را با قالب xlsx یا CSV ذخیره کنید', {
    format: FORMATS,
  }),
  sentence(
    'the file is XML, or a web page without a table; open it in a spreadsheet and save it as .xlsx or CSV',
    'فایل XML یا صفحه وبی بدون جدول است؛ در صفحه‌گسترده بازش کنید و با قالب xlsx یا CSV ذخیره کنید',
  ),
  sentence(
    'the file is no xlsx workbook, or a damaged one ({cause}); save it as xlsx or CSV',
    'فایل اکسل نیست یا آسیب دیده است ({cause})؛ آن را با قالب xlsx یا CSV ذخیره کنید',
  ),
  sentence(
    'the file cannot be read as UTF-8, UTF-16 or Windows-1256; save it as UTF-8',
    'کدگذاری فایل شناخته نشد؛ آن را با UTF-8 ذخیره کنید',
  ),
  sentence(
    'the text is damaged, or mixes {encoding} with another encoding',
    'متن آسیب دیده یا {encoding} را با کدگذاری دیگری آمیخته است',
  ),
  sentence('the file has {count} more faults', 'فایل {count} ایراد دیگر دارد'),
  sentence(
    'the file has more than {most} rows; split it, or use the command line',
    'فایل بیش از {most} سطر دارد؛ آن را تکه کنید یا از خط فرمان استفاده کنید',
  ),
  sentence(
    'the workbook has over {most} sheets; choose one with --sheet',
    'فایل بیش از {most} کاربرگ دارد؛ یکی را در تنظیمات خواندن نام ببرید',
  ),
  sentence(
    'the workbook unpacks to more than {most} MB; save the one sheet as CSV',
    'فایل پس از بازشدن بیش از {most} مگابایت است؛ همان یک کاربرگ را با قالب CSV ذخیره کنید',
  ),
  sentence('there is no sheet {name}, only {names}', 'کاربرگی به نام {name} نیست؛ کاربرگ‌ها این‌هاست: {names}'),
  sentence(
    'the sheets {one} and {other} have these columns; choose one with --sheet',
    'کاربرگ‌های {one} و {other} این ستون‌ها را دارند؛ یکی را در تنظیمات خواندن نام ببرید',
  ),
  sentence('there is no cell {address}', 'خانه‌ای با نشانی {address} وجود ندارد'),
  sentence('the web page has a row of more than {most} cells', 'صفحه وب سطری با بیش از {most} خانه دارد'),
  sentence('the web page ends inside its table, so it was cut short', 'صفحه وب در میانه جدول تمام می‌شود، پس ناقص است'),
  sentence('a quotation mark opens a cell and is not closed', 'گیومه‌ای خانه را باز کرده و بسته نشده است'),
  sentence(
    'stops before column {column}, so the file may be cut short; if the row is whole, give it every cell and a line end',
    'پیش از ستون {column} تمام می‌شود و شاید فایل ناقص باشد؛ اگر سطر کامل است، همه خانه‌ها و پایان خط را به آن بدهید',
  ),
  sentence(
    'no column is headed {name}, which --column names',
    'ستونی با عنوان {name}، که در تنظیمات خواندن آمده، نیست',
  ),
  sentence(
    'no column is headed {wanted}; if {others} holds it, add --column {field}=HEADING, and otherwise leave that out with --ignore',
    'ستونی با عنوان {wanted} نیست؛ اگر در {others} است، آن را در تنظیمات خواندن {field} بنامید، وگرنه کنارش بگذارید',
  ),
  sentence(
    '--column names {name}, but the fields are {fields}',
    'در نام‌گذاری ستون‌ها {name} آمده، اما فیلدها این‌هاست: {fields}',
  ),
  sentence(
    'gives {field} again, after {first}; choose one with --column, or leave one out with --ignore',
    'پس از {first} دوباره {field} را می‌دهد؛ در تنظیمات خواندن یکی را برگزینید یا کنار بگذارید',
  ),
  sentence(
    'must be in rials or tomans, and its heading says {text}',
    'باید به ریال یا تومان باشد، اما عنوانش {text} می‌گوید',
  ),
  sentence(
    'must be in rials or tomans, and its heading says something else',
    'باید به ریال یا تومان باشد، اما عنوانش چیز دیگری می‌گوید',
  ),
  sentence(
    'is in thousands or more by its heading, and so is its format; give the amounts in full',
    'هم عنوان و هم قالبش به هزار یا بیشتر است؛ مبالغ را کامل بنویسید',
  ),
  sentence(
    'the amounts are said to be in thousands or more; give them in full, or say so in each heading',
    'گفته شده که مبالغ به هزار یا بیشتر است؛ کامل بنویسید یا واحد را در هر عنوان بیاورید',
  ),
  sentence('is counted in {text}; give the figures in full', 'به {text} شمرده شده است؛ ارقام را کامل بنویسید'),
  sentence(
    "says {text}, which may be a time zone; write one such as UTC+2 or Europe/London, or take the times as Tehran's with --column",
    '{text} شاید منطقه زمانی باشد؛ مانند UTC+2 یا Europe/London بنویسید، یا ستون را نام‌گذاری کنید تا به وقت تهران خوانده شود',
  ),
  sentence(
    'says {text}, so the row is not of this kind; remove it',
    'مقدار {text} دارد، پس سطر از این نوع نیست؛ حذفش کنید',
  ),
  sentence('is empty, so the row is not of this kind; remove it', 'خالی است، پس سطر از این نوع نیست؛ حذفش کنید'),
  sentence(
    'says {text}, so it is not known whether the row counts; correct it, or leave the column out with --ignore',
    'با مقدار {text} معلوم نیست سطر به حساب می‌آید یا نه؛ اصلاحش کنید یا ستون را کنار بگذارید',
  ),
  sentence(
    'is empty, so it is not known whether the row counts; correct it, or leave the column out with --ignore',
    'خالی است و معلوم نیست سطر به حساب می‌آید یا نه؛ اصلاحش کنید یا ستون را کنار بگذارید',
  ),
  sentence(
    'is reversed, and may undo row {row}; remove it, and that row if so',
    'برگشتی است و شاید سطر {row} را خنثی کند؛ آن را، و در آن صورت آن سطر را هم، حذف کنید',
  ),
];
