import type { Schemas } from '@payapay/client';
import type { PaymentStatus } from '@payapay/messages';
import type { Phrases } from './phrase';

export const BOOKS_TABS = {
  balances: ['Trial balance', 'تراز آزمایشی'],
  payments: ['Payment orders', 'دستورهای پرداخت'],
  invoices: ['Invoices', 'صورت‌حساب‌ها'],
  'client-money': ['Client money', 'وجوه مشتریان'],
  files: ['Files', 'فایل‌ها'],
} satisfies Phrases;

export const LEDGERS: Phrases<Schemas['Book']> = {
  account: ['Clients’ accounts', 'حساب مشتریان'],
  collateral: ['Brokers’ collateral', 'تضامین کارگزاران'],
  brokerFees: ['Brokers’ fees', 'کارمزد کارگزاران'],
  exchange: ['Exchange', 'بورس'],
  regulator: ['Regulator', 'سازمان بورس'],
  tax: ['Tax', 'مالیات'],
  warehouse: ['Warehouses', 'انبارها'],
  clearing: ['Being cleared', 'در جریان تسویه'],
  bank: ['Bank', 'بانک'],
  fund: ['Contributions to the fund', 'سهم‌های صندوق تضمین'],
  capital: ['The house’s capital', 'سرمایه اتاق پایاپای'],
};

export const PAYMENT_STATUSES: Phrases<PaymentStatus> = {
  due: ['Due', 'در نوبت ارسال'],
  sent: ['At the bank', 'نزد بانک'],
  confirmed: ['Paid', 'پرداخت‌شده'],
  failed: ['Failed', 'ناموفق'],
};

export const HOLDS = {
  noIban: ['Held: no IBAN', 'متوقف: بدون شبا'],
  newIban: ['Held: new IBAN', 'متوقف: شبای تازه'],
  barred: ['Held: payee barred', 'متوقف: دریافت‌کننده ممنوع'],
} satisfies Phrases;

export const RECIPIENTS = {
  broker: ['Broker', 'کارگزار'],
  exchange: ['Exchange', 'بورس'],
  regulator: ['Regulator', 'سازمان بورس'],
  tax: ['Tax', 'مالیات'],
  warehouse: ['Warehouse', 'انبار'],
} satisfies Phrases;

export const CHARGES = {
  trading: ['Trades', 'معاملات'],
  delivery: ['Delivery and exercise', 'تحویل و اعمال'],
  storage: ['Storage', 'انبارداری'],
} satisfies Phrases;

