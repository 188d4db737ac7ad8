import type { Phrases } from './phrase';

export const SENDING = {
  checking: ['Checking…', 'در حال بررسی…'],
  needed: ['needed for this choice', 'برای این گزینه لازم است'],
  now: ['Now: {value}', 'اکنون: {value}'],
  announced: ['{value}, with {announced} announced', '{value}، و {announced} اعلام شده است'],
  noFigures: [
    'The present figures could not be read, so nothing here has been compared with them.',
    'ارقام کنونی دریافت نشد و این درخواست با آن‌ها سنجیده نشده است.',
  ],
  typeName: ['To confirm, type “{name}”', 'برای تأیید، «{name}» را بنویسید'],
  request: ['Request {approval}', 'درخواست {approval}'],
  sentBy: ['sent by {by}', 'فرستنده: {by}'],
  total: ['Total of all', 'جمع همه'],
  left: ['Still open', 'باقی‌مانده'],

  awaited: ['Sent. Waiting for the market’s answer…', 'فرستاده شد. در انتظار پاسخ بازار…'],
  unknown: ['No answer came, so this may have been carried out.', 'پاسخی نرسید و ممکن است این درخواست انجام شده باشد.'],
  unknownAbout: [
    'Do not enter it again. If it arrived, either button fetches its answer. If not, the first carries it out now, and the second makes sure that it never is.',
    'آن را دوباره وارد نکنید. اگر رسیده باشد، هر دو دکمه پاسخش را می‌آورند. اگر نرسیده باشد، اولی اکنون اجرایش می‌کند و دومی جلوی اجرایش را برای همیشه می‌گیرد.',
  ],
  idempotencyKey: ['Its idempotency key', 'شناسه یکتای درخواست'],
  sendAgain: ['Send again', 'ارسال دوباره'],
  callOff: ['Call it off', 'انصراف از درخواست'],
  declined: ['The market did not take it, and nothing was done.', 'بازار درخواست را نپذیرفت و کاری انجام نشد.'],
  calledOff: [
    'Called off. It was not carried out, and never will be.',
    'انصراف انجام شد. این درخواست اجرا نشده و نخواهد شد.',
  ],
  earlier: [
    'This was sent earlier. See what became of it before you go on.',
    'این درخواست پیش‌تر فرستاده شده است. پیش از ادامه، نتیجه‌اش را ببینید.',
  ],
  goOn: ['Go on', 'ادامه'],
  leftBehind: ['Requests sent earlier', 'درخواست‌های پیشین'],
} satisfies Phrases;

/** Where a field's usual label would mislead: by `Command.path`, or by a path in any command. */
export const FORM_LABELS: Partial<Phrases> = {
  'AmendOrder.quantity': ['New total, fills included', 'تعداد کل جدید، با انجام‌شده‌ها'],
  'AmendOrder.price': ['New price', 'قیمت جدید'],
  'AmendProduct.from': ['From', 'از تاریخ'],
  'ConfigureGuarantee.minimum': ['Least collateral', 'حداقل تضامین'],
  'ConfigureGuarantee.share': ['Share of clients’ margin', 'نسبت از وجه تضمین مشتریان'],
  'IssueKey.accounts': ['Only for some accounts', 'تنها برای چند حساب'],
  'SizeFund.minimum': ['Least contribution', 'حداقل سهم هر کارگزار'],
  'WidenBand.band': ['Added to the band', 'افزوده بر دامنه نوسان'],
  'margin.minimum': ['Minimum, as a share of it', 'نسبت حداقل وجه تضمین'],
};
