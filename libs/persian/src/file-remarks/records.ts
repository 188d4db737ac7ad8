import { sentence } from '@payapay/messages';

/** What is wrong with the command, the payment or the bank's line that a row stands for. */
export const OF_RECORDS = [
  sentence('has no time, though other rows do; give it one, or add --at', 'برخلاف سطرهای دیگر زمان ندارد'),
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
  sentence('The rows were put in the order of their times.', 'سطرها به ترتیب زمان چیده شد.'),
  sentence('The file has headings, but no rows to import.', 'فایل عنوان دارد اما سطری ندارد.'),
  sentence(
    'The lines lead from a balance of {opening} to one of {closing}.',
    'سطرها مانده را از {opening} به {closing} می‌رسانند.',
  ),
  sentence('or a quantity must be given, but not both', 'یا مقدار باید داده شود، اما نه هر دو'),
  sentence('has no time of day; give one, or add --at', 'ساعت ندارد'),
  sentence(
    'has no time of day; give one, or add --at, or leave the column out with --ignore',
    'ساعت ندارد؛ آن را بنویسید یا ستون را کنار بگذارید',
  ),
  sentence('is in another time zone, so it needs its date, or --at', 'در منطقه زمانی دیگری است و تاریخ لازم دارد'),
  sentence(
    "has the time of row {row}, and the file's times fall as its ids rise, so it is not known which came first; put the rows oldest first",
    'با سطر {row} هم‌زمان است و ترتیب زمان‌ها وارونه شناسه‌هاست، پس معلوم نیست کدام نخست بوده؛ سطرها را از قدیم به جدید بچینید',
  ),
  sentence('is given without a validity; give the validity gtd', 'بدون نوع اعتبار آمده است؛ اعتبار را gtd بگذارید'),
  sentence('is a limit order, but the row has no price', 'سفارش محدود است، اما سطر قیمت ندارد'),
  sentence(
    'is a market order, but the row has a price; remove one of them',
    'سفارش به قیمت بازار است، اما سطر قیمت دارد؛ یکی را بردارید',
  ),
  sentence('is a stop order, but the row has no stopPrice', 'سفارش شرطی است، اما سطر stopPrice ندارد'),
  sentence("differs from the row's side", 'با سمت این سطر نمی‌خواند'),
  sentence('cannot be given with an asset', 'با دارایی پایه نمی‌آید'),
  sentence('is for an asset, not a symbol', 'برای دارایی پایه است، نه نماد'),
  sentence(
    'must be above 0; leave out the row of a day without a price',
    'باید بیشتر از صفر باشد؛ سطر روز بی‌قیمت را حذف کنید',
  ),
  sentence('gives {date} another price than row {row} does', 'برای {date} قیمتی جز قیمت سطر {row} می‌دهد'),
  sentence(
    'holds {text}: the venue cancelled this trade; remove the row',
    'مقدار {text} یعنی آن بازار معامله را باطل کرده است؛ سطر را حذف کنید',
  ),
  sentence("is on {day}, but the row's date is {date}", 'در {day} است، اما تاریخ سطر {date} است'),
  sentence('is {day}, but the trade would be registered on {date}', '{day} است، اما معامله در {date} ثبت می‌شود'),
  sentence(
    'has the id {id}, as row {row} does; each trade needs its own',
    'مانند سطر {row} شناسه {id} دارد؛ هر معامله شناسه خودش را می‌خواهد',
  ),
  sentence(
    "row {row} is a trade of {day}, but the market's clock says {now}; a trade is registered on its own day",
    'سطر {row} معامله {day} است، اما ساعت بازار {now} است؛ هر معامله در روز خودش ثبت می‌شود',
  ),
  sentence(
    '{order} was paid with the reference {reference}; if its money has come back, its status must be "returned"',
    'دستور پرداخت {order} با شماره پیگیری {reference} پرداخت شده است؛ اگر وجهش برگشته، وضعیتش باید برگشتی باشد',
  ),
  sentence(
    '{order} is refused as a duplicate, so it may have been paid; ask the bank, and send ConfirmPayment or FailPayment',
    'دستور پرداخت {order} به سبب تکرار رد شده و شاید پرداخت شده باشد؛ از بانک بپرسید و ConfirmPayment یا FailPayment را بفرستید',
  ),
  sentence(
    '{order} is paid, but the market has given its money back',
    'دستور پرداخت {order} پرداخت شده، اما بازار وجهش را برگردانده است',
  ),
  sentence(
    '{order} was confirmed with the reference {reference}',
    'دستور پرداخت {order} با شماره پیگیری {reference} تأیید شده است',
  ),
  sentence('{order} is on row {row} too', 'دستور پرداخت {order} در سطر {row} هم آمده است'),
  sentence('is negative, but its side is long', 'منفی است، اما سمتش خرید است'),
  sentence(
    'is missing: a line needs an amount, a credit or a debit',
    'خالی است؛ هر سطر مبلغ، بستانکار یا بدهکار می‌خواهد',
  ),
  sentence('cannot be given with a credit', 'با بستانکار نمی‌آید'),
  sentence('differs from the credit or debit', 'با بستانکار یا بدهکار نمی‌خواند'),
  sentence(
    'is a debit with another sign than most have, so it is not known which way it went; add the balances',
    'علامت این بدهکار با بیشتر سطرها فرق دارد و جهتش معلوم نیست؛ ستون مانده را بیفزایید',
  ),
  sentence(
    'does not say whether the money came in or went out; give its direction or sign, or leave the column of types out with --ignore',
    'نمی‌گوید که واریز است یا برداشت؛ جهت یا علامتش را بنویسید، یا ستون نوع را کنار بگذارید',
  ),
  sentence(
    'moves no money; if another column holds it, add --column {field}=HEADING',
    'مبلغی ندارد؛ اگر در ستون دیگری است، آن را در تنظیمات خواندن {field} بنامید',
  ),
  sentence(
    'has an amount, but neither a date nor a reference; if it is a total, remove it',
    'مبلغ دارد اما نه تاریخ و نه شماره پیگیری؛ اگر سطر جمع است، حذفش کنید',
  ),
  sentence('the period starts on {from}, after its end on {to}', 'آغاز بازه، {from}، پس از پایان آن، {to}، است'),
  sentence('The balance on row {row} has no figure to check.', 'مانده سطر {row} رقمی برای بررسی ندارد.'),
];
