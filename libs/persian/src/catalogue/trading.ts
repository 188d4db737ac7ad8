import type { Catalogue } from '../templates';

/** Orders, sessions and trades. */
export const TRADING: Catalogue = {
  'The order id {order} has already been used': 'شناسه سفارش {order} قبلاً به کار رفته است',
  "An order id that ends as {order} does is {broker}'s own":
    'شناسه سفارشی که مانند {order} پایان یابد مخصوص کارگزار {broker} است',
  "Order ids that start {prefix} are the exchange's": 'شناسه‌های سفارشی که با {prefix} آغاز شوند مخصوص بورس است',
  'There is no order {order}': 'سفارش {order} وجود ندارد',
  'There is no open order {order}': 'سفارش بازی با شناسه {order} وجود ندارد',
  'The order has already ended': 'این سفارش دیگر باز نیست',
  '{symbol} is {*phase}: {*consequence}': 'نماد {symbol} {*phase}؛ {*consequence}',
  '{price} is not a multiple of the tick of {symbol}, {tick}':
    'قیمت {price} مضربی از حداقل تغییر قیمت {symbol} ({tick} ریال) نیست',
  '{price} is outside the limits of {symbol}, {lower} to {upper}':
    'قیمت {price} خارج از دامنه نوسان {symbol} ({lower} تا {upper} ریال) است',
  '{quantity} contracts is above the largest order in {symbol}, {most}':
    '{quantity} قرارداد از حداکثر حجم هر سفارش در {symbol} ({most} قرارداد) بیشتر است',
  '{product} takes {allowed} orders, not {validity}': 'اعتبار سفارش در {product} یکی از {allowed} است، نه {validity}',
  'A gtd order needs an until date': 'سفارش معتبر تا تاریخ معین باید تاریخ اعتبار داشته باشد',
  'A market order cannot be given a price': 'برای سفارش به قیمت بازار نمی‌توان قیمت تعیین کرد',
  '{symbol} takes only closing orders to {*side} {*when}':
    'در {symbol}، {*when}، سفارش {*side} فقط برای بستن موقعیت پذیرفته می‌شود',
  '{symbol} has no limits, so it cannot be bought at market':
    '{symbol} دامنه نوسان ندارد و نمی‌توان آن را به قیمت بازار خرید',
  '{symbol} has no price yet at which to margin a market order':
    '{symbol} هنوز قیمتی ندارد که وجه تضمین سفارش به قیمت بازار با آن محاسبه شود',

  '{trade} can no longer be voided: {symbol} has had its last day end':
    'معامله {trade} دیگر قابل ابطال نیست؛ آخرین روز معاملاتی {symbol} تسویه شده است',
  '{trade} can no longer be voided: {symbol} has had two day ends, or been adjusted, since':
    'معامله {trade} دیگر قابل ابطال نیست؛ {symbol} پس از آن دو بار تسویه روزانه یا تعدیل شده است',
  '{trade} is a mirror trade, which cannot be voided': '{trade} معامله معکوسِ یک ابطال است و خود ابطال نمی‌شود',
  '{trade} has already been voided': 'معامله {trade} قبلاً ابطال شده است',
  "{symbol} can be extended only in its session's last {minutes} minutes":
    'جلسه معاملاتی {symbol} فقط در {minutes} دقیقه پایانی آن قابل تمدید است',
  '{symbol} has already been extended today': 'جلسه معاملاتی {symbol} امروز یک بار تمدید شده است',
  '{symbol} cannot be extended on its last day': 'جلسه معاملاتی {symbol} در آخرین روز معاملاتی تمدید نمی‌شود',
  '{symbol} has no queue: no buy rests at {upper} and no sell at {lower}':
    '{symbol} صف ندارد؛ نه سفارش خریدی در {upper} هست و نه سفارش فروشی در {lower}',
  '{symbol} has no queue: it has no limits': '{symbol} صف ندارد، زیرا دامنه نوسان ندارد',
  '{symbol} stays halted as long as its future, {future}':
    '{symbol} تا بازگشایی قرارداد آتی پایه آن ({future}) متوقف می‌ماند',
  '{symbol} takes a price only on one of its trading days, before the day end':
    'قیمت تسویه {symbol} فقط در روزهای معاملاتی آن و پیش از تسویه روزانه تعیین می‌شود',
  'Every future in session on {asset} has a queue of at least {queue}% of the open interest of {open}, and has traded under {volume}% of it in the last hour':
    'گره معاملاتی در {asset}: صف هر قرارداد آتی دست‌کم {queue}٪ موقعیت‌های تعهدی باز ({open}) و معاملات یک ساعت اخیر کمتر از {volume}٪ آن است',
};
