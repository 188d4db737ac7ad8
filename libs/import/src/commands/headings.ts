/** What a field's column may be headed, besides the field's own name. The first Persian one is shown in messages. */
export const HEADINGS = {
  at: ['زمان', 'ساعت', 'تاریخ و ساعت', 'تاریخ و زمان', 'زمان ثبت', 'time', 'timestamp', 'date time'],
  date: ['تاریخ', 'تاریخ شمسی', 'تاریخ واریز', 'تاریخ تعطیلی', 'تاریخ تعطیل', 'jalali date', 'holiday date'],
  reason: ['دلیل', 'علت'],

  account: ['حساب', 'شماره حساب', 'کد حساب', 'شناسه حساب', 'کد معاملاتی', 'account id', 'account no', 'account number'],
  broker: ['کارگزار', 'کارگزاری', 'کد کارگزار', 'کد کارگزاری', 'شناسه کارگزار', 'broker id', 'broker code'],
  client: ['مشتری', 'کد مشتری', 'شناسه مشتری', 'client id', 'client code', 'customer'],
  kind: ['نوع', 'نوع مشتری', 'نوع حساب', 'نوع شخص', 'client kind', 'client type', 'account type', 'type'],

  riskStatement: ['بیانیه ریسک', 'شماره بیانیه ریسک'],

  amount: ['مبلغ', 'مبلغ واریز', 'مبلغ واریزی', 'مبلغ تراکنش'],
  reference: [
    'شماره پیگیری',
    'کد پیگیری',
    'پیگیری',
    'کد رهگیری',
    'مرجع',
    'شماره مرجع',
    'شماره ارجاع',
    'شماره فیش',
    'ref',
    'bank reference',
    'reference no',
    'reference number',
  ],

  units: ['مقدار', 'تعداد', 'تعداد واحد', 'quantity', 'qty'],
  settlement: ['نوع تسویه', 'تسویه', 'روش تسویه', 'settlement type'],

  asset: ['دارایی', 'دارایی پایه', 'دارائی', 'دارائی پایه', 'کالا', 'underlying'],
  price: ['قیمت', 'قیمت سفارش', 'قیمت نقدی', 'قیمت دارایی', 'نرخ', 'limit price', 'spot price'],

  symbol: ['نماد', 'نماد معاملاتی', 'نماد قرارداد', 'کد قرارداد', 'قرارداد', 'contract', 'ticker'],
  product: ['محصول', 'کد محصول', 'گروه'],
  firstDay: ['اولین روز', 'اولین روز معاملاتی', 'نخستین روز', 'روز اول', 'تاریخ شروع', 'روز شروع', 'first trading day'],
  lastDay: [
    'آخرین روز',
    'آخرین روز معاملاتی',
    'روز آخر',
    'سررسید',
    'تاریخ سررسید',
    'تاریخ پایان',
    'last trading day',
    'expiry',
  ],
  basePrice: ['قیمت پایه', 'قیمت مبنا'],
  readinessDay: ['روز آمادگی', 'روز اعلام آمادگی', 'تاریخ آمادگی', 'تاریخ اعلام آمادگی'],
  right: ['نوع اختیار', 'اختیار', 'option type', 'call put'],
  strike: ['قیمت اعمال', 'strike price'],
  future: ['قرارداد آتی', 'آتی', 'آتی پایه', 'نماد آتی'],

  order: ['سفارش', 'شماره سفارش', 'شناسه سفارش', 'کد سفارش', 'order id', 'order no', 'order number'],
  side: ['سمت', 'طرف', 'جهت', 'سمت سفارش', 'خرید/فروش', 'نوع معامله', 'buy/sell'],
  quantity: ['تعداد', 'حجم', 'مقدار', 'تعداد قرارداد', 'qty'],
  stopPrice: ['قیمت توقف', 'قیمت فعال‌سازی', 'قیمت شرط', 'stop', 'trigger price'],
  validity: ['اعتبار', 'نوع اعتبار', 'اعتبار سفارش', 'time in force', 'tif'],
  until: ['تا تاریخ', 'تاریخ اعتبار', 'معتبر تا', 'valid until'],
  covered: ['پوشش', 'پوششی', 'با پوشش', 'پوشش‌داده‌شده'],
} as const;

export const NATIONAL_ID_HEADINGS = [
  'کد ملی',
  'شناسه ملی',
  'شماره ملی',
  'کد ملی مشتری',
  'کد/شناسه ملی',
  'کد ملی/شناسه ملی',
  'شناسه/کد ملی',
  'national id',
  'national code',
  'national number',
  'melli code',
];

