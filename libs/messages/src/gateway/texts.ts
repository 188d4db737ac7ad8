import { type Phrases, sentence } from '../wording/sentence';
import { CLIENT_KINDS } from '../wording/texts';
import { keyTexts } from './key-texts';
import { openingTexts } from './opening-texts';

export const AMOUNT_FIELDS = {
  amount: ['amount', 'مبلغ'],
  quantity: ['quantity', 'تعداد'],
  units: ['units', 'مقدار دارایی'],
  price: ['price', 'قیمت'],
  stopPrice: ['stopPrice', 'قیمت توقف'],
} satisfies Phrases;

/** The gateway's refusals and alerts. */
export const gatewayTexts = {
  ...keyTexts,
  ...openingTexts,
  firstSessionStarted: sentence(
    'The first session of {symbol} has started',
    'نخستین جلسه معاملاتی {symbol} آغاز شده است',
  ),
  basePriceSuperseded: sentence(
    '{symbol} has traded or been priced, so its base price no longer counts',
    '{symbol} معامله شده یا قیمت تسویه دارد و قیمت پایه آن دیگر اثری ندارد',
  ),
  cannotEndToday: sentence(
    "{symbol} cannot end today, since today's notices and exercise requests have closed",
    'سررسید {symbol} نمی‌تواند امروز باشد، زیرا مهلت امروز برای اعلام آمادگی تحویل و درخواست اعمال به پایان رسیده است',
  ),
  endsBeforeOption: sentence(
    '{symbol} cannot end on {date}, before the option {option}',
    'سررسید {symbol} نمی‌تواند {date}، پیش از سررسید اختیار معامله {option}، باشد',
  ),

  spreadsNeedOptionMethod: sentence(
    'Only the option method takes spreads, and {product} has the {method} method',
    'تهاتر راهبردها فقط با روش اختیار معامله ممکن است و روش وجه تضمین {product} {method} است',
  ),
  foreignMarginPart: sentence(
    '{product} has {method} margin, of which {part} is no part',
    'وجه تضمین {product} به روش {method} است که {part} ندارد',
  ),
  termsStandToday: sentence(
    'The terms of {product} for {date} stand, since its trading day has begun',
    'مشخصات {product} برای {date} تغییر نمی‌کند، زیرا روز معاملاتی آن آغاز شده است',
  ),
  tooManyComingTerms: sentence(
    'The terms of {product} can change on at most {count} coming dates',
    'مشخصات {product} حداکثر در {count} تاریخ آینده می‌تواند تغییر کند',
  ),

  quotesStand: sentence(
    'No order can be cancelled in a closing period, so any quotes in {symbols} stand',
    'در دوره پایانی هیچ سفارشی لغو نمی‌شود، پس مظنه‌های موجود در {symbols} باقی می‌مانند',
  ),

  noApproval: sentence('No approval has the number {number}', 'درخواست تأییدی با شماره {number} وجود ندارد'),
  approvalAnswered: sentence(
    'Approval {number} has already been given or denied',
    'درخواست {number} قبلاً تأیید یا رد شده است',
  ),
  approvalBySameKey: sentence(
    'Approval {number} must come from another key than {key}',
    'درخواست {number} باید با کلیدی جز {key} تأیید شود',
  ),
  approvalKeyRevoked: sentence(
    'Approval {number} was asked for by {key}, which has been revoked',
    'درخواست {number} را کلید {key} فرستاده است که اکنون باطل شده است',
  ),
  approvalAccountMoved: sentence(
    'Approval {number} was asked for by {broker}, which no longer has the account {account}',
    'درخواست {number} را کارگزار {broker} فرستاده است که دیگر حساب {account} نزد او نیست',
  ),
  approvalOfEarlierPrice: sentence(
    'Approval {number} would correct a price of an earlier day end',
    'درخواست {number} برای اصلاح قیمت یکی از تسویه‌های روزانه پیشین است',
  ),

  assetMoved: sentence(
    '{asset} has moved from {from} to {to}, more than twice the band of {band}',
    'قیمت {asset} از {from} به {to} رسیده که بیش از دو برابر دامنه نوسان ({band}) است',
  ),

  venueTradeUsed: sentence(
    "The venue's trade {id} has already been registered, as {trade}",
    'معامله {id} قبلاً با شناسه {trade} ثبت شده است',
  ),
  referenceUsed: sentence(
    'The bank reference {id} has already been used',
    'شماره پیگیری بانکی {id} قبلاً به کار رفته است',
  ),
  sameEntryReversed: sentence(
    'The same entry was made under {reference} before, and reversed',
    'همین سند قبلاً با شماره پیگیری {reference} ثبت شده و برگشت خورده است',
  ),
  noSuchEntry: sentence(
    'No entry has the bank reference {reference}',
    'سندی با شماره پیگیری بانکی {reference} وجود ندارد',
  ),
  alreadyReversed: sentence('The entry {reference} has already been reversed', 'سند {reference} قبلاً برگشت خورده است'),

  dayEndHasRun: sentence('The day end of {date} has run', 'تسویه روزانه {date} انجام شده است'),
  changesPastSession: sentence(
    'It would change the session of {product} from {start}, which is past',
    'این درخواست جلسه معاملاتی {product} را از {start} تغییر می‌دهد که گذشته است',
  ),
  changesPastStep: sentence(
    'It would change the step {step} of {time}, which is past',
    'این درخواست مرحله {step} را در {time} تغییر می‌دهد که گذشته است',
  ),

  clockLeap: sentence(
    'The clock moves at most {days} days at once, not from {from} to {to}',
    'ساعت بازار هر بار حداکثر {days} روز جلو می‌رود، نه از {from} تا {to}',
  ),

  noDayEndDue: sentence('No day end is due on {date}', 'در {date} تسویه روزانه انجام نمی‌شود'),

  noReportYet: sentence('There is no report of {date} yet', 'گزارش تسویه {date} هنوز صادر نشده است'),
  onlyLatestReport: sentence(
    'Only the latest report, of {date}, can be disputed',
    'فقط به آخرین گزارش تسویه ({date}) می‌توان اعتراض کرد',
  ),
  reportAccepted: sentence(
    'The report of {date} has stood as accepted since {deadline}',
    'گزارش تسویه {date} از {deadline} تأییدشده به شمار می‌آید',
  ),
  alreadyDisputed: sentence(
    '{broker} has already disputed the report of {date}',
    'کارگزار {broker} قبلاً به گزارش تسویه {date} اعتراض کرده است',
  ),
  noOpenDispute: sentence(
    '{broker} has no open dispute of the report of {date}',
    'کارگزار {broker} اعتراض بازی به گزارش تسویه {date} ندارد',
  ),

  sessionStarted: sentence(
    'The session of {product} on {date} has started',
    'جلسه معاملاتی {product} در {date} آغاز شده است',
  ),
  notMarketHoliday: sentence(
    '{date} was not declared a holiday for the whole market',
    '{date} برای کل بازار تعطیل اعلام نشده است',
  ),
  notProductHoliday: sentence(
    '{date} was not declared a holiday for {product}',
    '{date} برای {product} تعطیل اعلام نشده است',
  ),

  keyNameReserved: sentence(
    'No key can be named {name}: the market sends its own commands under that name',
    'هیچ کلیدی را نمی‌توان {name} نامید: بازار فرمان‌های خودش را با این نام می‌فرستد',
  ),
  keyNameTaken: sentence('A key has already been named {name}', 'کلیدی با نام {name} قبلاً صادر شده است'),
  keyIssued: sentence('That key has already been issued', 'این کلید قبلاً صادر شده است'),
  keyRevokedMeanwhile: sentence(
    "The key was revoked before this command's turn came",
    'کلید پیش از رسیدن نوبت این فرمان باطل شد',
  ),
  noKey: sentence('No key is named {name}', 'کلیدی با نام {name} وجود ندارد'),

  lastDayBeforeFirst: sentence(
    'The last day, {last}, is before the first, {first}',
    'آخرین روز معاملاتی ({last}) پیش از اولین روز ({first}) است',
  ),
  lastDayClosed: sentence('The last day, {last}, has closed', 'آخرین روز معاملاتی ({last}) به پایان رسیده است'),
  notAFuture: sentence('{symbol} is an option, not a future', '{symbol} قرارداد اختیار معامله است، نه قرارداد آتی'),
  futureEndsFirst: sentence(
    "{future} ends on {end}, before the option's {last}",
    'سررسید {future} ({end}) پیش از سررسید اختیار معامله ({last}) است',
  ),
  needsRightAndStrike: sentence(
    '{product} lists options, and each needs a right and a strike',
    'قراردادهای {product} اختیار معامله‌اند و نوع اختیار و قیمت اعمال لازم دارند',
  ),
  futureHasNoStrike: sentence(
    '{product} lists futures, which have no right, strike or future',
    'قراردادهای {product} آتی‌اند و نوع اختیار، قیمت اعمال یا آتی پایه ندارند',
  ),

  noCompensatoryMarket: sentence('{product} has no compensatory market', '{product} بازار جبرانی ندارد'),
  noBand: sentence('{product} has no band to widen', '{product} دامنه نوسانی ندارد که افزایش یابد'),
  wideningTooLarge: sentence(
    'One step widens {product} by at most its daily band, {band}',
    'دامنه نوسان {product} هر بار حداکثر به اندازه دامنه روزانه ({band}) افزایش می‌یابد',
  ),
  limitNotLower: sentence(
    '{lower} is above the {holder} limit of {product}, {usual}',
    '{lower} از سقف مجاز {holder} در {product} ({usual}) بیشتر است',
    { holder: { ...CLIENT_KINDS, broker: ['broker', 'کارگزار'], market: ['market', 'بازار'] } },
  ),
  liftingNeedsProduct: sentence('Lifting {measure} needs a product', 'برای لغو {measure} باید محصول مشخص شود'),

  orderIdUsed: sentence('The order id {order} has already been used', 'شناسه سفارش {order} قبلاً به کار رفته است'),
  orderIdOfOtherBroker: sentence(
    "An order id that ends as {order} does is {broker}'s own",
    'شناسه سفارشی که مانند {order} پایان یابد مخصوص کارگزار {broker} است',
  ),
  idReserved: sentence(
    'A new id cannot hold "{mark}", with which the market adds a broker to one',
    'شناسه جدید نمی‌تواند شامل «{mark}» باشد، زیرا بازار با آن نام کارگزار را به شناسه می‌افزاید',
  ),
  idAmbiguous: sentence(
    'Several use the id {id}, so name one of these: {meanings}',
    'شناسه {id} چند کاربرد دارد؛ یکی از این‌ها را بنویسید: {meanings}',
  ),
  orderIdReserved: sentence(
    "Order ids that start {prefix} are the exchange's",
    'شناسه‌های سفارشی که با {prefix} آغاز شوند مخصوص بورس است',
  ),
  noOrder: sentence('There is no order {order}', 'سفارش {order} وجود ندارد'),

  idTaken: sentence('The {what} {id} is taken', '{what} {id} قبلاً ثبت شده است', {
    what: {
      account: ['account id', 'شناسه حساب'],
      broker: ['broker id', 'شناسه کارگزار'],
      product: ['product id', 'شناسه محصول'],
      symbol: ['symbol', 'نماد'],
    },
  }),
  noProduct: sentence('There is no product {id}', 'محصول {id} وجود ندارد'),
  cannotBeZero: sentence('The {field} of {type} cannot be 0', '{field} در {type} نمی‌تواند 0 باشد', {
    field: AMOUNT_FIELDS,
  }),

  approvalOfEarlierDay: sentence(
    'Approval {number} was asked for before the last day end, and would now act on another day',
    'تأیید {number} پیش از آخرین پایان روز خواسته شده است و اکنون بر روز دیگری اثر می‌گذارد',
  ),
  rejectsOwnRevocation: sentence(
    'Approval {number} would revoke {key}, so that key cannot reject it',
    'تأیید {number} کلید {key} را باطل می‌کند و همان کلید نمی‌تواند آن را رد کند',
  ),
  tooManyWaiting: sentence(
    '{count} commands of {key} wait for approval, and no more may',
    '{count} درخواست از {key} در انتظار تأیید است و بیش از این پذیرفته نمی‌شود',
  ),
  partRefused: sentence(
    'Approval {number} was given together with others, but its command was refused',
    'تأیید {number} همراه با درخواست‌های دیگر داده شد، اما درخواست آن رد شد',
  ),
  lastOperatorKey: sentence(
    '{name} is the last operator key; issue another first',
    '{name} آخرین کلید راهبر است؛ نخست کلید دیگری صادر کنید',
  ),
  fourEyesBegin: sentence(
    "With a second operator key, four eyes are on: most of an operator's commands wait for the other key",
    'با کلید دوم راهبر، تأیید دونفره برقرار می‌شود و بیشتر درخواست‌های راهبر در انتظار کلید دیگر می‌ماند',
  ),
  fourEyesEnd: sentence(
    'This leaves one operator key, so four eyes are off until another is issued',
    'تنها یک کلید راهبر می‌ماند و تأیید دونفره تا صدور کلید دیگر برقرار نیست',
  ),
  fourEyesStay: sentence(
    'Four eyes stay on while there are two operator keys, unless ConfigureProtections turns automaticFourEyes off',
    'تا دو کلید راهبر هست تأیید دونفره برقرار می‌ماند، مگر آنکه automaticFourEyes با ConfigureProtections خاموش شود',
  ),
  priceOutsideBand: sentence(
    'The settlement price {price} is outside the band of {symbol}, {lower} to {upper}',
    'قیمت تسویه {price} خارج از دامنه نوسان {symbol} ({lower} تا {upper} ریال) است',
  ),
  shortNotice: sentence(
    'The notice is too short: {what} of {product} must be announced {days} business days ahead, so the earliest date is {earliest}, not {date}',
    'مهلت اطلاع‌رسانی کافی نیست: {what} {product} باید {days} روز کاری زودتر اعلام شود؛ پس نزدیک‌ترین تاریخ مجاز {earliest} است، نه {date}',
    {
      what: {
        listing: ['a new contract', 'نماد تازه'],
        sessions: ['new hours or days', 'تغییر ساعات یا روزهای معاملات'],
        band: ['a new band', 'تغییر دامنه نوسان'],
        maxOrder: ['a new largest order', 'تغییر سقف حجم سفارش'],
        margin: ['a new margin', 'تغییر وجه تضمین'],
      },
    },
  ),
  ceilingsNeedFutures: sentence(
    'Only futures take ceilings in rials, and {product} lists options',
    'سقف ریالی فقط برای قرارداد آتی است و {product} محصول اختیار معامله است',
  ),
  unknownAsset: sentence(
    'No product and no kind of collateral names the asset {asset}',
    'دارایی {asset} در هیچ محصول یا نوع وثیقه‌ای تعریف نشده است',
  ),
  assetReferenceUsed: sentence(
    'Units have already been moved under the reference {reference}',
    'پیش‌تر دارایی با شماره پیگیری {reference} جابه‌جا شده است',
  ),
  similarAsset: sentence(
    '{asset} is a new asset, though it is spelled almost as {similar} is',
    '{asset} دارایی تازه‌ای است، هرچند املای آن به {similar} بسیار نزدیک است',
  ),
  clockBehind: sentence(
    "The machine's clock says {wall}, but the log has reached {logged}; the market's time stands still until then",
    'ساعت دستگاه {wall} است، اما دفتر رویدادها به {logged} رسیده است و زمان بازار تا آن هنگام پیش نمی‌رود',
  ),
  heldInDayEnd: sentence(
    'The clock is held within a day end, where {type} cannot be taken',
    'ساعت در میانه پایان روز متوقف است و {type} در این هنگام پذیرفته نمی‌شود',
  ),
  needsSecondKey: sentence(
    'Four eyes need a second operator key; issue one first',
    'تأیید دونفره به کلید دوم راهبر نیاز دارد؛ نخست آن را صادر کنید',
  ),
  accountNeedsField: sentence(
    'In this market an account needs a {field}',
    'در این بازار، گشایش حساب به {field} نیاز دارد',
  ),

  notASeriesProduct: sentence(
    '{product} is not a product of options with strikeStep and strikesEachSide',
    '{product} محصول اختیار معامله با strikeStep و strikesEachSide نیست',
  ),
  notOptionsOnFutures: sentence(
    'futuresOf needs {product} to be a product of options, and {futures} one of futures',
    'برای futuresOf باید {product} محصول اختیار معامله و {futures} محصول قرارداد آتی باشد',
  ),
  noSuccessor: sentence(
    '{symbol} expires today, and {product} has no later contract',
    '{symbol} امروز سررسید می‌شود و {product} قراردادی با سررسید دیرتر ندارد',
  ),
  seriesListed: sentence('The series {series} is already listed', 'گروه قراردادهای {series} قبلاً گشایش یافته است'),
  noPriceForStrikes: sentence(
    '{underlying} has no price around which to list strikes',
    '{underlying} قیمتی ندارد که قیمت‌های اعمال بر پایه آن تعیین شود',
  ),

  noSuchScenario: sentence('There is no stress scenario {scenario}', 'سناریوی بحرانی به نام {scenario} وجود ندارد'),
  tooManyScenarios: sentence(
    'A market keeps at most {most} stress scenarios; remove one first',
    'هر بازار حداکثر {most} سناریوی بحران نگه می‌دارد؛ نخست یکی را حذف کنید',
  ),
  optionHasNoMove: sentence(
    '{symbol} is an option, and moves with its underlying',
    '{symbol} اختیار معامله است و با دارایی پایه خود تغییر می‌کند',
  ),
  stressExceeded: sentence(
    "Under stress at the day end of {date}, the two largest brokers' losses of {cover2} exceed the capital of {capital} and the fund of {fund}; the fund needed is {fundNeeded}",
    'در آزمون بحران پایان روز {date}، دو زیان بزرگ‌تر کارگزاران ({cover2} ریال) از مجموع سرمایه ({capital} ریال) و صندوق ({fund} ریال) بیشتر است؛ صندوق لازم {fundNeeded} ریال است',
  ),
  noPastPrices: sentence('{asset} has no past prices', 'برای {asset} قیمت گذشته‌ای ثبت نشده است'),
  pastPriceAhead: sentence(
    'A past price cannot be of {date}, which is after today',
    'قیمت گذشته نمی‌تواند برای {date} باشد که پس از امروز است',
  ),
};
