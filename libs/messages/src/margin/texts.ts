import { type Phrases, sentence } from '../wording/sentence';
import { CLIENT_KINDS } from '../wording/texts';
import { guaranteeTexts } from './guarantee-texts';
import { paymentTexts } from './payment-texts';

const DIRECTIONS = {
  long: ['long', 'خرید'],
  short: ['short', 'فروش'],
} satisfies Phrases;

const LIMIT_OWNERS = {
  client: ['client', 'مشتری'],
  market: ['market', 'بازار'],
} satisfies Phrases;

/** Margin's refusals, and the grounds of its forced orders. */
export const marginTexts = {
  ...guaranteeTexts,
  ...paymentTexts,

  frozenCannotClose: sentence(
    '{account} is frozen, and cannot be closed',
    'حساب {account} مسدود است و نمی‌توان آن را بست',
  ),
  stillHasPosition: sentence(
    '{account} still has a position, an order or an unsettled trade in {symbol}',
    'حساب {account} هنوز در {symbol} موقعیت، سفارش یا معامله تسویه‌نشده دارد',
  ),
  stillHasMoney: sentence(
    '{account} still has a balance of {balance} and a debt of {debt}',
    'حساب {account} هنوز {balance} ریال مانده و {debt} ریال بدهی دارد',
  ),
  stillHasUnits: sentence(
    '{account} still has units of an asset, or charges that a day end must post',
    'حساب {account} هنوز دارایی یا هزینه‌هایی دارد که در تسویه روزانه ثبت می‌شوند',
  ),

  accountClosed: sentence('The account {account} is closed', 'حساب {account} بسته شده است'),
  brokerSuspended: sentence(
    'The broker {broker} is suspended: its accounts can only close positions',
    'کارگزار {broker} تعلیق شده است و مشتریان او فقط می‌توانند موقعیت‌های خود را ببندند',
  ),
  probing: sentence(
    "Since the last day end, {count} commands for the accounts of {broker} were refused only for what other brokers' accounts hold: it may be probing them",
    'از آخرین تسویه روزانه، {count} فرمان برای حساب‌های کارگزار {broker} فقط به سبب وضعیت حساب‌های کارگزاران دیگر رد شده است؛ شاید در حال کاوش آن‌ها باشد',
  ),
  sharedAccountId: sentence(
    'Another broker also has an account {id}, so pay into the new one as {account}',
    'کارگزار دیگری هم حسابی با شناسه {id} دارد؛ واریز به حساب جدید را با شناسه {account} ثبت کنید',
  ),
  clientOfOtherKind: sentence(
    'A client has one kind, and that of {client} is not {kind}',
    'هر مشتری یک نوع دارد و مشتری {client} {kind} نیست',
    { kind: CLIENT_KINDS },
  ),

  noCompensatoryRequests: sentence(
    '{product} has no compensatory market that is open to requests',
    'بازار جبرانی {product} درخواست مشتریان را نمی‌پذیرد',
  ),
  noCompensatoryAhead: sentence(
    '{symbol} has no compensatory market ahead of it today',
    'امروز بازار جبرانی دیگری برای {symbol} برگزار نمی‌شود',
  ),
  alreadyPicked: sentence(
    'Contracts of {symbol} were picked an hour after the close',
    'قراردادهای بازار جبرانی {symbol} یک ساعت پس از پایان جلسه معاملاتی تعیین شده است',
  ),
  holdsFewer: sentence(
    '{account} holds {held} contracts of {symbol}, not {quantity}',
    'حساب {account} در {symbol} دارای {held} قرارداد است، نه {quantity} قرارداد',
  ),
  closedOnRequest: sentence(
    'The account asked for {quantity} contracts to be closed',
    'مشتری بستن {quantity} قرارداد را درخواست کرده است',
  ),
  closedAboveLimit: sentence(
    "{quantity} of the account's contracts are above its client's limit of {limit}",
    '{quantity} قرارداد این حساب مازاد بر سقف مجاز موقعیت‌های تعهدی باز مشتری ({limit} قرارداد) است',
  ),

  noCallToExtend: sentence(
    'No such unmet call falls due before {deadline}',
    'چنین اخطاریه تأمین‌نشده‌ای با مهلت پیش از {deadline} وجود ندارد',
  ),
  callOutlastsDayEnd: sentence(
    'A call lasts only until the next day end, at {time}',
    'مهلت اخطاریه افزایش وجه تضمین حداکثر تا تسویه روزانه بعد ({time}) است',
  ),

  noneContinuous: sentence(
    'No contract of {product} is trading continuously',
    'هیچ قراردادی از {product} در مرحله حراج پیوسته نیست',
  ),
  closedInProfit: sentence(
    'Positions in profit are cut by a share of {share}: {held} contracts gain {profit} at {price}',
    'موقعیت‌های سودده به نسبت {share} کاهش می‌یابد؛ {held} قرارداد در قیمت {price}، {profit} ریال سود دارد',
  ),

  closedForCall: sentence(
    'The margin call of {call} is unmet, and usable funds of {usable} do not cover the requirement of {required}',
    'اخطاریه افزایش وجه تضمین ({call} ریال) تأمین نشده و وجه قابل استفاده ({usable} ریال) از وجه تضمین لازم ({required} ریال) کمتر است',
  ),
  closedAsFrozen: sentence(
    'The account is frozen, so its {quantity} contracts of {symbol} are closed',
    'حساب مسدود است؛ بنابراین {quantity} قرارداد آن در {symbol} بسته می‌شود',
  ),

  hasOpenInterest: sentence('{symbol} has an open interest of {count}', '{symbol} دارای {count} موقعیت تعهدی باز است'),
  hasUnsettledTrades: sentence(
    '{symbol} has trades that a day end must settle first',
    '{symbol} معاملاتی دارد که باید نخست تسویه روزانه شوند',
  ),
  hasOption: sentence('The option {option} is listed on {symbol}', '{symbol} دارایی پایه اختیار معامله {option} است'),

  transferToItself: sentence('{account} cannot transfer to itself', 'انتقال از حساب {account} به خودش ممکن نیست'),
  frozenCannotTransfer: sentence(
    '{account} is frozen, and has no part in a transfer',
    'حساب {account} مسدود است و نمی‌تواند طرف انتقال باشد',
  ),
  transferAfterDeadline: sentence(
    'The last deadline of {symbol} has passed, so it settles where it is',
    'آخرین مهلت {symbol} گذشته است و موقعیت در همان حساب تسویه می‌شود',
  ),
  beingClosedByForce: sentence('{symbol} is being closed by force', 'موقعیت {symbol} در حال بستن اجباری است'),
  transferToOtherSide: sentence(
    '{account} is on the other side of {symbol}, and a transfer closes no lot',
    'حساب {account} در {symbol} موقعیت معکوس دارد و انتقال، موقعیتی را نمی‌بندد',
  ),
  transferPastLimit: sentence(
    'The transfer would take {client} past its limit of {limit} in {symbol}',
    'با این انتقال، مشتری {client} از سقف مجاز خود در {symbol} ({limit} قرارداد) فراتر می‌رود',
  ),
  transferLeavesTooLittle: sentence(
    'The transfer would leave {free} free in {account}, not {amount}',
    'پس از انتقال، مبلغ آزاد حساب {account}، {free} ریال است، نه {amount} ریال',
  ),
  transferBelowMinimum: sentence(
    'The transfer would leave {account} usable funds of {usable}, below its minimum of {minimum}',
    'پس از انتقال، وجه قابل استفاده حساب {account} ({usable} ریال) از حداقل وجه تضمین ({minimum} ریال) کمتر می‌شود',
  ),
  noPositions: sentence(
    '{account} holds no position in any contract',
    'حساب {account} در هیچ قراردادی موقعیت تعهدی باز ندارد',
  ),
  noPositionIn: sentence(
    '{account} holds no position in {symbol}',
    'حساب {account} در {symbol} موقعیت تعهدی باز ندارد',
  ),

  cannotBeCovered: sentence(
    'Only the sale of a call on an asset can be covered',
    'فقط فروش اختیار خرید روی دارایی پایه می‌تواند پوششی باشد',
  ),
  tooFewUnitsToCover: sentence(
    'Covering needs {needed} units of {asset}, and {free} are free',
    'برای پوشش {needed} واحد {asset} لازم است و {free} واحد آزاد است',
  ),
  onlyCoveredWriters: sentence(
    '{symbol} admits only covered writers, so a sell that is not covered can only close',
    'در {symbol} فقط فروش پوششی پذیرفته می‌شود و فروش بدون پوشش تنها برای بستن موقعیت مجاز است',
  ),
  uncoveredSellsOpen: sentence(
    '{symbol} admits only covered writers, and cannot be written while a sell that is not covered is open',
    'در {symbol} فقط فروش پوششی پذیرفته می‌شود و تا سفارش فروش بدون پوششی باز است نمی‌توان موقعیت فروش گرفت',
  ),
  tooFewFuturesToCover: sentence(
    'The options written need {needed} contracts of {symbol} as cover, and {kept} would be left for that',
    'اختیارهای فروخته‌شده به {needed} قرارداد {symbol} برای پوشش نیاز دارند و {kept} قرارداد برای آن می‌ماند',
  ),
  hedgeNeeded: sentence(
    '{symbol} hedges a short option. Without that credit {needed} is needed, and usable funds are {usable}',
    '{symbol} یک موقعیت فروش اختیار را پوشش می‌دهد. بدون این تخفیف {needed} ریال لازم است و وجه قابل استفاده {usable} ریال است',
  ),
  noLimitsForMarketBuy: sentence(
    '{symbol} has no limits, so it cannot be bought at market',
    '{symbol} دامنه نوسان ندارد و نمی‌توان آن را به قیمت بازار خرید',
  ),
  premiumsUncovered: sentence(
    'Usable funds of {usable} do not cover premiums of {needed}',
    'وجه قابل استفاده ({usable} ریال) برای پرداخت قیمت قرارداد اختیار ({needed} ریال) کافی نیست',
  ),
  distanceUncovered: sentence(
    '{symbol} has no price limits, and usable funds of {usable} do not cover the {needed} that would be lost at its reference price',
    '{symbol} دامنه نوسان ندارد و وجه قابل استفاده ({usable} ریال) برای زیان نسبت به قیمت مرجع ({needed} ریال) کافی نیست',
  ),
  onlyClosingOrders: sentence(
    '{symbol} takes only closing orders to {side} {when}',
    'در {symbol}، {when}، سفارش {side} فقط برای بستن موقعیت پذیرفته می‌شود',
    {
      side: {
        buy: ['buy', 'خرید'],
        sell: ['sell', 'فروش'],
      },
      when: {
        lastCompensatory: ['in the compensatory market of its last day', 'در بازار جبرانی آخرین روز معاملاتی'],
        extension: ['in its extension', 'در زمان تمدید جلسه معاملاتی'],
        barred: ['while opening is barred', 'تا زمانی که اخذ موقعیت جدید ممنوع است'],
      },
    },
  ),
  frozenCanOnlyClose: sentence(
    '{account} is frozen, and can only close positions',
    'حساب {account} مسدود است و فقط می‌تواند موقعیت‌های خود را ببندد',
  ),
  calledCanOnlyClose: sentence(
    '{account} can only close positions until it meets a call of {call}',
    'حساب {account} تا تأمین اخطاریه افزایش وجه تضمین ({call} ریال) فقط می‌تواند موقعیت‌های خود را ببندد',
  ),
  brokerCallUnpaid: sentence(
    'The accounts of {broker} can only close positions while {unpaid} of its call is unpaid',
    'مشتریان کارگزار {broker} تا پرداخت {unpaid} ریال باقی‌مانده از اخطاریه کارگزار فقط می‌توانند موقعیت‌های خود را ببندند',
  ),
  noPriceForMarketOrder: sentence(
    '{symbol} has no price yet at which to margin a market order',
    '{symbol} هنوز قیمتی ندارد که وجه تضمین سفارش به قیمت بازار با آن محاسبه شود',
  ),
  exposureUncovered: sentence(
    'Usable funds of {usable} do not cover an exposure of {needed}',
    'وجه قابل استفاده ({usable} ریال) برای وجه تضمین موقعیت‌ها و سفارش‌های باز ({needed} ریال) کافی نیست',
  ),
  minimumUncovered: sentence(
    'Usable funds of {usable} do not cover the minimum margin of {needed}',
    'وجه قابل استفاده ({usable} ریال) از حداقل وجه تضمین ({needed} ریال) کمتر است',
  ),

  noOpenOrder: sentence('There is no open order {order}', 'سفارش بازی با شناسه {order} وجود ندارد'),
  marketOrderRepriced: sentence(
    'A market order cannot be given a price',
    'برای سفارش به قیمت بازار نمی‌توان قیمت تعیین کرد',
  ),

  brokerSeriesLimit: sentence(
    "The broker's limit in the series of {symbol} is {limit} contracts a side, and this order would pass it: with open orders, it would leave its accounts {total} {side}",
    'سقف مجاز موقعیت‌های تعهدی باز کارگزار در گروه {symbol} در هر سمت {limit} قرارداد است و این سفارش از آن فراتر می‌رود؛ با احتساب سفارش‌های باز، موقعیت {side} مشتریان او به {total} می‌رسد',
    { side: DIRECTIONS },
  ),
  brokerLimit: sentence(
    "The broker's limit in {symbol} is {limit} contracts a side, and this order would pass it: with open orders, it would leave its accounts {total} {side}",
    'سقف مجاز موقعیت‌های تعهدی باز کارگزار در {symbol} در هر سمت {limit} قرارداد است و این سفارش از آن فراتر می‌رود؛ با احتساب سفارش‌های باز، موقعیت {side} مشتریان او به {total} می‌رسد',
    { side: DIRECTIONS },
  ),
  clientCeiling: sentence(
    "The client's ceiling in {product} is {ceiling} rials, and this order would pass it: with open orders, it would leave the client's positions worth more",
    'سقف اعتباری معاملات مشتری در {product}، {ceiling} ریال است و این سفارش از آن فراتر می‌رود؛ با احتساب سفارش‌های باز، ارزش موقعیت‌های مشتری از آن بیشتر می‌شود',
  ),
  brokerCeiling: sentence(
    "The broker's ceiling in {product} is {ceiling} rials, and this order would pass it: with open orders, its accounts' positions would be worth {total}",
    'سقف اعتباری معاملات کارگزار در {product}، {ceiling} ریال است و این سفارش از آن فراتر می‌رود؛ با احتساب سفارش‌های باز، ارزش موقعیت‌های مشتریان او به {total} ریال می‌رسد',
  ),
  transferPastCeiling: sentence(
    'The transfer would take {client} past its ceiling of {ceiling} rials in {product}',
    'با این انتقال، مشتری {client} از سقف اعتباری خود در {product} ({ceiling} ریال) فراتر می‌رود',
  ),
  seriesLimit: sentence(
    "The {whose}'s limit in the series of {symbol} is {limit} contracts a side, and this order would pass it: with open orders, it would leave {account} {total} {side}",
    'سقف مجاز موقعیت‌های تعهدی باز {whose} در گروه {symbol} در هر سمت {limit} قرارداد است و این سفارش از آن فراتر می‌رود؛ با احتساب سفارش‌های باز، موقعیت {side} حساب {account} به {total} می‌رسد',
    { whose: LIMIT_OWNERS, side: DIRECTIONS },
  ),
  positionLimit: sentence(
    "The {whose}'s limit in {symbol} is {limit} contracts a side, and this order would pass it: with open orders, it would leave {account} {total} {side}",
    'سقف مجاز موقعیت‌های تعهدی باز {whose} در {symbol} در هر سمت {limit} قرارداد است و این سفارش از آن فراتر می‌رود؛ با احتساب سفارش‌های باز، موقعیت {side} حساب {account} به {total} می‌رسد',
    { whose: LIMIT_OWNERS, side: DIRECTIONS },
  ),

  frozenCannotWithdraw: sentence(
    '{account} is frozen, and can withdraw nothing',
    'حساب {account} مسدود است و برداشت از آن ممکن نیست',
  ),
  calledCannotWithdraw: sentence(
    '{account} can withdraw nothing until it meets a call of {call}',
    'تا تأمین اخطاریه افزایش وجه تضمین ({call} ریال) برداشت از حساب {account} ممکن نیست',
  ),
  withdrawalLimit: sentence(
    'Withdrawals are limited to {limit} between day ends, and {account} has taken {taken}',
    'سقف برداشت میان دو تسویه روزانه {limit} ریال است و از حساب {account} تاکنون {taken} ریال برداشت شده است',
  ),
  moreThanFree: sentence(
    '{amount} is more than the {free} free: usable funds of {usable}, less an exposure of {exposure} and a debt of {debt}',
    '{amount} ریال از مبلغ قابل برداشت ({free} ریال) بیشتر است: وجه قابل استفاده {usable} ریال، منهای وجه تضمین موقعیت‌ها و سفارش‌های باز {exposure} ریال و بدهی {debt} ریال',
  ),
  fundsKeptForExercises: sentence(
    '{amount} is more than the {free} free, since exercises that await their deadline need {kept} beyond their margin',
    '{amount} ریال از مبلغ قابل برداشت ({free} ریال) بیشتر است، زیرا اعمال‌های در انتظار تسویه {kept} ریال افزون بر وجه تضمین خود لازم دارند',
  ),
  unitsKeptForExercises: sentence(
    '{account} can withdraw {free} units of {asset}, not {units}, since exercises that await their deadline need {kept}',
    'حساب {account} می‌تواند {free} واحد {asset} برداشت کند، نه {units} واحد، زیرا اعمال‌های در انتظار تسویه {kept} واحد لازم دارند',
  ),
  tooFewFreeUnits: sentence(
    '{account} holds {held} units of {asset}, of which {free} are free, not {units}',
    'حساب {account} دارای {held} واحد {asset} است که {free} واحد آن آزاد است، نه {units} واحد',
  ),
  moreThanFreeCollateral: sentence(
    '{amount} is more than the {free} free: collateral of {collateral} and balances of {balance} must cover requirements of {required}',
    '{amount} ریال از مبلغ قابل برداشت ({free} ریال) بیشتر است: وثیقه ({collateral} ریال) و مانده مشتریان ({balance} ریال) باید وجه تضمین لازم ({required} ریال) را پوشش دهند',
  ),

  pastLastDayEnd: sentence('{symbol} has had its last day end', 'آخرین روز معاملاتی {symbol} تسویه شده است'),
  symbolCannotBeCovered: sentence(
    'Only the sale of a call on an asset can be covered, not {symbol}',
    'فقط فروش اختیار خرید روی دارایی پایه می‌تواند پوششی باشد، نه {symbol}',
  ),
  positionNeedsPrice: sentence(
    '{symbol} has no price yet, so its position needs one',
    '{symbol} هنوز قیمتی ندارد، پس قیمت موقعیت آن باید داده شود',
  ),
};
