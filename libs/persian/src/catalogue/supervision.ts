import type { Catalogue } from '../templates';

/** Approvals, deadlines, suspensions, disputes and objections. */
export const SUPERVISION: Catalogue = {
  'Four eyes need a second operator key; issue one first':
    'تأیید دونفره به کلید دوم راهبر نیاز دارد؛ نخست آن را صادر کنید',
  'No approval has the number {number}': 'درخواست تأییدی با شماره {number} وجود ندارد',
  'Approval {number} has already been given or denied': 'درخواست {number} قبلاً تأیید یا رد شده است',
  'Approval {number} must come from another key than {key}': 'درخواست {number} باید با کلیدی جز {key} تأیید شود',
  'Approval {number} was asked for by {key}, which has been revoked':
    'درخواست {number} را کلید {key} فرستاده است که اکنون باطل شده است',
  'Approval {number} would correct a price of an earlier day end':
    'درخواست {number} برای اصلاح قیمت یکی از تسویه‌های روزانه پیشین است',
  'In this market an account needs a {field}': 'در این بازار، گشایش حساب به {field} نیاز دارد',

  'No day end is due on {date}': 'در {date} تسویه روزانه انجام نمی‌شود',
  'The day end of {date} has run': 'تسویه روزانه {date} انجام شده است',
  'A call lasts only until the next day end, at {time}':
    'مهلت اخطاریه افزایش وجه تضمین حداکثر تا تسویه روزانه بعد ({time}) است',
  'No such unmet call falls due before {deadline}': 'چنین اخطاریه تأمین‌نشده‌ای با مهلت پیش از {deadline} وجود ندارد',
  '{amount} is more than the {free} free: collateral of {collateral} and balances of {balance} must cover requirements of {required}':
    '{amount} ریال از مبلغ قابل برداشت ({free} ریال) بیشتر است: وثیقه ({collateral} ریال) و مانده مشتریان ({balance} ریال) باید وجه تضمین لازم ({required} ریال) را پوشش دهند',
  'The broker {broker} is suspended: its accounts can only close positions':
    'کارگزار {broker} تعلیق شده است و مشتریان او فقط می‌توانند موقعیت‌های خود را ببندند',

  'The account {account} is closed': 'حساب {account} بسته شده است',
  '{account} is frozen, and cannot be closed': 'حساب {account} مسدود است و نمی‌توان آن را بست',
  '{account} still has a balance of {balance} and a debt of {debt}':
    'حساب {account} هنوز {balance} ریال مانده و {debt} ریال بدهی دارد',
  '{account} still has a position, an order or an unsettled trade in {symbol}':
    'حساب {account} هنوز در {symbol} موقعیت، سفارش یا معامله تسویه‌نشده دارد',
  '{account} still has units of an asset, or charges that a day end must post':
    'حساب {account} هنوز دارایی یا هزینه‌هایی دارد که در تسویه روزانه ثبت می‌شوند',

  'There is no report of {date} yet': 'گزارش تسویه {date} هنوز صادر نشده است',
  'Only the latest report, of {date}, can be disputed': 'فقط به آخرین گزارش تسویه ({date}) می‌توان اعتراض کرد',
  'The report of {date} has stood as accepted since {deadline}':
    'گزارش تسویه {date} از {deadline} تأییدشده به شمار می‌آید',
  '{broker} has already disputed the report of {date}': 'کارگزار {broker} قبلاً به گزارش تسویه {date} اعتراض کرده است',
  '{broker} has no open dispute of the report of {date}': 'کارگزار {broker} اعتراض بازی به گزارش تسویه {date} ندارد',
  '{account} has already objected to {trade}': 'حساب {account} قبلاً به معامله {trade} اعتراض کرده است',
  '{account} has no trade {trade} that could still be voided':
    'حساب {account} معامله قابل ابطالی با شناسه {trade} ندارد',
  '{trade} has been voided, or is a mirror trade': 'معامله {trade} ابطال شده یا خود معامله معکوسِ یک ابطال است',
  'Objections to {trade} closed at {deadline}': 'مهلت اعتراض به معامله {trade} در {deadline} به پایان رسیده است',
  'No objection to {trade} is open': 'اعتراض بازی به معامله {trade} وجود ندارد',
};
