import { sentence } from '../wording/sentence';

/** The refusals and alerts of corporate actions. */
export const corporateActionsTexts = {
  exDateStarted: sentence(
    'The first session of {asset} from {date} on started at {start}',
    'نخستین جلسه معاملاتی {asset} از تاریخ {date}، در {start} آغاز شده است',
  ),
  sameAction: sentence(
    'Action {action} on {asset} has the same terms and ex-date',
    'اقدام شرکتی {action} روی {asset} با همین شرایط و تاریخ قبلاً اعلام شده است',
  ),
  dividendTooLarge: sentence(
    'A dividend of {dividend} would leave nothing of the {term} of {symbol}, {price}',
    'با سود نقدی {dividend} ریال چیزی از {term} {symbol} ({price} ریال) نمی‌ماند',
    {
      term: {
        reference: ['reference', 'قیمت مرجع'],
        strike: ['strike', 'قیمت اعمال'],
      },
    },
  ),

  contractNotAdjusted: sentence(
    'Action {action} would take a term of {symbol} to 0 or less, so the contract is left as it was',
    'اقدام شرکتی {action} یکی از مشخصات {symbol} را به 0 یا کمتر می‌رساند؛ بنابراین قرارداد تعدیل نشد',
  ),
  priceNotAdjusted: sentence(
    'Action {action} would take the price of {asset} from {from} to {to}, so it is left as it was',
    'اقدام شرکتی {action} قیمت {asset} را از {from} به {to} می‌رساند؛ بنابراین قیمت تعدیل نشد',
  ),

  noSuchAction: sentence(
    'No such action on {asset} with the ex-date {date} waits to be applied',
    'چنین اقدام شرکتی‌ای روی {asset} با تاریخ {date} در انتظار اجرا نیست',
  ),
  severalActions: sentence(
    '{asset} has several actions with that ex-date: name one of {actions}',
    '{asset} در این تاریخ چند اقدام شرکتی دارد؛ یکی از {actions} را مشخص کنید',
  ),
};
