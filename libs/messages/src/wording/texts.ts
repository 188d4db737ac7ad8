import { type Phrases, sentence } from './sentence';

export const CLIENT_KINDS = {
  natural: ['natural', 'شخص حقیقی'],
  legal: ['legal', 'شخص حقوقی'],
  marketMaker: ['marketMaker', 'بازارگردان'],
  fund: ['fund', 'صندوق'],
} satisfies Phrases;

const CONSEQUENCES = {
  noOrder: ['it takes no order', 'سفارشی پذیرفته نمی‌شود'],
  noAmendment: ['it takes no amendment', 'ویرایش سفارش پذیرفته نمی‌شود'],
  noImmediateOrder: [
    'it takes no market, ioc or fok order',
    'سفارش به قیمت بازار، «انجام و ابطال» و «همه یا هیچ» پذیرفته نمی‌شود',
  ],
  noNewQuantity: ['a quantity cannot change', 'حجم سفارش قابل تغییر نیست'],
  onlyCancels: ['orders from the session can only be cancelled', 'سفارش‌های جلسه معاملاتی را فقط می‌توان لغو کرد'],
  noCancel: ['no order can be cancelled', 'هیچ سفارشی را نمی‌توان لغو کرد'],
  noExtension: ['its session cannot be extended', 'جلسه معاملاتی آن قابل تمدید نیست'],
  onlyLimitBuys: ['this round takes only limit orders to buy', 'در این دور فقط سفارش خرید با قیمت معین پذیرفته می‌شود'],
  onlyLimitSells: [
    'this round takes only limit orders to sell',
    'در این دور فقط سفارش فروش با قیمت معین پذیرفته می‌شود',
  ],
} satisfies Phrases;

const PHASES = {
  halted: ['halted', 'متوقف است'],
  closed: ['closed', 'بسته است'],
  call: ['collecting orders for an auction', 'در مرحله سفارش‌گیری برای حراج است'],
  continuous: ['trading continuously', 'در مرحله حراج پیوسته است'],
  closing: [
    'in its closing period, when orders can only be repriced',
    'در دوره پایانی است که در آن فقط قیمت سفارش‌ها تغییر می‌کند',
  ],
  compensatory: ['in its compensatory market', 'در بازار جبرانی است'],
} satisfies Phrases;

const QUOTAS = {
  mostAccounts: ['accounts', 'حساب'],
  mostOpenOrders: ['open orders', 'سفارش باز'],
  mostNewHoldings: [
    'first orders of an account in a contract, until the day end',
    'نخستین سفارش یک حساب در یک نماد، تا پایان روز',
  ],
  mostOwnTrades: ['trades between its own accounts, until the day end', 'معامله میان حساب‌های خود، تا پایان روز'],
  mostEmptyNotices: ['notices without a position in this contract', 'اعلام بدون موقعیت باز در این نماد'],
  mostObjections: ['unanswered objections', 'اعتراض بی‌پاسخ'],
  mostWithdrawals: ['withdrawals, until the day end', 'برداشت، تا پایان روز'],
  mostWaitingWithdrawals: ['withdrawals that wait for approval', 'برداشت در انتظار تأیید'],
  mostKeys: ['keys', 'کلید'],
} satisfies Phrases;

/** What a contract's phase rules out. */
export type PhaseConsequence = keyof typeof CONSEQUENCES;

/** Refusals that more than one service gives. */
export const sharedTexts = {
  expired: sentence('{symbol} has expired', '{symbol} سررسید شده است'),
  datePassed: sentence('{date} has passed', 'تاریخ {date} گذشته است'),
  noAccount: sentence('There is no account {id}', 'حساب {id} وجود ندارد'),
  noBroker: sentence('There is no broker {id}', 'کارگزار {id} وجود ندارد'),
  noContract: sentence('No contract is listed as {id}', 'قراردادی با نماد {id} وجود ندارد'),
  noContractOnAsset: sentence('No contract is listed on {id}', 'قراردادی با دارایی پایه {id} وجود ندارد'),
  quotaUsed: sentence(
    '{broker} has reached its quota of {most} {what}. The operator can raise it',
    'کارگزار {broker} به سهمیه خود، {most} {what}، رسیده است. اپراتور می‌تواند آن را افزایش دهد',
    { what: QUOTAS },
  ),
  noTrade: sentence('There is no trade {id}', 'معامله {id} وجود ندارد'),
  wrongPhase: sentence('{symbol} is {phase}: {consequence}', 'نماد {symbol} {phase}؛ {consequence}', {
    phase: PHASES,
    consequence: CONSEQUENCES,
  }),
  offTick: sentence(
    '{price} is not a multiple of the tick of {symbol}, {tick}',
    'قیمت {price} مضربی از حداقل تغییر قیمت {symbol} ({tick} ریال) نیست',
  ),
  outsideLimits: sentence(
    '{price} is outside the limits of {symbol}, {lower} to {upper}',
    'قیمت {price} خارج از دامنه نوسان {symbol} ({lower} تا {upper} ریال) است',
  ),
  orderTooLarge: sentence(
    '{quantity} contracts is above the largest order in {symbol}, {most}',
    '{quantity} قرارداد از حداکثر حجم هر سفارش در {symbol} ({most} قرارداد) بیشتر است',
  ),
  validityNotTaken: sentence(
    '{product} takes {allowed} orders, not {validity}',
    'اعتبار سفارش در {product} یکی از {allowed} است، نه {validity}',
  ),
  gtdNeedsDate: sentence('A gtd order needs an until date', 'سفارش معتبر تا تاریخ معین باید تاریخ اعتبار داشته باشد'),
};
