import type { Catalogue } from '../templates';

/** Margin, limits, withdrawals, and the grounds of forced orders. */
export const CLEARING: Catalogue = {
  'Usable funds of {usable} do not cover premiums of {needed}':
    'وجه قابل استفاده ({usable} ریال) برای پرداخت قیمت قرارداد اختیار ({needed} ریال) کافی نیست',
  'Usable funds of {usable} do not cover an exposure of {needed}':
    'وجه قابل استفاده ({usable} ریال) برای وجه تضمین موقعیت‌ها و سفارش‌های باز ({needed} ریال) کافی نیست',
  'Usable funds of {usable} do not cover the minimum margin of {needed}':
    'وجه قابل استفاده ({usable} ریال) از حداقل وجه تضمین ({needed} ریال) کمتر است',
  'Only the sale of a call on an asset can be covered': 'فقط فروش اختیار خرید روی دارایی پایه می‌تواند پوششی باشد',
  'Only the sale of a call on an asset can be covered, not {symbol}':
    'فقط فروش اختیار خرید روی دارایی پایه می‌تواند پوششی باشد، نه {symbol}',
  '{symbol} has no price yet, so its position needs one': '{symbol} هنوز قیمتی ندارد، پس قیمت موقعیت آن باید داده شود',
  'Covering needs {needed} units of {asset}, and {free} are free':
    'برای پوشش {needed} واحد {asset} لازم است و {free} واحد آزاد است',
  '{account} is frozen, and can only close positions':
    'حساب {account} مسدود است و فقط می‌تواند موقعیت‌های خود را ببندد',
  '{account} can only close positions until it meets a call of {call}':
    'حساب {account} تا تأمین اخطاریه افزایش وجه تضمین ({call} ریال) فقط می‌تواند موقعیت‌های خود را ببندد',
  'The accounts of {broker} can only close positions while {unpaid} of its call is unpaid':
    'مشتریان کارگزار {broker} تا پرداخت {unpaid} ریال باقی‌مانده از اخطاریه کارگزار فقط می‌توانند موقعیت‌های خود را ببندند',
  "The {*whose}'s limit in {symbol} is {limit} contracts a side, and this order would pass it: with open orders, it would leave {account} {total} {*side}":
    'سقف مجاز موقعیت‌های تعهدی باز {*whose} در {symbol} در هر سمت {limit} قرارداد است و این سفارش از آن فراتر می‌رود؛ با احتساب سفارش‌های باز، موقعیت {*side} حساب {account} به {total} می‌رسد',
  "The {*whose}'s limit in the series of {symbol} is {limit} contracts a side, and this order would pass it: with open orders, it would leave {account} {total} {*side}":
    'سقف مجاز موقعیت‌های تعهدی باز {*whose} در گروه {symbol} در هر سمت {limit} قرارداد است و این سفارش از آن فراتر می‌رود؛ با احتساب سفارش‌های باز، موقعیت {*side} حساب {account} به {total} می‌رسد',
  "The broker's limit in {symbol} is {limit} contracts a side, and this order would pass it: with open orders, it would leave its accounts {total} {*side}":
    'سقف مجاز موقعیت‌های تعهدی باز کارگزار در {symbol} در هر سمت {limit} قرارداد است و این سفارش از آن فراتر می‌رود؛ با احتساب سفارش‌های باز، موقعیت {*side} مشتریان او به {total} می‌رسد',
  "The broker's limit in the series of {symbol} is {limit} contracts a side, and this order would pass it: with open orders, it would leave its accounts {total} {*side}":
    'سقف مجاز موقعیت‌های تعهدی باز کارگزار در گروه {symbol} در هر سمت {limit} قرارداد است و این سفارش از آن فراتر می‌رود؛ با احتساب سفارش‌های باز، موقعیت {*side} مشتریان او به {total} می‌رسد',

  '{account} is frozen, and can withdraw nothing': 'حساب {account} مسدود است و برداشت از آن ممکن نیست',
  '{account} can withdraw nothing until it meets a call of {call}':
    'تا تأمین اخطاریه افزایش وجه تضمین ({call} ریال) برداشت از حساب {account} ممکن نیست',
  'Withdrawals are limited to {limit} between day ends, and {account} has taken {taken}':
    'سقف برداشت میان دو تسویه روزانه {limit} ریال است و از حساب {account} تاکنون {taken} ریال برداشت شده است',
  '{amount} is more than the {free} free: usable funds of {usable}, less an exposure of {exposure} and a debt of {debt}':
    '{amount} ریال از مبلغ قابل برداشت ({free} ریال) بیشتر است: وجه قابل استفاده {usable} ریال، منهای وجه تضمین موقعیت‌ها و سفارش‌های باز {exposure} ریال و بدهی {debt} ریال',
  '{account} holds {held} units of {asset}, of which {free} are free, not {units}':
    'حساب {account} دارای {held} واحد {asset} است که {free} واحد آن آزاد است، نه {units} واحد',

  '{product} has no compensatory market that is open to requests':
    'بازار جبرانی {product} درخواست مشتریان را نمی‌پذیرد',
  '{symbol} has no compensatory market ahead of it today': 'امروز بازار جبرانی دیگری برای {symbol} برگزار نمی‌شود',
  'Contracts of {symbol} were picked an hour after the close':
    'قراردادهای بازار جبرانی {symbol} یک ساعت پس از پایان جلسه معاملاتی تعیین شده است',
  '{account} holds {held} contracts of {symbol}, not {quantity}':
    'حساب {account} در {symbol} دارای {held} قرارداد است، نه {quantity} قرارداد',
  'No contract of {product} is trading continuously': 'هیچ قراردادی از {product} در مرحله حراج پیوسته نیست',

  'The account asked for {quantity} contracts to be closed': 'مشتری بستن {quantity} قرارداد را درخواست کرده است',
  "{quantity} of the account's contracts are above its client's limit of {limit}":
    '{quantity} قرارداد این حساب مازاد بر سقف مجاز موقعیت‌های تعهدی باز مشتری ({limit} قرارداد) است',
  'Positions in profit are cut by a share of {share}: {held} contracts gain {profit} at {price}':
    'موقعیت‌های سودده به نسبت {share} کاهش می‌یابد؛ {held} قرارداد در قیمت {price}، {profit} ریال سود دارد',
  'The margin call of {call} is unmet, and usable funds of {usable} do not cover the requirement of {required}':
    'اخطاریه افزایش وجه تضمین ({call} ریال) تأمین نشده و وجه قابل استفاده ({usable} ریال) از وجه تضمین لازم ({required} ریال) کمتر است',
  'The account is frozen, so its {quantity} contracts of {symbol} are closed':
    'حساب مسدود است؛ بنابراین {quantity} قرارداد آن در {symbol} بسته می‌شود',
};
