import { sentence } from '../wording/sentence';

/** Matching's refusals and alerts. */
export const matchingTexts = {
  voidAfterExpiry: sentence(
    '{trade} can no longer be voided: {symbol} has had its last day end',
    'معامله {trade} دیگر قابل ابطال نیست؛ آخرین روز معاملاتی {symbol} تسویه شده است',
  ),
  voidTooLate: sentence(
    '{trade} can no longer be voided: {symbol} has had two day ends, or been adjusted, since',
    'معامله {trade} دیگر قابل ابطال نیست؛ {symbol} پس از آن دو بار تسویه روزانه یا تعدیل شده است',
  ),
  mirrorNotVoidable: sentence(
    '{trade} is a mirror trade, which cannot be voided',
    '{trade} معامله معکوسِ یک ابطال است و خود ابطال نمی‌شود',
  ),
  closeOutNotVoidable: sentence(
    "{trade} closed out a position in a broker's default, and can be neither voided nor objected to",
    'معامله {trade} برای بستن موقعیت در نکول کارگزار انجام شده است و قابل ابطال یا اعتراض نیست',
  ),
  alreadyVoided: sentence('{trade} has already been voided', 'معامله {trade} قبلاً ابطال شده است'),

  registrationOutOfTime: sentence(
    'A trade in {symbol} is registered on one of its trading days, from the start of the session until the day end; it is now {now}',
    'معامله {symbol} فقط در روز معاملاتی آن، از آغاز جلسه تا عملیات پایان روز ثبت می‌شود؛ اکنون {now} است',
  ),
  awaitsDiscovery: sentence(
    '{symbol} has no reference price yet: it needs a base price, its discovery auction or a settlement price before a trade is registered',
    '{symbol} هنوز قیمت مرجع ندارد؛ پیش از ثبت معامله، قیمت پایه، حراج کشف قیمت یا قیمت تسویه لازم است',
  ),
  blockWithoutPrice: sentence(
    '{symbol} has no price yet, and a block sets none: it needs a base price, a trade or a settlement price first',
    '{symbol} هنوز قیمتی ندارد و معامله عمده قیمتی تعیین نمی‌کند؛ نخست قیمت پایه، یک معامله یا قیمت تسویه لازم است',
  ),
  bothSides: sentence(
    '{account} cannot be both the buyer and the seller',
    'حساب {account} نمی‌تواند هم خریدار و هم فروشنده باشد',
  ),
  notYetTraded: sentence(
    'A trade made at {tradedAt} cannot be registered yet: it is now {now}',
    'معامله ساعت {tradedAt} هنوز قابل ثبت نیست؛ اکنون {now} است',
  ),

  extensionOutOfTime: sentence(
    "{symbol} can be extended only in its session's last {minutes} minutes",
    'جلسه معاملاتی {symbol} فقط در {minutes} دقیقه پایانی آن قابل تمدید است',
  ),
  alreadyExtended: sentence(
    '{symbol} has already been extended today',
    'جلسه معاملاتی {symbol} امروز یک بار تمدید شده است',
  ),
  noExtensionOnLastDay: sentence(
    '{symbol} cannot be extended on its last day',
    'جلسه معاملاتی {symbol} در آخرین روز معاملاتی تمدید نمی‌شود',
  ),
  noQueue: sentence(
    '{symbol} has no queue: no buy rests at {upper} and no sell at {lower}',
    '{symbol} صف ندارد؛ نه سفارش خریدی در {upper} هست و نه سفارش فروشی در {lower}',
  ),
  noQueueWithoutLimits: sentence(
    '{symbol} has no queue: it has no limits',
    '{symbol} صف ندارد، زیرا دامنه نوسان ندارد',
  ),

  haltedWithFuture: sentence(
    '{symbol} stays halted as long as its future, {future}',
    '{symbol} تا بازگشایی قرارداد آتی پایه آن ({future}) متوقف می‌ماند',
  ),

  tradingKnot: sentence(
    'Every future in session on {asset} has a queue of at least {queue}% of the open interest of {open}, and has traded under {volume}% of it in the last hour',
    'گره معاملاتی در {asset}: صف هر قرارداد آتی دست‌کم {queue}٪ موقعیت‌های تعهدی باز ({open}) و معاملات یک ساعت اخیر کمتر از {volume}٪ آن است',
  ),

  noVoidableTrade: sentence(
    '{account} has no trade {trade} that could still be voided',
    'حساب {account} معامله قابل ابطالی با شناسه {trade} ندارد',
  ),
  voidedOrMirror: sentence(
    '{trade} has been voided, or is a mirror trade',
    'معامله {trade} ابطال شده یا خود معامله معکوسِ یک ابطال است',
  ),
  objectionsClosed: sentence(
    'Objections to {trade} closed at {deadline}',
    'مهلت اعتراض به معامله {trade} در {deadline} به پایان رسیده است',
  ),
  alreadyObjected: sentence(
    '{account} has already objected to {trade}',
    'حساب {account} قبلاً به معامله {trade} اعتراض کرده است',
  ),
  noOpenObjection: sentence('No objection to {trade} is open', 'اعتراض بازی به معامله {trade} وجود ندارد'),

  leftUnclosed: sentence(
    'The compensatory market has left {quantity} of {symbol} unclosed. The portfolios of those accounts that are called or frozen may be auctioned or torn up',
    'در بازار جبرانی {quantity} قرارداد {symbol} بسته نشد. سبد حساب‌هایی از آن‌ها که اخطاریه دارند یا مسدودند را می‌توان به حراج گذاشت یا فسخ کرد',
  ),

  orderEnded: sentence('The order has already ended', 'این سفارش دیگر باز نیست'),
};
