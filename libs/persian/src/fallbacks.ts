import type { Grounds, RefusalReason } from '@payapay/messages';

/** For a message that no declared sentence fits, such as one that an older release logged. */
export const BY_REASON: Record<RefusalReason, string> = {
  unknownAccount: 'چنین حسابی وجود ندارد',
  unknownBroker: 'چنین کارگزاری وجود ندارد',
  unknownProduct: 'چنین محصولی وجود ندارد',
  unknownSymbol: 'چنین نمادی وجود ندارد',
  unknownOrder: 'چنین سفارش بازی وجود ندارد',
  unknownTrade: 'چنین معامله‌ای وجود ندارد',
  duplicate: 'این درخواست یا شناسه تکراری است',
  wrongPhase: 'این درخواست در مرحله کنونی بازار پذیرفته نمی‌شود',
  offTick: 'قیمت مضربی از حداقل تغییر قیمت نیست',
  outsideBand: 'قیمت خارج از دامنه نوسان روزانه است',
  orderTooLarge: 'حجم سفارش از حداکثر مجاز بیشتر است',
  validityNotAllowed: 'این نوع اعتبار سفارش مجاز نیست',
  marginCall: 'اخطاریه افزایش وجه تضمین هنوز تأمین نشده است',
  frozen: 'حساب مسدود است',
  positionLimit: 'سفارش از سقف مجاز موقعیت‌های تعهدی باز فراتر می‌رود',
  insufficientFunds: 'وجه قابل استفاده کافی نیست',
  insufficientAssets: 'دارایی آزاد کافی نیست',
  tooLate: 'مهلت این درخواست گذشته است',
  notAllowed: 'این درخواست مجاز نیست',
};

export const BY_CAUSE: Record<Grounds['cause'], string> = {
  marginCall: BY_REASON.marginCall,
  frozen: BY_REASON.frozen,
  positionLimit: 'موقعیت‌های تعهدی باز از سقف مجاز بیشتر است',
  emergency: 'موقعیت به تصمیم بورس در شرایط اضطراری بسته می‌شود',
  request: 'موقعیت به درخواست مشتری بسته می‌شود',
};
