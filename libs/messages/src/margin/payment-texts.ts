import { sentence } from '../wording/sentence';

/** Refusals about payment orders and fees. None gives a name or an IBAN. */
export const paymentTexts = {
  noPaymentOrder: sentence('There is no payment order {number}', 'دستور پرداخت {number} وجود ندارد'),
  paymentOrderEnded: sentence(
    'Payment order {number} is confirmed or has failed already',
    'دستور پرداخت {number} پیش‌تر تأیید شده یا برگشت خورده است',
  ),
  paymentOrderSent: sentence(
    'Payment order {number} has gone to the bank in file {file}',
    'دستور پرداخت {number} در فایل {file} به بانک فرستاده شده است',
  ),
  payeeHasNoIban: sentence(
    'The payee of payment order {number} has no IBAN',
    'برای ذی‌نفع دستور پرداخت {number} شماره شبا ثبت نشده است',
  ),
  paidOutOfTime: sentence(
    'Payment order {number} can have been paid only from {first} to {today}, not on {date}',
    'تاریخ پرداخت دستور {number} باید از {first} تا {today} باشد، نه {date}',
  ),
  nothingToSend: sentence(
    'No payment order can be sent; {held} are held',
    'دستور پرداختی برای ارسال نیست؛ {held} دستور نگه داشته شده است',
  ),
  ibanNeedsName: sentence('An IBAN needs the name of its holder', 'شماره شبا باید با نام صاحب حساب همراه باشد'),
  moreThanEarned: sentence(
    '{amount} is more than the {earned} that the recipient has earned and not been paid',
    '{amount} ریال از مانده پرداخت‌نشده دریافت‌کننده ({earned} ریال) بیشتر است',
  ),
  feesFromClientsMoney: sentence(
    "Paying {amount} would leave the bank's {bank} below the clients' balances of {clients}",
    'با پرداخت {amount} ریال، موجودی بانک ({bank} ریال) از مانده مشتریان ({clients} ریال) کمتر می‌شود',
  ),
};
