import type { Layer } from '@payapay/messages';
import type { Phrases } from './phrase';

export const GUARANTEE_TABS = {
  cover: ['Pledges and waterfall', 'وثایق و آبشار زیان'],
  default: ['Default', 'نکول'],
} satisfies Phrases;

export const LAYERS: Phrases<Layer> = {
  contribution: ['Defaulter’s contribution', 'سهم نکول‌کننده در صندوق'],
  capital: ['The house’s capital', 'سرمایه اتاق پایاپای'],
  fund: ['Others’ contributions', 'سهم دیگران در صندوق'],
  assessment: ['Assessments', 'سرشکن زیان'],
  exchange: ['The exchange', 'بورس'],
};

export const DEFAULT_STATUSES = {
  open: ['In default', 'در نکول'],
  closed: ['Default closed', 'نکول بسته‌شده'],
  ended: ['Reinstated', 'بازگشته به فعالیت'],
} satisfies Phrases;

export const GUARANTEE = {
  glance: ['The guarantee now', 'وضعیت جاری تضمین'],
  fund: ['Guarantee fund', 'صندوق تضمین'],
  calls: ['Unmet collateral calls', 'اخطاریه‌های تضامین تأمین‌نشده'],
  openDefaults: ['Open defaults', 'نکول‌های باز'],
  bank: ['In the bank', 'موجودی بانک'],

  brokers: ['Brokers’ cover', 'پوشش کارگزاران'],
  coverAbout: [
    'Cover is as of now. What must be held was fixed at the last day end.',
    'پوشش مربوط به همین لحظه است. مبلغ الزامی در آخرین پایان روز تعیین شده است.',
  ],
  allBrokers: ['All brokers', 'همه کارگزاران'],
  noBrokers: ['No broker is registered.', 'کارگزاری ثبت نشده است.'],
  coverage: ['Of what it must hold', 'نسبت به مبلغ الزامی'],
  cash: ['Cash', 'نقد'],
  pledged: ['Pledges taken', 'وثایق پذیرفته'],
  cover: ['Cover', 'پوشش'],
  required: ['Must hold', 'مبلغ الزامی'],
  contribution: ['In the fund', 'سهم صندوق'],
  due: ['Required in the fund', 'سهم الزامی صندوق'],
  shortfall: ['Shortfall', 'کسری'],
  covered: ['Covered', 'دارای پوشش'],
  short: ['Short', 'دارای کسری'],
  called: ['Called', 'دارای اخطاریه'],
  overdue: ['Call overdue', 'اخطاریه معوق'],
  call: [
    'A collateral call for {amount} is unmet. Its deadline is {date} at {time}.',
    'اخطاریه تضامین به مبلغ {amount} تأمین نشده است. مهلت آن {date} ساعت {time} است.',
  ],
  openPath: ['The default of {broker} is open. Go to its steps.', 'نکول {broker} باز است. رفتن به گام‌های آن.'],

  pledges: ['Pledges', 'وثایق'],
  pledgesAbout: ['The first to expire come first.', 'به ترتیب نزدیکی انقضا.'],
  noPledges: ['Nothing is pledged.', 'وثیقه‌ای سپرده نشده است.'],
  pledge: ['Pledge', 'وثیقه'],
  counts: ['Counts for', 'ارزش پذیرفته'],
  expired: ['Expired', 'منقضی'],
  daysLeft: ['Days left: {days}', '{days} روز مانده'],
  realise: ['Realise', 'وصول'],
  release: ['Release', 'آزادسازی'],

  waterfall: ['The waterfall', 'آبشار زیان'],
  waterfallOf: [
    'Who pays, and in what order, for a loss beyond the collateral of {broker}.',
    'زیانِ بیش از تضامین {broker} را چه کسانی و به چه ترتیبی می‌پردازند.',
  ],
  loss: ['Loss', 'زیان'],
  lossSoFar: ['The loss so far is {loss}.', 'زیان تاکنون {loss} است.'],
  holds: ['Can pay', 'سقف پرداخت'],
  pays: ['Would pay', 'سهم از زیان'],
  noLimit: ['No limit', 'بی‌سقف'],
  borne: ['How the loss was borne', 'تقسیم زیان'],
  paid: ['Paid', 'پرداخته'],
  repaid: ['Repaid', 'بازپرداخت‌شده'],

  defaults: ['Defaults', 'نکول‌ها'],
  noDefaults: ['No broker has defaulted.', 'هیچ کارگزاری نکول نکرده است.'],
  declaredAt: ['Declared', 'زمان اعلام'],
  shares: ['Shares of losses', 'سهم‌های زیان'],
  sharesAbout: ['A repayment is negative.', 'بازپرداخت منفی است.'],
  noShares: ['No loss has been shared out.', 'زیانی تقسیم نشده است.'],
  defaulter: ['Defaulter', 'نکول‌کننده'],
  layer: ['Layer', 'لایه'],
  payer: ['Payer', 'پرداخت‌کننده'],

  auctions: ['Portfolios on offer', 'سبدهای عرضه‌شده'],
  auctionsAbout: [
    'The lowest charge wins, if its account can carry the positions. An offer lapses at the day end.',
    'کمترین بها برنده است، اگر حسابش توان نگهداری موقعیت‌ها را داشته باشد. عرضه در پایان روز منقضی می‌شود.',
  ],
  noAuctions: ['No portfolio is on offer.', 'سبدی عرضه نشده است.'],
  noBids: ['Nobody has bid yet.', 'هنوز پیشنهادی نرسیده است.'],
  noOwnBids: ['None of your accounts has bid.', 'هیچ‌یک از حساب‌های شما پیشنهادی نداده است.'],
  bid: ['Bid', 'ثبت پیشنهاد'],
  award: ['Award', 'واگذاری'],

  accounts: ['Accounts still with the broker', 'حساب‌های مانده نزد کارگزار'],
  noAccounts: ['The broker has no account left.', 'حسابی نزد کارگزار نمانده است.'],
  unexamined: [
    'The broker has {count} more accounts, which are not counted here. Move the clients first.',
    'کارگزار {count} حساب دیگر دارد که اینجا شمرده نشده‌اند. نخست مشتریان را منتقل کنید.',
  ],
  portable: ['Can move', 'قابل انتقال'],
  holding: ['Has positions', 'دارای موقعیت'],
  forced: ['Forced order', 'سفارش اجباری'],
  offered: ['On offer', 'در حراج'],
  awaitsSettlement: ['Awaits settlement', 'در انتظار تسویه'],
  debtor: ['In debt', 'بدهکار'],
  offer: ['Auction', 'حراج'],
  tearUp: ['Tear up', 'فسخ'],
  move: ['Move', 'انتقال'],
} satisfies Phrases;

