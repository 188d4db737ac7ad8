import type { Phrases } from './phrase';

export const STRESS_TABS = {
  losses: ['Losses', 'زیان‌ها'],
  scenarios: ['Scenarios', 'سناریوها'],
  backtest: ['Back-test', 'پس‌آزمون'],
  concentration: ['Concentration', 'تمرکز'],
} satisfies Phrases;

export const STRESS = {
  working: [
    'The risk service is working this out. In a large market that takes minutes.',
    'سرویس ریسک در حال محاسبه است. در بازار بزرگ این کار چند دقیقه طول می‌کشد.',
  ],
  absent: [
    'The risk service is not answering: it may be starting, or not be deployed. The market goes on without it, and this page keeps trying.',
    'سرویس ریسک پاسخ نمی‌دهد: شاید در حال راه‌اندازی است یا مستقر نشده است. بازار بدون آن ادامه دارد و این صفحه دوباره تلاش می‌کند.',
  ],

  worst: ['The worst case', 'بدترین حالت'],
  worstAbout: [
    'The two brokers that lose the most are taken to default together.',
    'فرض بر نکول هم‌زمان دو کارگزاری است که بیشترین زیان را دارند.',
  ],
  noScenarios: [
    'Nothing was tested: the market keeps no scenario, and has no history of prices yet.',
    'چیزی آزموده نشد: بازار نه سناریویی دارد و نه هنوز تاریخچه قیمتی.',
  ],
  enough: ['The capital and the fund are enough for every scenario.', 'سرمایه و صندوق برای همه سناریوها کافی است.'],
  exceeded: [
    'The worst loss exceeds the capital and the fund by {excess}.',
    'بدترین زیان {excess} از سرمایه و صندوق بیشتر است.',
  ],
  cover1: ['Largest uncovered loss', 'بزرگ‌ترین زیان بی‌پوشش'],
  cover2: ['The two largest', 'جمع دو زیان بزرگ'],
  resources: ['Capital and fund', 'سرمایه و صندوق'],
  used: ['Share of them used', 'سهم مصرف‌شده از آن'],
  fundNeeded: ['Fund needed', 'صندوق لازم'],
  defaultVolatility: [
    'These options have no price to imply a volatility, and are valued at {volatility}: {symbols}',
    'این اختیارها قیمتی برای برآورد نوسان ندارند و با نوسان {volatility} ارزش‌گذاری شده‌اند: {symbols}',
  ],

  grid: ['Scenarios against brokers', 'سناریوها در برابر کارگزاران'],
  gridAbout: [
    'The worst come first. A figure is what a broker’s clients could not pay; red, what its collateral leaves uncovered.',
    'به ترتیب شدت. هر رقم مبلغی است که مشتریان کارگزار نمی‌توانند بپردازند و رقم سرخ بخشی است که تضامینش نمی‌پوشاند.',
  ],
  someBrokers: [
    'Only the {count} brokers that lose the most are shown. The download has all.',
    'تنها {count} کارگزار با بیشترین زیان نمایش داده شده‌اند. فایل دریافتی همه را دارد.',
  ],
  scenario: ['Scenario', 'سناریو'],
  historical: ['As from {date}', 'تکرار {date}'],
  brokers: ['Brokers in the scenario', 'کارگزاران در سناریو'],
  deficits: ['Clients’ deficits', 'کسری مشتریان'],
  pledges: ['Pledges', 'وثایق'],
  uncovered: ['Uncovered', 'بی‌پوشش'],
  layers: ['Who would pay', 'چه کسی می‌پردازد'],
  allCovered: [
    'Every broker’s own collateral covers its loss, so no layer pays.',
    'تضامین هر کارگزار زیانش را می‌پوشاند و هیچ لایه‌ای پرداختی ندارد.',
  ],
  reverse: ['Moves that would use up the fund', 'تغییرهایی که صندوق را تمام می‌کند'],
  fall: ['Smallest fall', 'کمترین کاهش'],
  rise: ['Smallest rise', 'کمترین افزایش'],
  never: ['None', 'هیچ'],
  noPositions: ['Nobody holds a position.', 'موقعیت بازی نیست.'],

  kept: ['Scenarios that the market keeps', 'سناریوهای ثبت‌شده بازار'],
  noneKept: [
    'None is kept. Set a move, or import a file under Books.',
    'سناریویی نیست. تغییری ثبت کنید یا در «دفاتر» فایلی وارد کنید.',
  ],
  otherAssets: ['Every other asset', 'دیگر دارایی‌ها'],
  histories: ['Past prices', 'قیمت‌های گذشته'],
  noHistories: [
    'None were given, so the market’s own prices are its history.',
    'قیمت گذشته‌ای داده نشده و قیمت‌های خود بازار تاریخچه آن است.',
  ],
  rows: ['Rows', 'تعداد ردیف'],

  backtestAbout: [
    'One contract’s gain over each past move, against the margin that it would have held.',
    'سود و زیان یک قرارداد در هر تغییر گذشته، در برابر وجه تضمینی که می‌داشت.',
  ],
  noFutures: ['The market has no product of futures.', 'بازار محصول آتی ندارد.'],
  level: ['Margin held', 'وجه تضمین مبنا'],
  initial: ['Initial margin', 'وجه تضمین اولیه'],
  gain: ['A long’s gain', 'سود موقعیت خرید'],
  shortLimit: ['A short’s margin', 'وجه تضمین فروش'],
  longLimit: ['A long’s margin', 'وجه تضمین خرید'],
  breach: ['Breach', 'عبور از وجه تضمین'],
  observations: ['Moves tested', 'تغییرهای آزموده'],
  rateNeeded: ['Rate that covers 99%', 'ضریب لازم برای پوشش ۹۹٪'],
  sides: ['Each side', 'هر سمت'],
  breaches: ['Breaches', 'دفعات عبور'],
  covered: ['Covered', 'پوشش'],
  worstExcess: ['Largest excess', 'بیشترین مازاد زیان'],
  kupiec: ['Against 1% (Kupiec)', 'در برابر ۱٪ (کوپیک)'],
  tooMany: ['Too many', 'بیش از حد'],
  asExpected: ['Within chance', 'در حد انتظار'],
  fewer: ['Fewer', 'کمتر از انتظار'],
  breachList: ['Breaches, the largest first', 'عبورها، به ترتیب بزرگی'],
  noBreaches: ['The margin covered every move.', 'وجه تضمین همه تغییرها را پوشانده است.'],
  held: ['Margin', 'وجه تضمین'],

  largest: ['The largest holders', 'بزرگ‌ترین دارندگان'],
  ownOnly: ['Only what your clients hold with you is counted.', 'تنها موقعیت مشتریان شما نزد خودتان شمرده می‌شود.'],
  largestClient: ['Largest client', 'بزرگ‌ترین مشتری'],
  largestBroker: ['Largest broker', 'بزرگ‌ترین کارگزار'],
  ofOpenInterest: ['Of the open interest', 'سهم از موقعیت‌های باز'],
  ofLimit: ['Of its limit', 'سهم از سقف'],
  fiveOfMargin: ['Five largest brokers’ margin', 'سهم پنج کارگزار بزرگ از وجه تضمین'],
  tenOfMargin: ['Ten largest brokers’ margin', 'سهم ده کارگزار بزرگ از وجه تضمین'],
  fiveOfFund: ['Five largest in the fund', 'سهم پنج کارگزار بزرگ از صندوق'],
  tenOfFund: ['Ten largest in the fund', 'سهم ده کارگزار بزرگ از صندوق'],
  clientsIn: ['Clients in the contract', 'مشتریان قرارداد'],
  brokersIn: ['Brokers in the contract', 'کارگزاران قرارداد'],
  client: ['Client', 'مشتری'],
} satisfies Phrases;
