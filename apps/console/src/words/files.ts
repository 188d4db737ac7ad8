import type { Phrases } from './phrase';

export const IMPORTS = {
  accounts: ['Accounts', 'حساب‌ها'],
  'account-details': ['Names and IBANs', 'نام‌ها و شماره‌های شبا'],
  deposits: ['Deposits', 'واریزها'],
  withdrawals: ['Withdrawals', 'برداشت‌ها'],
  'payment-answers': ['The bank’s answer to payments', 'پاسخ بانک به پرداخت‌ها'],
  orders: ['Orders', 'سفارش‌ها'],
  trades: ['Another venue’s trades', 'معاملات بازار دیگر'],
  contracts: ['Contracts', 'قراردادها'],
  holidays: ['Holidays', 'تعطیلات'],
  'asset-prices': ['Prices of assets', 'قیمت دارایی‌های پایه'],
  pledges: ['Pledges', 'وثایق'],
  receipts: ['Goods deposited', 'کالاهای سپرده'],
  notices: ['Delivery notices', 'اعلام‌های آمادگی تحویل'],
  exercises: ['Exercises', 'درخواست‌های اعمال'],
  scenarios: ['Stress scenarios', 'سناریوهای بحران'],
  'past-prices': ['Past prices', 'قیمت‌های گذشته'],
} satisfies Phrases;

export const RECONCILIATIONS = {
  bank: ['A bank statement', 'صورت‌حساب بانک'],
  positions: ['Positions', 'موقعیت‌های باز'],
} satisfies Phrases;

export const DIFFERENCES = {
  onlyAtBank: ['Only at the bank', 'فقط در بانک'],
  onlyInMarket: ['Only in the books', 'فقط در دفاتر'],
  repeated: ['Repeated at the bank', 'تکراری در بانک'],
  otherAmount: ['Amounts differ', 'مغایرت مبلغ'],
  otherAccount: ['Accounts differ', 'مغایرت حساب'],
  reversed: ['Undone only in the books', 'فقط در دفاتر برگشت خورده'],
  notSent: ['Paid, and still due', 'پرداخت‌شده، ولی هنوز در نوبت ارسال'],
} satisfies Phrases;

/** A fault names an option as the command line does, so the English labels give that name too. */
export const READING = {
  title: ['How to read it', 'تنظیمات خواندن'],
  unit: ['Amounts are in (--unit)', 'واحد مبالغ'],
  dates: ['Dates start with (--dates)', 'ترتیب تاریخ'],
  hidden: ['Hidden rows (--hidden)', 'سطرهای پنهان'],
  sheet: ['Worksheet (--sheet)', 'نام کاربرگ'],
  column: ['Name columns (--column)', 'نام‌گذاری ستون‌ها'],
  ignore: ['Leave out columns (--ignore)', 'ستون‌های کنارگذاشته'],
  batch: ['Send afresh as (--batch)', 'ارسال دوباره با نام'],
  several: ['Split several by semicolons.', 'چند مورد را با نقطه‌ویرگول جدا کنید.'],
  refuse: ['Refuse if in doubt', 'رد در صورت ابهام'],
  rial: ['Rials', 'ریال'],
  toman: ['Tomans', 'تومان'],
  dmy: ['The day', 'نخست روز'],
  mdy: ['The month', 'نخست ماه'],
  read: ['Read them', 'خوانده شوند'],
  skip: ['Leave them out', 'خوانده نشوند'],
} satisfies Phrases;

