import { sentence } from '../wording/sentence';

/** The refusals and warnings about keys with less power. */
export const keyTexts = {
  keyExpiredMeanwhile: sentence(
    "The key expired at {time}, before this command's turn came",
    'اعتبار کلید در {time}، پیش از رسیدن نوبت این فرمان، پایان یافت',
  ),
  keyOfOtherRole: sentence(
    "A broker's key can issue only keys of the role broker",
    'کلید کارگزار فقط می‌تواند کلیدی با نقش کارگزار صادر کند',
  ),
  keyOutlivesIssuer: sentence(
    'A key cannot outlive the one that issues it, which expires at {time}',
    'اعتبار کلید نمی‌تواند بیش از اعتبار کلید صادرکننده آن باشد، که در {time} پایان می‌یابد',
  ),
  keyExpiryPassed: sentence(
    'A key cannot expire at {time}, since it is already {now}',
    'پایان اعتبار کلید نمی‌تواند {time} باشد، زیرا اکنون {now} است',
  ),
  keyForOthersAccount: sentence(
    '{account} is not an account of {broker}',
    'حساب {account} از حساب‌های کارگزار {broker} نیست',
  ),
  keyInDefault: sentence(
    '{broker} is in default, so only the operator can issue it a key',
    'کارگزار {broker} در نکول است و فقط راهبر می‌تواند برای آن کلید صادر کند',
  ),
  tooManyKeys: sentence(
    '{broker} has issued {most} keys that are still valid; revoke one first',
    'کارگزار {broker} تاکنون {most} کلید صادر کرده است که هنوز معتبرند؛ نخست یکی را باطل کنید',
  ),
  issuedKeysRevoked: sentence(
    'The keys that it issued are revoked with it, {count} in all. keepIssued would keep them',
    'کلیدهایی که با آن صادر شده‌اند، روی‌هم {count} کلید، همراه آن باطل می‌شوند. با keepIssued معتبر می‌مانند',
  ),
};
