import { sentence } from '../wording/sentence';

/** Refusals of an opening state. Only an operator sees them. */
export const openingTexts = {
  marketHasBegun: sentence(
    'An opening state can be loaded only into a market that has no account and has booked no money',
    'وضعیت افتتاحیه فقط در بازاری بارگذاری می‌شود که حسابی ندارد و وجهی در آن ثبت نشده است',
  ),
  openingUnderWay: sentence(
    'The opening state is half loaded, and goes on once the clock is released',
    'بارگذاری وضعیت افتتاحیه نیمه‌کاره است و پس از آزاد شدن ساعت ادامه می‌یابد',
  ),
  otherLoadStaged: sentence(
    'The load {load} is staged; commit or abandon it first',
    'بارگذاری {load} در انتظار است؛ نخست آن را قطعی کنید یا کنار بگذارید',
  ),
  loadNameUsed: sentence(
    'The load {load} was abandoned, and its name cannot serve again',
    'بارگذاری {load} کنار گذاشته شده است و نام آن دوباره به کار نمی‌رود',
  ),
  partsStaged: sentence(
    'The load {load} has {staged} parts staged, so {given} does not fit',
    'از بارگذاری {load} تاکنون {staged} بخش ثبت شده است و عدد {given} با آن نمی‌خواند',
  ),
  stagedTwice: sentence('The opening state gives {id} twice', 'در وضعیت افتتاحیه {id} دو بار آمده است'),
  brokerNotStaged: sentence(
    'The broker {broker} of account {account} is not in the opening state',
    'کارگزار {broker} مربوط به حساب {account} در وضعیت افتتاحیه نیست',
  ),
  accountNotStaged: sentence(
    'The account {account} is not in the opening state',
    'حساب {account} در وضعیت افتتاحیه نیست',
  ),
  stagedWithTwoKinds: sentence(
    'Account {account} gives the client {client} another kind than its first account does',
    'نوع مشتری {client} در حساب {account} با نخستین حساب او یکی نیست',
  ),
  stagedOutOfOrder: sentence(
    'Prices and lots are staged oldest first, but {date} comes after {latest}',
    'قیمت‌ها و موقعیت‌ها از قدیم به جدید ثبت می‌شوند، اما {date} پس از {latest} آمده است',
  ),
  stagedOtherSize: sentence(
    'The opening state gives {symbol} a size of {given}, but it is listed with {size}',
    'اندازه {symbol} در وضعیت افتتاحیه {given} است، اما با اندازه {size} پذیرفته شده است',
  ),
  lotWithoutPrice: sentence(
    'The opening state has positions in {symbol}, but no settlement price',
    'وضعیت افتتاحیه در {symbol} موقعیت دارد، اما قیمت تسویه ندارد',
  ),
  lotsOnBothSides: sentence(
    'Account {account} is both long and short in {symbol}; give its net lots',
    'حساب {account} در {symbol} هم موقعیت خرید دارد و هم فروش؛ موقعیت‌های خالص آن را بدهید',
  ),
  lotCannotBeCovered: sentence(
    'The lot of account {account} in {symbol} cannot be covered: it is no short call on an asset',
    'موقعیت حساب {account} در {symbol} پوشش‌پذیر نیست، زیرا فروش اختیار خرید دارایی نیست',
  ),
  coverLacksUnits: sentence(
    'The covered calls of account {account} need {lacking} more units of {asset}',
    'اختیارهای خرید پوشش‌دار حساب {account} به {lacking} واحد دیگر از {asset} نیاز دارد',
  ),
  stagedContractEnded: sentence(
    '{symbol} has had its last day, so it cannot be in an opening state',
    'آخرین روز {symbol} گذشته است و نمی‌تواند در وضعیت افتتاحیه باشد',
  ),
  stagedAfterDate: sentence(
    'The opening state is of {date}, but has a price or a lot of {latest}',
    'وضعیت افتتاحیه به تاریخ {date} است، اما قیمت یا موقعیتی به تاریخ {latest} دارد',
  ),
  openingTooEarly: sentence(
    'A state of {date} can be loaded only once this market is past its own day end of that date',
    'وضعیت {date} فقط پس از پایان روزِ همان تاریخ در این بازار بارگذاری می‌شود',
  ),
  openingTooOld: sentence(
    'The opening state is of {date}, but this market has had a day end since, on {latest}',
    'وضعیت افتتاحیه به تاریخ {date} است، اما این بازار پس از آن در {latest} پایان روز داشته است',
  ),
  openingUnbalanced: sentence(
    'The opening state has {long} long and {short} short in {symbol}',
    'وضعیت افتتاحیه در {symbol} تعداد {long} موقعیت خرید و {short} موقعیت فروش دارد',
  ),
  openingCashDiffers: sentence(
    "The opening state's cash is {cash}, but the bank's balance is {bank}: they differ by {difference}",
    'وجوه وضعیت افتتاحیه {cash} ریال و مانده بانک {bank} ریال است؛ اختلاف آن‌ها {difference} ریال است',
  ),
};
