import { sentence } from '../wording/sentence';

/** Margin's refusals and alerts about collateral, the fund and defaults. They are part of `marginTexts`. */
export const guaranteeTexts = {
  kindHasAsset: sentence(
    'The kind {kind} is of the asset {asset}, and that cannot change',
    'دارایی نوع وثیقه {kind}، {asset} است و تغییر نمی‌کند',
  ),
  kindHasNoAsset: sentence(
    'The kind {kind} has no asset, and that cannot change',
    'نوع وثیقه {kind} دارایی ندارد و این تغییر نمی‌کند',
  ),
  noSuchKind: sentence('No kind of collateral is named {kind}', 'نوع وثیقه‌ای به نام {kind} تعریف نشده است'),
  pledgeIdUsed: sentence(
    'The id {pledge} has been given to a pledge before',
    'شناسه {pledge} پیش‌تر برای وثیقه‌ای به کار رفته است',
  ),
  pledgeTakesQuantity: sentence(
    'A pledge of the kind {kind} takes a quantity of {asset}, and no amount',
    'وثیقه نوع {kind} با مقدار {asset} ثبت می‌شود، نه با مبلغ',
  ),
  pledgeTakesAmount: sentence(
    'A pledge of the kind {kind} takes an amount, and no quantity',
    'وثیقه نوع {kind} با مبلغ ثبت می‌شود، نه با مقدار',
  ),
  pledgeExpiresTooSoon: sentence(
    'A pledge must expire after today, {today}, and not on {expires}',
    'تاریخ انقضای وثیقه باید پس از امروز ({today}) باشد، نه {expires}',
  ),
  noSuchPledge: sentence('The pledge {pledge} is unknown or has ended', 'وثیقه {pledge} ثبت نشده یا پایان یافته است'),
  defaulterKeepsPledge: sentence(
    '{broker} is in default, so its pledge {pledge}, which counts for {counts}, is not released',
    'کارگزار {broker} در نکول است و وثیقه {pledge} که {counts} ریال به حساب می‌آید آزاد نمی‌شود',
  ),
  coverBelowRequired: sentence(
    'That would leave {broker} a cover of {cover}, below its required collateral of {required}',
    'با این کار پوشش کارگزار {broker} به {cover} ریال می‌رسد که از تضامین لازم ({required} ریال) کمتر است',
  ),
  pledgeExpiring: sentence(
    'The pledge {pledge} of {broker}, which counts for {counts}, expires on {expires}',
    'وثیقه {pledge} کارگزار {broker} که {counts} ریال به حساب می‌آید در {expires} منقضی می‌شود',
  ),

  collateralCalled: sentence(
    '{broker} is called for {call} of collateral and contribution, due at {deadline}',
    'برای کارگزار {broker} اخطاریه تضامین و سهم صندوق به مبلغ {call} ریال با مهلت {deadline} صادر شد',
  ),
  collateralOverdue: sentence(
    '{broker} has not met its collateral call by the deadline, and is {call} short',
    'کارگزار {broker} اخطاریه تضامین را در مهلت تأمین نکرده است و {call} ریال کسری دارد',
  ),
  collateralCallUnmet: sentence(
    'The accounts of {broker} can only close positions until it meets a collateral call of {call}',
    'مشتریان کارگزار {broker} تا تأمین اخطاریه تضامین ({call} ریال) فقط می‌توانند موقعیت‌های خود را ببندند',
  ),
  clientInDebt: sentence(
    'The client of {account} has a debt in another account: until it is repaid, this one can only close positions, and withdraw nothing',
    'مشتری حساب {account} در حساب دیگری بدهی دارد و تا بازپرداخت آن، این حساب فقط می‌تواند موقعیت‌های خود را ببندد و برداشت از آن ممکن نیست',
  ),
  bankCannotPay: sentence(
    'The bank cannot pay out {amount} at present',
    'پرداخت {amount} ریال اکنون برای بانک ممکن نیست',
  ),
  bankTooLow: sentence(
    'The bank holds {bank}, so {amount} cannot be paid out',
    'موجودی بانک {bank} ریال است و پرداخت {amount} ریال ممکن نیست',
  ),
  bankShort: sentence(
    "The bank holds {bank}, which is {short} less than the clients' balances of {clients}",
    'موجودی بانک ({bank} ریال) {short} ریال از مانده مشتریان ({clients} ریال) کمتر است',
  ),

  fundHeldForDefault: sentence(
    'Nothing leaves the fund while the default of {broker} is open',
    'تا پرونده نکول کارگزار {broker} باز است، برداشت از صندوق تضمین ممکن نیست',
  ),
  fundHeldForCall: sentence(
    '{broker} withdraws nothing from the fund until it meets a collateral call of {call}',
    'کارگزار {broker} تا تأمین اخطاریه تضامین ({call} ریال) نمی‌تواند از صندوق تضمین برداشت کند',
  ),
  moreThanSpareContribution: sentence(
    '{amount} is more than the {free} spare: a contribution of {contribution}, less a due of {due}',
    '{amount} ریال از مازاد ({free} ریال) بیشتر است: آورده صندوق {contribution} ریال، منهای سهم مقرر {due} ریال',
  ),
  moreThanCapital: sentence(
    "The house's capital is {capital}, so {amount} cannot be withdrawn",
    'سرمایه اتاق پایاپای {capital} ریال است و برداشت {amount} ریال ممکن نیست',
  ),

  alreadyInDefault: sentence(
    '{broker} has been declared in default already',
    'نکول کارگزار {broker} پیش‌تر اعلام شده است',
  ),
  brokerInDefault: sentence(
    'The broker {broker} is in default: it takes no new account or position, and nothing is withdrawn',
    'کارگزار {broker} در نکول است: حساب یا موقعیت تازه نمی‌پذیرد و برداشت ممکن نیست',
  ),
  notInDefault: sentence('The broker {broker} is not in default', 'کارگزار {broker} در نکول نیست'),
  defaultStillOpen: sentence(
    '{broker} cannot be reinstated while its default is open',
    'تا پرونده نکول کارگزار {broker} باز است، بازگشت او ممکن نیست',
  ),
  lossNotRepaid: sentence(
    '{broker} cannot be reinstated until it repays the {owed} that others bore for it',
    'کارگزار {broker} تا بازپرداخت {owed} ریال زیانی که دیگران پرداخته‌اند نمی‌تواند بازگردد',
  ),
  defaultAlreadyClosed: sentence(
    'The default of {broker} is closed, and there is no new loss',
    'پرونده نکول کارگزار {broker} بسته شده است و زیان تازه‌ای وجود ندارد',
  ),
  lossAwaitsPosition: sentence(
    'The loss is not known while {account} holds a position',
    'تا حساب {account} موقعیت باز دارد، مبلغ زیان معلوم نیست',
  ),
  lossAwaitsDeficit: sentence(
    'The loss is not known until a day end covers the deficit of {deficit} in {account}',
    'تا کسری {deficit} ریالی حساب {account} در تسویه روزانه پوشش داده نشود، مبلغ زیان معلوم نیست',
  ),
  lossAwaitsTrades: sentence(
    'The loss is not known until a day end settles the trades of {account}',
    'تا معاملات حساب {account} تسویه روزانه نشود، مبلغ زیان معلوم نیست',
  ),
  lossAwaitsPledge: sentence(
    'The pledge {pledge} counts for {counts}, and must be realised before a loss of {loss} is shared',
    'وثیقه {pledge} که {counts} ریال به حساب می‌آید باید پیش از سرشکن کردن زیان {loss} ریالی نقد شود',
  ),
  exchangeLoss: sentence(
    "The exchange's own book bears {amount} of the loss of {loss} that {broker} left",
    'بورس {amount} ریال از زیان {loss} ریالی کارگزار {broker} را از منابع خود می‌پردازد',
  ),

  moveToOwnBroker: sentence(
    '{broker} cannot receive its own accounts',
    'انتقال حساب از کارگزار {broker} به خودش ممکن نیست',
  ),
  debtorCannotMove: sentence(
    '{account} cannot move with a debt of {debt}',
    'حساب {account} با {debt} ریال بدهی منتقل نمی‌شود',
  ),
  deficitCannotMove: sentence(
    '{account} cannot move with a deficit of {deficit}',
    'حساب {account} با {deficit} ریال کسری منتقل نمی‌شود',
  ),
  forcedOrderOpen: sentence(
    '{account} has a forced order open in {symbol}',
    'حساب {account} در {symbol} سفارش اجباری باز دارد',
  ),
  emptyPortfolio: sentence(
    '{account} holds no position in a contract that still trades',
    'حساب {account} در هیچ قرارداد سررسیدنشده‌ای موقعیت باز ندارد',
  ),
  portfolioIdUsed: sentence(
    'The id {portfolio} has been given to an offer before',
    'شناسه {portfolio} پیش‌تر برای عرضه‌ای به کار رفته است',
  ),
  alreadyOffered: sentence(
    'The positions of {account} are on offer already, as {portfolio}',
    'موقعیت‌های حساب {account} هم‌اکنون با شناسه {portfolio} در حال عرضه است',
  ),
  portfolioTooLarge: sentence(
    'The {count} positions of {account} are too many to show in one offer: transfer some first, or tear them up',
    '{count} موقعیت حساب {account} در یک عرضه نمی‌گنجد؛ نخست بخشی را منتقل کنید یا آن‌ها را فسخ کنید',
  ),
  offerNotOpen: sentence('No offer is open under the id {portfolio}', 'عرضه بازی با شناسه {portfolio} وجود ندارد'),
  noWinningBid: sentence(
    'None of the {count} bids for {portfolio} is from an account that may open positions and can carry them',
    'هیچ‌یک از {count} پیشنهاد سبد {portfolio} از حسابی نیست که مجاز به اخذ موقعیت باشد و وجه کافی داشته باشد',
  ),
};