export const FILES = {
  title: ['Import or reconcile a file', 'ورود یا تطبیق فایل'],
  about: ['Reading a file changes nothing.', 'خواندن فایل چیزی را تغییر نمی‌دهد.'],
  kind: ['What it holds', 'محتوای فایل'],
  toImport: ['To import', 'برای ورود'],
  toReconcile: ['To reconcile', 'برای تطبیق'],
  file: ['File', 'فایل'],
  choose: ['Choose a CSV or Excel file, or drop it here', 'فایل CSV یا اکسل را انتخاب یا اینجا رها کنید'],
  read: ['Read it', 'خواندن'],
  tooLarge: [
    'This file is larger than one megabyte. Split it, or use the command line, which has no limit.',
    'این فایل از یک مگابایت بزرگ‌تر است. آن را تکه کنید یا از خط فرمان استفاده کنید که محدودیتی ندارد.',
  ],
  empty: ['This file is empty, or could not be opened.', 'این فایل خالی است یا باز نشد.'],
  dayEnd: ['At the day end of', 'در پایان روزِ'],

  faults: ['Faults in the file', 'ایرادهای فایل'],
  refused: [
    'The file is refused whole. Mend these, and choose it again. Faults: {count}',
    'کل فایل رد شد. این ایرادها را برطرف و دوباره انتخابش کنید. تعداد ایرادها: {count}',
  ],
  row: ['Row', 'سطر'],
  column: ['Column', 'ستون'],
  fault: ['Fault', 'ایراد'],

  comparison: ['The file against the market', 'تطبیق فایل با بازار'],
  matched: ['Lines that match', 'سطرهای منطبق'],
  differences: ['Differences', 'مغایرت‌ها'],
  noDifferences: ['There is no difference.', 'مغایرتی نیست.'],
  inFile: ['In the file', 'در فایل'],
  inMarket: ['In the market', 'در بازار'],

  preview: ['Preview', 'پیش‌نمایش'],
  previewAbout: [
    'Nothing has been sent. Each row was tried alone, against the market as it stands.',
    'هنوز چیزی فرستاده نشده است. هر سطر جداگانه با وضع کنونی بازار آزموده شده است.',
  ],
  toSend: ['Rows to send', 'سطرهای ارسالی'],
  sum: ['Their sum', 'جمع مبلغ'],
  passed: ['Left out, as done before or pending', 'کنارگذاشته، چون انجام‌شده یا در انتظار است'],
  noRows: ['The file has nothing to send.', 'فایل چیزی برای فرستادن ندارد.'],
  outcome: ['Outcome', 'نتیجه'],
  wouldPass: ['Would be accepted', 'پذیرفته می‌شود'],
  wouldWait: ['Would wait for approval', 'در انتظار تأیید می‌ماند'],
  wouldFail: ['Would be refused', 'رد می‌شود'],
  untried: ['Not tried', 'آزموده‌نشده'],
  send: ['Send the rows', 'ارسال سطرها'],
  decideFirst: [
    'Decide every held row, and the file can be sent.',
    'درباره همه سطرهای مشکوک تصمیم بگیرید تا فایل قابل ارسال شود.',
  ],
  changed: [
    'The market has changed which rows would go, so nothing was sent. Look at the preview again.',
    'با تغییر بازار سطرهای ارسالی عوض شده و چیزی فرستاده نشد. پیش‌نمایش را دوباره ببینید.',
  ],

  held: ['Rows that may have been paid', 'سطرهایی که شاید پرداخت شده‌اند'],
  heldAbout: [
    'No reference tells these from earlier payments. Say of each whether it is new.',
    'شماره پیگیری‌ای این‌ها را از پرداخت‌های پیشین جدا نمی‌کند. برای هر یک بگویید که تازه است یا نه.',
  ],
  paidAt: ['A like payment', 'پرداخت مشابه'],
  decision: ['It is', 'تصمیم'],
  decisionOn: ['Row {row} is', 'تصمیم درباره سطر {row}'],
  undecided: ['Not decided', 'تعیین‌نشده'],
  new: ['A new payment', 'پرداخت تازه'],
  paid: ['Paid already', 'قبلاً پرداخت‌شده'],
  allNew: ['All are new', 'همه تازه‌اند'],
  allPaid: ['All were paid', 'همه پرداخت شده‌اند'],

  results: ['What the market answered', 'پاسخ بازار'],
  sending: ['Sending… Rows answered: {count}', 'در حال ارسال… سطرهای پاسخ‌گرفته: {count}'],
  finished: ['Every row has its answer.', 'همه سطرها پاسخ گرفتند.'],
  accepted: ['Accepted', 'پذیرفته'],
  waiting: ['Waits for approval', 'در انتظار تأیید'],
  failed: ['Refused', 'ردشده'],
  earlier: ['Sent before; nothing changed', 'قبلاً فرستاده‌شده؛ بدون تغییر'],
  approval: [
    'Approval {approval}, from another operator key, covers all that wait.',
    'تأیید درخواست {approval} با کلید راهبری دیگر، همه سطرهای منتظر را در بر می‌گیرد.',
  ],
  unknown: [
    'Some rows have no answer, and may or may not have taken effect. Sending again is safe: no row can act twice.',
    'برخی سطرها پاسخی نگرفته‌اند و شاید اجرا شده باشند. ارسال دوباره بی‌خطر است: هیچ سطری دو بار اجرا نمی‌شود.',
  ],
  stopped: ['The market would not take the rest of the file.', 'بازار بقیه فایل را نپذیرفت.'],
  sendAgain: ['Send the rest again', 'ارسال دوباره بقیه'],
  unfinished: [
    'The import of {file} was not seen to its end. Send the same file again, read in the same way: no row can act twice.',
    'ورود فایل {file} تا پایان دیده نشد. همان فایل را با همان تنظیمات دوباره بفرستید: هیچ سطری دو بار اجرا نمی‌شود.',
  ],
} satisfies Phrases;
