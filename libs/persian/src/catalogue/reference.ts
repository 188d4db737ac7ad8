import type { Catalogue } from '../templates';

/** Names, listings, the calendar and corporate actions. */
export const REFERENCE: Catalogue = {
  'The {*what} {id} is taken': '{*what} {id} قبلاً ثبت شده است',
  'There is no account {id}': 'حساب {id} وجود ندارد',
  'There is no broker {id}': 'کارگزار {id} وجود ندارد',
  'There is no product {id}': 'محصول {id} وجود ندارد',
  'There is no trade {id}': 'معامله {id} وجود ندارد',
  'No contract is listed as {id}': 'قراردادی با نماد {id} وجود ندارد',
  'No contract is listed on {id}': 'قراردادی با دارایی پایه {id} وجود ندارد',
  'The bank reference {id} has already been used': 'شماره پیگیری بانکی {id} قبلاً به کار رفته است',
  'The {*field} of {type} cannot be 0': '{*field} در {type} نمی‌تواند 0 باشد',
  'A client has one kind, and that of {client} is not {*kind}': 'هر مشتری یک نوع دارد و مشتری {client} {*kind} نیست',
  'A key has already been named {name}': 'کلیدی با نام {name} قبلاً صادر شده است',
  'That key has already been issued': 'این کلید قبلاً صادر شده است',
  'No key is named {name}': 'کلیدی با نام {name} وجود ندارد',

  'The clock moves at most {days} days at once, not from {from} to {to}':
    'ساعت بازار هر بار حداکثر {days} روز جلو می‌رود، نه از {from} تا {to}',
  '{date} has passed': 'تاریخ {date} گذشته است',
  'The session of {product} on {date} has started': 'جلسه معاملاتی {product} در {date} آغاز شده است',
  'The last day, {last}, is before the first, {first}': 'آخرین روز معاملاتی ({last}) پیش از اولین روز ({first}) است',
  'The last day, {last}, has closed': 'آخرین روز معاملاتی ({last}) به پایان رسیده است',
  '{symbol} is an option, not a future': '{symbol} قرارداد اختیار معامله است، نه قرارداد آتی',
  "{future} ends on {end}, before the option's {last}":
    'سررسید {future} ({end}) پیش از سررسید اختیار معامله ({last}) است',
  '{product} lists options, and each needs a right and a strike':
    'قراردادهای {product} اختیار معامله‌اند و نوع اختیار و قیمت اعمال لازم دارند',
  '{product} lists futures, which have no right, strike or future':
    'قراردادهای {product} آتی‌اند و نوع اختیار، قیمت اعمال یا آتی پایه ندارند',
  '{product} is not a product of options with strikeStep and strikesEachSide':
    '{product} محصول اختیار معامله با strikeStep و strikesEachSide نیست',
  'The series {series} is already listed': 'گروه قراردادهای {series} قبلاً گشایش یافته است',
  '{underlying} has no price around which to list strikes':
    '{underlying} قیمتی ندارد که قیمت‌های اعمال بر پایه آن تعیین شود',
  '{asset} has moved from {from} to {to}, more than twice the band of {band}':
    'قیمت {asset} از {from} به {to} رسیده که بیش از دو برابر دامنه نوسان ({band}) است',

  '{product} has no compensatory market': '{product} بازار جبرانی ندارد',
  '{product} has no band to widen': '{product} دامنه نوسانی ندارد که افزایش یابد',
  'One step widens {product} by at most its daily band, {band}':
    'دامنه نوسان {product} هر بار حداکثر به اندازه دامنه روزانه ({band}) افزایش می‌یابد',
  '{lower} is above the {*holder} limit of {product}, {usual}':
    '{lower} از سقف مجاز {*holder} در {product} ({usual}) بیشتر است',
  'Lifting {measure} needs a product': 'برای لغو {measure} باید محصول مشخص شود',

  'The first session of {asset} from {date} on started at {start}':
    'نخستین جلسه معاملاتی {asset} از تاریخ {date}، در {start} آغاز شده است',
  'Action {action} on {asset} has the same terms and ex-date':
    'اقدام شرکتی {action} روی {asset} با همین شرایط و تاریخ قبلاً اعلام شده است',
  'A dividend of {dividend} would leave nothing of the {*term} of {symbol}, {price}':
    'با سود نقدی {dividend} ریال چیزی از {*term} {symbol} ({price} ریال) نمی‌ماند',
  'Action {action} would take a term of {symbol} to 0 or less, so the contract is left as it was':
    'اقدام شرکتی {action} یکی از مشخصات {symbol} را به 0 یا کمتر می‌رساند؛ بنابراین قرارداد تعدیل نشد',
  'Action {action} would take the price of {asset} from {from} to {to}, so it is left as it was':
    'اقدام شرکتی {action} قیمت {asset} را از {from} به {to} می‌رساند؛ بنابراین قیمت تعدیل نشد',
};
