import { sentence } from '../wording/sentence';

/** Mark-to-market's refusals. */
export const markToMarketTexts = {
  noPriceFixed: sentence(
    'The last day end fixed no price for {symbol}',
    'در آخرین تسویه روزانه قیمتی برای {symbol} تعیین نشده است',
  ),
  pricesStand: sentence(
    'The prices of {date} stand: the session of {product} has started',
    'قیمت‌های تسویه {date} قطعی است، زیرا جلسه معاملاتی {product} آغاز شده است',
  ),
  settledForGood: sentence('{symbol} has been settled for good', '{symbol} تسویه نهایی شده است'),

  priceOutOfTime: sentence(
    '{symbol} takes a price only on one of its trading days, before the day end',
    'قیمت تسویه {symbol} فقط در روزهای معاملاتی آن و پیش از تسویه روزانه تعیین می‌شود',
  ),
};