/** Headings that give a field only where no column has one of its own. Bank Mellat's reference is its serial number. */
export const FALLBACK_HEADINGS = {
  client: NATIONAL_ID_HEADINGS,
  date: ['تعطیلی'],
  reference: [
    'شماره سریال',
    'شماره سند',
    'شماره تراکنش',
    'شناسه تراکنش',
    'شناسه پیگیری',
    'شماره رهگیری',
    'شماره رسید',
    'شماره قبض',
    'ref no',
    'reference id',
    'tracking code',
    'tracking number',
    'transaction id',
    'receipt no',
    'rrn',
  ],
} as const;

export const WITHDRAWAL_HEADINGS = { amount: ['مبلغ', 'مبلغ برداشت', 'مبلغ برداشتی', 'مبلغ تراکنش'] } as const;

/** In a venue's file of trades, a time is that of the trade. */
export const TRADE_HEADINGS = {
  venueTrade: [
    'شماره معامله',
    'شناسه معامله',
    'کد معامله',
    'معامله',
    'trade',
    'trade id',
    'trade no',
    'trade number',
    'venue trade id',
  ],
  buyer: ['خریدار', 'حساب خریدار', 'کد خریدار', 'کد معاملاتی خریدار', 'buyer account', 'buy account', 'buyer id'],
  seller: [
    'فروشنده',
    'حساب فروشنده',
    'کد فروشنده',
    'کد معاملاتی فروشنده',
    'seller account',
    'sell account',
    'seller id',
  ],
  quantity: [...HEADINGS.quantity, 'حجم معامله', 'volume', 'contracts'],
  price: ['قیمت', 'قیمت معامله', 'نرخ', 'trade price'],
  date: ['تاریخ معامله', 'trade date'],
  tradedAt: [
    'ساعت معامله',
    'زمان معامله',
    'ساعت',
    'زمان',
    'تاریخ و ساعت',
    'تاریخ و زمان',
    'time',
    'trade time',
    'timestamp',
    'date time',
  ],
  block: ['بلوکی', 'بلوک', 'معامله بلوکی', 'نوع معامله', 'block trade', 'trade type', 'type', 'kind'],
  cancelled: ['ابطال', 'ابطال‌شده', 'باطل‌شده', 'canceled', 'voided'],
} as const;

export const PLEDGE_HEADINGS = {
  pledge: ['شماره وثیقه', 'وثیقه', 'شناسه وثیقه', 'کد وثیقه', 'شماره ضمانت‌نامه', 'pledge id', 'pledge no'],
  kind: ['نوع وثیقه', 'نوع', 'نوع تضمین', 'collateral kind', 'collateral type', 'type'],
  amount: ['مبلغ', 'مبلغ وثیقه', 'مبلغ ضمانت‌نامه', 'مبلغ اسمی', 'face value'],
  quantity: ['تعداد', 'مقدار', 'تعداد سهم', 'qty', 'units'],
  expires: ['سررسید', 'تاریخ سررسید', 'انقضا', 'تاریخ انقضا', 'expiry', 'expiry date', 'maturity'],
  issuer: ['صادرکننده', 'ناشر', 'بانک', 'بانک صادرکننده', 'bank', 'issued by'],
} as const;

/** Other words for the choices that commands offer. */
export const CHOICE_WORDS: Partial<Record<string, readonly string[]>> = {
  natural: ['حقیقی', 'شخص حقیقی'],
  legal: ['حقوقی', 'شخص حقوقی'],
  marketMaker: ['بازارگردان'],
  fund: ['صندوق', 'صندوق سرمایه‌گذاری'],
  buy: ['خرید', 'b'],
  sell: ['فروش', 's'],
  call: ['اختیار خرید', 'خرید', 'c'],
  put: ['اختیار فروش', 'فروش', 'p'],
  day: ['روز', 'روزانه'],
  session: ['جلسه', 'نشست'],
  gtc: ['معتبر تا لغو', 'تا لغو'],
  gtd: ['معتبر تا تاریخ', 'تا تاریخ'],
  ioc: ['انجام و ابطال', 'اجرا و حذف'],
  physical: ['فیزیکی', 'تحویل فیزیکی'],
  cash: ['نقدی', 'تسویه نقدی'],
  fok: ['همه یا هیچ'],
};

export const SCENARIO_HEADINGS = {
  scenario: ['سناریو', 'نام سناریو', 'name'],
  priceMove: ['تغییر قیمت', 'price', 'move'],
  volatilityMove: ['تغییر نوسان', 'volatility'],
};

export const PAYMENT_ORDER_HEADINGS = [
  'order',
  'order number',
  'payment order',
  'دستور پرداخت',
  'شماره دستور پرداخت',
  'شماره دستور',
];

export const DETAIL_HEADINGS = {
  name: ['نام', 'نام مشتری', 'نام و نام خانوادگی', 'نام صاحب حساب', 'full name', 'account holder'],
  iban: ['شماره شبا', 'شبا', 'sheba'],
  nationalId: NATIONAL_ID_HEADINGS,
};