export const BOOKS = {
  balancesAbout: [
    'A credit balance is positive, so the bank’s is negative, and all books together stand at zero.',
    'مانده بستانکار مثبت است؛ پس مانده بانک منفی و جمع همه دفاتر صفر است.',
  ],
  book: ['Book', 'دفتر'],
  holder: ['Whose', 'صاحب دفتر'],
  all: ['All', 'همه'],
  marketStart: ['The market’s start', 'آغاز بازار'],
  now: ['Now', 'اکنون'],
  opening: ['Opening', 'مانده آغاز'],
  debits: ['Debits', 'بدهکار'],
  credits: ['Credits', 'بستانکار'],
  closing: ['Closing', 'مانده پایان'],
  total: ['Total', 'جمع'],
  balanced: ['Debits equal credits', 'بدهکار و بستانکار برابر است'],
  unbalanced: ['Debits and credits differ', 'بدهکار و بستانکار برابر نیست'],
  eachBook: ['Each book', 'به تفکیک دفتر'],
  noPostings: ['Nothing has been posted.', 'سندی ثبت نشده است.'],

  due: ['Due', 'در نوبت ارسال'],
  dueAbout: ['Sending makes one file of all that are not held.', 'با ارسال، همه دستورهای غیرمتوقف در یک فایل می‌آیند.'],
  noneDue: ['No order waits for a file.', 'دستوری در نوبت ارسال نیست.'],
  ready: ['Ready', 'آماده'],
  payee: ['Payee', 'دریافت‌کننده'],
  redirect: ['Redirect', 'تغییر مقصد'],
  confirm: ['Mark paid', 'ثبت پرداخت'],
  fail: ['Mark failed', 'ثبت عدم پرداخت'],
  files: ['Files at the bank', 'فایل‌های نزد بانک'],
  filesAbout: [
    'Before you send a copy, ask the bank whether it had the original.',
    'پیش از فرستادن رونوشت، از بانک بپرسید که اصل را گرفته است یا نه.',
  ],
  noFiles: ['No file waits for the bank’s answer.', 'فایلی در انتظار پاسخ بانک نیست.'],
  unanswered: ['Unanswered orders', 'دستورهای بی‌پاسخ'],
  made: [
    'File {file} is made. Its original can be downloaded once; send that to the bank.',
    'فایل {file} ساخته شد. اصل آن یک بار دریافت می‌شود؛ همان را به بانک بفرستید.',
  ],
  original: ['Download the original', 'دریافت اصل فایل'],
  forgo: ['Do without it', 'صرف‌نظر از آن'],
  copy: ['Download a copy', 'دریافت رونوشت'],
  importAnswer: ['Import the bank’s answer', 'ورود پاسخ بانک'],
  noOrders: ['There is no such payment order.', 'چنین دستور پرداختی نیست.'],

  invoice: ['Invoice', 'صورت‌حساب'],
  invoiceAbout: [
    'What the broker’s clients were charged, and what the broker earned.',
    'آنچه از مشتریان کارگزار دریافت شده و کارمزدی که خود کارگزار به دست آورده است.',
  ],
  thisMonth: ['This month', 'ماه جاری'],
  charged: ['Charged to its clients', 'دریافتی از مشتریان'],
  heldBefore: ['Its fees held at first', 'مانده کارمزد در آغاز'],
  earned: ['Earned', 'کارمزد دوره'],
  paidOut: ['Paid out', 'پرداخت‌شده'],
  heldAfter: ['Its fees held at the end', 'مانده کارمزد در پایان'],
  noCharges: ['Nothing was charged in this period.', 'در این دوره کارمزدی دریافت نشده است.'],
  print: ['Page to print', 'نسخه چاپی'],
  recipients: ['Fees not yet paid out', 'کارمزدهای پرداخت‌نشده'],
  payOut: ['Pay out', 'پرداخت'],

  whose: ['Whose the money is', 'وجوه از آنِ کیست'],
  whoseAbout: ['By the books, now.', 'طبق دفاتر، در همین لحظه.'],
  clients: ['Clients’ balances', 'مانده مشتریان'],
  deficits: ['Clients’ deficits', 'کسری مشتریان'],
  fees: ['Fees, tax and storage not paid out', 'کارمزد، مالیات و انبارداری پرداخت‌نشده'],
  owed: ['Owed in all', 'جمع بدهی'],
  solvency: ['At each day end', 'در هر پایان روز'],
  short: ['Short of the clients’ balances', 'کسری نسبت به مانده مشتریان'],
  proof: ['Proof of client money', 'اثبات وجوه مشتریان'],
  proofAbout: [
    'It sets the bank’s statement against the books. Import the bank’s answers first.',
    'صورت‌حساب بانک را با دفاتر می‌سنجد. نخست پاسخ‌های بانک را وارد کنید.',
  ],
  asStatement: ['As in the file', 'طبق فایل'],
  needsClosing: [
    'The bank’s closing balance is missing, or is not the statement’s. Give it in rials, and read the file again.',
    'مانده پایانی بانک داده نشده یا با صورت‌حساب نمی‌خواند. آن را به ریال وارد کنید و فایل را دوباره بخوانید.',
  ],
  needsPeriod: [
    'Not every line of the statement has a date, so give its first and last dates.',
    'همه سطرهای صورت‌حساب تاریخ ندارند؛ تاریخ آغاز و پایان آن را بدهید.',
  ],
  holds: ['The proof holds at the end of {date}.', 'اثبات در پایان {date} برقرار است.'],
  fails: ['The proof does not hold at the end of {date}.', 'اثبات در پایان {date} برقرار نیست.'],
  atBank: ['At the bank', 'نزد بانک'],
  inBooks: ['In the books', 'در دفاتر'],
  bankClosing: ['The bank’s closing balance', 'مانده پایانی بانک'],
  inTransit: ['In transit', 'وجوه در راه'],
  adjusted: ['With what is in transit', 'مانده با احتساب وجوه در راه'],
  difference: ['The bank less the books', 'اختلاف بانک با دفاتر'],
} satisfies Phrases;
