import type { Catalogue } from '../templates';

/** Amendments, reversals, transfers and corrected prices. */
export const CORRECTIONS: Catalogue = {
  '{product} has {method} margin, of which {part} is no part':
    'وجه تضمین {product} به روش {method} است که {part} ندارد',
  'The terms of {product} can change on at most {count} coming dates':
    'مشخصات {product} حداکثر در {count} تاریخ آینده می‌تواند تغییر کند',
  'The terms of {product} for {date} stand, since its trading day has begun':
    'مشخصات {product} برای {date} تغییر نمی‌کند، زیرا روز معاملاتی آن آغاز شده است',
  'It would change the session of {product} from {start}, which is past':
    'این درخواست جلسه معاملاتی {product} را از {start} تغییر می‌دهد که گذشته است',
  'It would change the step {step} of {time}, which is past':
    'این درخواست مرحله {step} را در {time} تغییر می‌دهد که گذشته است',
  '{date} was not declared a holiday for {product}': '{date} برای {product} تعطیل اعلام نشده است',
  '{date} was not declared a holiday for the whole market': '{date} برای کل بازار تعطیل اعلام نشده است',
  '{symbol} cannot end on {date}, before the option {option}':
    'سررسید {symbol} نمی‌تواند {date}، پیش از سررسید اختیار معامله {option}، باشد',
  '{symbol} has an open interest of {count}': '{symbol} دارای {count} موقعیت تعهدی باز است',
  '{symbol} has been settled for good': '{symbol} تسویه نهایی شده است',
  "{symbol} cannot end today, since today's notices and exercise requests have closed":
    'سررسید {symbol} نمی‌تواند امروز باشد، زیرا مهلت امروز برای اعلام آمادگی تحویل و درخواست اعمال به پایان رسیده است',
  '{symbol} has expired': '{symbol} سررسید شده است',
  '{symbol} has traded or been priced, so its base price no longer counts':
    '{symbol} معامله شده یا قیمت تسویه دارد و قیمت پایه آن دیگر اثری ندارد',
  '{symbol} has trades that a day end must settle first': '{symbol} معاملاتی دارد که باید نخست تسویه روزانه شوند',
  'The first session of {symbol} has started': 'نخستین جلسه معاملاتی {symbol} آغاز شده است',
  'The option {option} is listed on {symbol}': '{symbol} دارایی پایه اختیار معامله {option} است',
  '{asset} has several actions with that ex-date: name one of {actions}':
    '{asset} در این تاریخ چند اقدام شرکتی دارد؛ یکی از {actions} را مشخص کنید',
  'No such action on {asset} with the ex-date {date} waits to be applied':
    'چنین اقدام شرکتی‌ای روی {asset} با تاریخ {date} در انتظار اجرا نیست',

  'No entry has the bank reference {reference}': 'سندی با شماره پیگیری بانکی {reference} وجود ندارد',
  'The entry {reference} has already been reversed': 'سند {reference} قبلاً برگشت خورده است',
  'The same entry was made under {reference} before, and reversed':
    'همین سند قبلاً با شماره پیگیری {reference} ثبت شده و برگشت خورده است',
  'The last day end fixed no price for {symbol}': 'در آخرین تسویه روزانه قیمتی برای {symbol} تعیین نشده است',
  'The prices of {date} stand: the session of {product} has started':
    'قیمت‌های تسویه {date} قطعی است، زیرا جلسه معاملاتی {product} آغاز شده است',

  '{account} cannot transfer to itself': 'انتقال از حساب {account} به خودش ممکن نیست',
  '{account} holds no position in {symbol}': 'حساب {account} در {symbol} موقعیت تعهدی باز ندارد',
  '{account} holds no position in any contract': 'حساب {account} در هیچ قراردادی موقعیت تعهدی باز ندارد',
  '{account} is frozen, and has no part in a transfer': 'حساب {account} مسدود است و نمی‌تواند طرف انتقال باشد',
  '{symbol} is being closed by force': 'موقعیت {symbol} در حال بستن اجباری است',
  '{account} is on the other side of {symbol}, and a transfer closes no lot':
    'حساب {account} در {symbol} موقعیت معکوس دارد و انتقال، موقعیتی را نمی‌بندد',
  'The last deadline of {symbol} has passed, so it settles where it is':
    'آخرین مهلت {symbol} گذشته است و موقعیت در همان حساب تسویه می‌شود',
  'The transfer would leave {free} free in {account}, not {amount}':
    'پس از انتقال، مبلغ آزاد حساب {account}، {free} ریال است، نه {amount} ریال',
  'The transfer would leave {account} usable funds of {usable}, below its minimum of {minimum}':
    'پس از انتقال، وجه قابل استفاده حساب {account} ({usable} ریال) از حداقل وجه تضمین ({minimum} ریال) کمتر می‌شود',
  'The transfer would take {client} past its limit of {limit} in {symbol}':
    'با این انتقال، مشتری {client} از سقف مجاز خود در {symbol} ({limit} قرارداد) فراتر می‌رود',
};
