import { sentence } from '@payapay/messages';
import { translator } from './translator';

const BOOKS = {
  loss: ['loss', 'زیان'],
  collateral: ['collateral', 'تضامین'],
  cash: ['cash collateral', 'تضامین نقدی'],
  contribution: ['contribution', 'سهم صندوق'],
} as const;

const MONEY = {
  variation: ['variation', 'سود و زیان'],
  premium: ['premium', 'بهای اختیار'],
  delivery: ['delivery', 'وجوه تحویل'],
  transferred: ['transferred cash', 'وجوه انتقالی'],
  loss: ['loss', 'زیان'],
} as const;

/** A fault says where it is, and after a colon what it is. */
const halfInPersian = translator([
  sentence('The log is damaged at entry {entry}', 'دفتر رویدادها در ثبت {entry} آسیب دیده است'),
  sentence('{rule} is broken at entry {entry}', 'قاعده {rule} در ثبت {entry} نقض شده است'),
  sentence('Entry {entry} is missing', 'ثبت {entry} در دفتر نیست'),
  sentence(
    'Entry {entry} has the hash {hash}, and the seal says {sealed}',
    'هش ثبت {entry} برابر {hash} است و مُهر {sealed} می‌گوید',
  ),

  sentence(
    "the log was rewritten somewhere in entries {first} to {last}, or the seal is another market's",
    'دفتر جایی در ثبت‌های {first} تا {last} بازنویسی شده است، یا مُهر از بازار دیگری است',
  ),
  sentence(
    'the log ends at entry {last}, and a seal names entry {sealed}',
    'دفتر در ثبت {last} تمام می‌شود و مُهری ثبت {sealed} را نام می‌برد',
  ),
  sentence('it cannot be read ({cause})', 'خوانده نمی‌شود ({cause})'),
  sentence('its {event} cannot be read ({cause})', 'رویداد {event} در آن خوانده نمی‌شود ({cause})'),
  sentence('SQLite cannot read it from the file ({cause})', 'از فایل پایگاه داده خوانده نمی‌شود ({cause})'),
  sentence(
    'its block, which ends with entry {last}, cannot be unpacked ({cause})',
    'بلوک آن، که به ثبت {last} می‌رسد، باز نمی‌شود ({cause})',
  ),
  sentence('its bytes do not have the hash stored with them', 'محتوایش با هش ذخیره‌شده نمی‌خواند'),
  sentence('it calls itself entry {entry}', 'خود را ثبت {entry} می‌نامد'),
  sentence('it is missing, and entry {next} comes next', 'موجود نیست و ثبت بعدی {next} است'),
  sentence('it is missing, and entry {last} is the last', 'موجود نیست و آخرین ثبت {last} است'),
  sentence(
    'it does not carry the hash of entry {before}, so one of the two was changed',
    'هش ثبت {before} را ندارد، پس یکی از این دو دست خورده است',
  ),
  sentence(
    'its events start at number {first}, not {expected}',
    'رویدادهایش از شماره {first} آغاز می‌شود، نه {expected}',
  ),
  sentence('its time is before that of the entry before', 'زمانش پیش از زمان ثبت قبلی است'),
  sentence(
    'its causes do not name an earlier event for each of its own',
    'برای هر رویدادش علتی از رویدادهای پیشین نام نمی‌برد',
  ),

  sentence(
    'the {book} of {broker} is {recorded}, but its postings give {posted}',
    '{book} {broker} برابر {recorded} است، اما از اسنادش {posted} به دست می‌آید',
    { book: BOOKS },
  ),
  sentence(
    "the solvency statement's `{figure}` is {recorded}, but its postings give {posted}",
    'رقم {figure} در صورت توانگری {recorded} است، اما از اسنادش {posted} به دست می‌آید',
  ),
  sentence(
    'the accounts of {broker} hold {balance}, but their postings give {posted}',
    'مانده حساب‌های {broker} برابر {balance} است، اما از اسنادشان {posted} به دست می‌آید',
  ),
  sentence('its {event} leaves the bank at {bank}', 'رویداد {event} موجودی بانک را به {bank} می‌رساند'),
  sentence(
    'the loss of {broker} is {loss}, but its layers sum to {borne}',
    'زیان {broker} برابر {loss} است، اما جمع لایه‌هایش {borne} است',
  ),
  sentence(
    'a loss of {broker} is shared, and its default is not closing',
    'زیانی از {broker} سرشکن شده است، بی آنکه نکولش در حال بسته‌شدن باشد',
  ),
  sentence(
    '{defaulter} repays {amount} to {broker} in the layer {layer}, and owes it {owed}',
    '{defaulter} در لایه {layer} مبلغ {amount} به {broker} بازمی‌پردازد، اما بدهی‌اش به او {owed} است',
  ),
  sentence(
    'longs less shorts in {symbol} come to {sum}, not to 0',
    'خریدها منهای فروش‌ها در {symbol} برابر {sum} است، نه صفر',
  ),
  sentence("the accounts' {money} sums to {sum}, not to 0", 'جمع {money} حساب‌ها {sum} است، نه صفر', { money: MONEY }),
  sentence(
    'the units of {asset} that were delivered sum to {sum}, not to 0',
    'جمع مقادیر تحویل‌شده {asset} برابر {sum} است، نه صفر',
  ),
]);

/** A fault that verifying the log finds, in Persian with the same figures; nothing if no sentence fits it. */
export function faultInPersian(message: string): string | undefined {
  const [where, what] = /^(.+?): (.+)$/s.exec(message)?.slice(1).map(halfInPersian) ?? [];
  return where && what && `${where}: ${what}`;
}