export const PATH = {
  title: ['From declaration to recovery', 'از اعلام نکول تا وصول'],
  done: ['Done', 'انجام‌شده'],
  next: ['Next', 'گام بعدی'],
} satisfies Phrases;

export const STEPS = {
  declare: ['Declare the default', 'اعلام نکول'],
  port: ['Move the sound clients', 'انتقال مشتریان سالم'],
  empty: ['Empty the accounts that stay', 'بستن موقعیت حساب‌های مانده'],
  settle: ['Let a day end run', 'گذراندن پایان روز'],
  realise: ['Realise the pledges', 'وصول وثایق'],
  close: ['Share out the loss', 'تقسیم زیان'],
  refill: ['Fill the fund again', 'تکمیل دوباره صندوق'],
  recover: ['Record recoveries', 'ثبت وصولی‌ها'],
  reinstate: ['End the default', 'پایان نکول'],
} satisfies Phrases;

export type StepName = keyof typeof STEPS;

/** What each step is for. */
export const STEP_ADVICE: Phrases<StepName> = {
  declare: [
    'From then on its clients can only close, and withdraw nothing. So agree first on a broker that will take them.',
    'از آن پس مشتریانش تنها می‌توانند موقعیت ببندند و برداشتی ندارند. پس نخست با کارگزار مقصد توافق کنید.',
  ],
  port: [
    'An account with a debt, a deficit, an unmet call or a forced order stays. Others may become free later.',
    'حساب دارای بدهی، کسری، اخطاریه یا سفارش اجباری می‌ماند. برخی ممکن است بعداً آزاد شوند.',
  ],
  empty: [
    'Auction what forced closing leaves, from the list of accounts, and tear up what nobody bids for. A winning charge adds to the loss.',
    'آنچه را از بستن اجباری مانده از فهرست حساب‌ها حراج کنید و آنچه را خواهان ندارد فسخ کنید. بهای واگذاری به زیان افزوده می‌شود.',
  ],
  settle: [
    'It settles the trades, and charges the deficits to the broker’s collateral. Only then, and after any delivery, is the loss known.',
    'پایان روز معاملات را تسویه و کسری‌ها را از تضامین کارگزار کم می‌کند. تنها آنگاه، و پس از تحویل‌ها، زیان معلوم است.',
  ],
  realise: [
    'Record each in the list of pledges, once its money is in the bank. Claim on a guarantee before it expires.',
    'هر وثیقه را پس از رسیدن وجهش به بانک در فهرست وثایق ثبت کنید. ضمانت‌نامه را پیش از انقضا مطالبه کنید.',
  ],
  close: [
    'Closing the default takes the loss from the layers of the waterfall. No client’s money is touched.',
    'با بستن پرونده، زیان از لایه‌های آبشار برداشته می‌شود. به وجوه مشتریان دست زده نمی‌شود.',
  ],
  refill: [
    'The next day end calls the other brokers for what the loss took, so tell them now. Restore the house’s capital too.',
    'پایان روز بعد به دیگر کارگزاران برای جبران سهمشان اخطاریه می‌دهد؛ اکنون خبرشان کنید. سرمایه اتاق پایاپای را هم بازگردانید.',
  ],
  recover: [
    'A debtor’s payment is a deposit, and the broker’s is collateral. Each day end passes them on to those who bore the loss.',
    'پرداخت بدهکار واریز به حساب است و پرداخت کارگزار تضامین. هر پایان روز آن‌ها را به زیان‌دیدگان برمی‌گرداند.',
  ],
  reinstate: [
    'If the broker is not to return, leave it in default and revoke its keys.',
    'اگر کارگزار بازنمی‌گردد، آن را در نکول بگذارید و کلیدهایش را باطل کنید.',
  ],
};

/** What a step still has to deal with. */
export const STEP_FIGURES: Partial<Phrases<StepName>> = {
  port: ['Accounts that can move now: {figure}', 'حساب‌های قابل انتقال: {figure}'],
  empty: ['Accounts with positions: {figure}', 'حساب‌های دارای موقعیت: {figure}'],
  settle: ['Accounts not yet settled: {figure}', 'حساب‌های تسویه‌نشده: {figure}'],
  realise: ['Pledges that still count: {figure}', 'وثایق وصول‌نشده: {figure}'],
  close: ['Loss so far: {figure}', 'زیان تاکنون: {figure}'],
  refill: ['The contributions lack: {figure}', 'کسری سهم‌های صندوق: {figure}'],
  recover: ['Still owed: {figure}', 'مانده بدهی: {figure}'],
};
