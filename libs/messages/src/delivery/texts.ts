import { type Phrases, sentence } from '../wording/sentence';

const PAIR_SETTLEMENTS = {
  offClearing: ['off-clearing settlement', 'تسویه خارج از پایاپای'],
  rollOver: ['roll-over', 'انتقال به سررسید بعد'],
} satisfies Phrases;

/** Delivery's refusals. */
export const deliveryTexts = {
  optionTakesNoNotice: sentence(
    '{symbol} is an option: it is exercised, and takes no delivery notice',
    '{symbol} قرارداد اختیار معامله است؛ اعمال می‌شود و اعلام آمادگی تحویل ندارد',
  ),
  noticesClosed: sentence(
    'Notices for {symbol} closed at {deadline}',
    'مهلت اعلام آمادگی تحویل {symbol} در {deadline} به پایان رسیده است',
  ),
  noCashNotice: sentence(
    '{symbol} follows {rulebook}, which has no cash notice',
    '{symbol} تابع {rulebook} است که درخواست تسویه نقدی ندارد',
  ),

  optionLacks: sentence(
    '{symbol} is an option, which has no {what}',
    '{symbol} قرارداد اختیار معامله است و {what} ندارد',
    { what: PAIR_SETTLEMENTS },
  ),
  rulebookLacks: sentence(
    '{symbol} follows {rulebook}, which has no {what}',
    '{symbol} تابع {rulebook} است که {what} ندارد',
    { what: PAIR_SETTLEMENTS },
  ),
  settled: sentence('{symbol} has been settled', '{symbol} تسویه نهایی شده است'),
  pairsNotAnnounced: sentence(
    'The pairs of {symbol} are announced at the day end of {date}',
    'طرف‌های تحویل {symbol} در پایان روز {date} اعلام می‌شوند',
  ),
  notPaired: sentence(
    '{buyer} and {seller} are paired for {open} of {symbol}',
    '{buyer} و {seller} برای {open} قرارداد {symbol} طرف تحویل یکدیگرند',
  ),
  pairedForFewer: sentence(
    '{buyer} and {seller} are paired for {open} of {symbol}, not {quantity}',
    '{buyer} و {seller} برای {open} قرارداد {symbol} طرف تحویل یکدیگرند، نه {quantity} قرارداد',
  ),

  receiptRecorded: sentence('Receipt {receipt} is already recorded', 'قبض انبار {receipt} قبلاً ثبت شده است'),
  emptyReceipt: sentence('A receipt is for at least one unit', 'قبض انبار باید دست‌کم برای یک واحد باشد'),
  receiptAboveUnits: sentence(
    'Receipt {receipt} is for {units} of {asset}, but {account} holds {bare} without one',
    'قبض انبار {receipt} برای {units} واحد {asset} است، اما حساب {account} فقط {bare} واحد بدون قبض دارد',
  ),

  nothingToDispute: sentence(
    '{account} has taken no delivery of {symbol} that it could dispute',
    'حساب {account} کالایی از {symbol} تحویل نگرفته است که به آن اعتراض کند',
  ),
  disputesClosed: sentence(
    '{symbol} was delivered on {delivered}, and disputes closed on {last}',
    '{symbol} در {delivered} تحویل شده و مهلت اعتراض در {last} به پایان رسیده است',
  ),

  exerciseAboveLong: sentence(
    '{account} is long {long} of {symbol}, and cannot exercise {quantity}',
    'حساب {account} در {symbol} دارای {long} موقعیت خرید است و نمی‌تواند {quantity} قرارداد را اعمال کند',
  ),
  futureNotExercised: sentence(
    '{symbol} is a future: it is delivered, not exercised',
    '{symbol} قرارداد آتی است؛ تحویل می‌شود و اعمال ندارد',
  ),
  lastDayPassed: sentence('The last day of {symbol} was {date}', 'آخرین روز معاملاتی {symbol}، {date} بوده است'),
  notExerciseDay: sentence(
    '{symbol} is {style}, and {date} is not one of its exercise days',
    'سبک اعمال {symbol} {style} است و {date} از روزهای اعمال آن نیست',
    {
      style: {
        european: ['european', 'اروپایی'],
        american: ['american', 'آمریکایی'],
        bermudan: ['bermudan', 'برمودایی'],
      },
    },
  ),
  requestsClosed: sentence(
    "Today's requests for {symbol} closed at {deadline}",
    'مهلت امروز برای درخواست اعمال {symbol} در {deadline} به پایان رسیده است',
  ),
  haltedTakesNoRequest: sentence(
    '{symbol} is halted, and takes no request before its last day, {date}',
    '{symbol} متوقف است و پیش از آخرین روز معاملاتی ({date}) درخواست اعمال نمی‌پذیرد',
  ),
};
