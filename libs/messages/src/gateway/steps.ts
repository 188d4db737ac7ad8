import { about, account, date, flag, integer, list, product, string, symbol } from '@payapay/schema';
import { step } from '../declare';
import { loadName, OPENING_PART } from './opening';

/** The timetable's steps (G2), in the order in which they run when due together. */
export const STEPS = {
  DayBegan: step({
    label: ['The day begins', 'آغاز روز'],
    about: 'Comes before anything else on a date. A date on which nothing happens may have none.',
    fields: { date },
    answeredBy: [],
  }),
  ChangeTerms: step({
    label: ['Bring in new terms', 'اجرای مشخصات تازه'],
    about: "A product's amended terms come into force, as their date begins.",
    fields: { product },
    answeredBy: [],
  }),
  LoadOpening: step({
    label: ['Load a part of the opening state', 'بارگذاری بخشی از وضعیت افتتاحیه'],
    about: 'A staged part is booked, with its ids as the market spells them.',
    fields: { load: loadName, part: integer, ...OPENING_PART },
    answeredBy: ['margin'],
  }),
  JudgeOpening: step({
    label: ['Judge the loaded accounts', 'بررسی وجه تضمین حساب‌های افتتاحیه'],
    about: 'Some accounts of the opening state get their status and their calls (M3).',
    fields: { load: loadName, accounts: list(account) },
    answeredBy: ['margin'],
  }),
  OpeningLoaded: step({
    label: ['The opening state is loaded', 'پایان بارگذاری وضعیت افتتاحیه'],
    about: 'The last step of a load. Brokers get their status (M9), and collateral is called (S4).',
    fields: { load: loadName },
    answeredBy: ['margin'],
  }),
  ApplyAction: step({
    label: ['Apply a corporate action', 'اعمال اقدام شرکتی'],
    about: "A corporate action's ex-date has come (C).",
    fields: { action: integer },
    answeredBy: ['corporate-actions'],
  }),
  MovePhases: step({
    label: ['Change of phase', 'تغییر مرحله معاملات'],
    about: "Some contract's phase, auction or compensatory round ends now.",
    fields: {},
    answeredBy: ['matching'],
  }),
  CloseOut: step({
    label: ['Close out unmet calls', 'بستن اجباری موقعیت‌ها'],
    about: 'Accounts that are called (M6), frozen (M10) or both are due to be closed out.',
    fields: { product, called: flag, frozen: flag },
    answeredBy: ['margin'],
  }),
  PickForCompensatory: step({
    label: ['Pick lots for the compensatory market', 'انتخاب موقعیت‌ها برای بازار جبرانی'],
    about: 'Lots are picked for the compensatory market (M7).',
    fields: { product },
    answeredBy: ['margin'],
  }),
  CloseOutIntraday: step({
    label: ['Close out intraday calls', 'پایان مهلت اخطاریه‌های حین روز'],
    about: 'Intraday calls (M11) and calls with an extended deadline fall due.',
    fields: {},
    answeredBy: ['margin'],
  }),
  CloseNotices: step({
    label: ['Delivery notices close', 'پایان مهلت اعلام آمادگی تحویل'],
    about: 'The deadline for delivery notices (D2).',
    fields: { symbol },
    answeredBy: ['delivery'],
  }),
  Deliver: step({
    label: ['Deliver', 'انجام تحویل'],
    about: 'A future is delivered, at its `settleTime` (D3).',
    fields: { symbol },
    answeredBy: ['delivery'],
  }),
  SettleExercise: step({
    label: ['Settle an exercise', 'تسویه اعمال'],
    about: "The time that an option's holders and assigned writers had to perform is up (O12).",
    fields: { symbol, exercisedOn: date },
    answeredBy: ['margin', 'delivery'],
  }),
  CollateralDeadline: step({
    label: ['Collateral calls fall due', 'پایان مهلت اخطاریه‌های تضامین'],
    about: "Brokers' collateral calls that are unmet are now overdue (S4).",
    fields: {},
    answeredBy: ['margin'],
  }),
  PublishPrices: step({
    label: ['Publish settlement prices', 'اعلام قیمت‌های تسویه'],
    about: "A product's settlement prices are published, ahead of the day end (P4).",
    fields: { product },
    answeredBy: ['mark-to-market'],
  }),
  Survey: step({
    label: ['Live prices', 'قیمت‌های تسویه لحظه‌ای'],
    about: 'Within a minute of any trading: live prices, indicative prices and the watch on queues (M12).',
    fields: {},
    answeredBy: ['matching', 'mark-to-market'],
  }),
  FixPrices: step({
    label: ['Fix settlement prices', 'تعیین قیمت‌های تسویه'],
    about: 'The first step of the day end (G3). No command comes between it and `DayEnded`.',
    fields: { date },
    answeredBy: ['mark-to-market'],
  }),
  Mark: step({
    label: ['Mark to market', 'به‌روزرسانی حساب‌ها'],
    about: 'Positions are marked to the settlement prices (V1).',
    fields: {},
    answeredBy: ['mark-to-market'],
  }),
  PostCharges: step({
    label: ['Post fees and premiums', 'ثبت کارمزد و بهای اختیار'],
    about: "The day's fees (V2) and premiums (O2) are posted.",
    fields: {},
    answeredBy: ['margin'],
  }),
  ListMaturities: step({
    label: ['List new maturities', 'گشایش سررسیدهای تازه'],
    about: 'A product with a rule for its maturities gains those that it lacks.',
    fields: { product },
    answeredBy: [],
  }),
  Exercise: step({
    label: ['Exercise options', 'اعمال اختیارها'],
    about: "An option's requests are carried out, and on its last day it expires (O9).",
    fields: { symbol },
    answeredBy: ['delivery'],
  }),
  Expire: step({
    label: ['Expire', 'سررسید قرارداد'],
    about: "A future's last day end: it is delivered now, or made ready for its delivery day.",
    fields: { symbol },
    answeredBy: ['delivery'],
  }),
  ListStrikes: step({
    label: ['List new strikes', 'گشایش قیمت‌های اعمال تازه'],
    about: 'A series of options gains the strikes that it lacks (O1).',
    fields: { series: about(string, 'The prefix of its symbols.') },
    answeredBy: [],
  }),
  PrepareTomorrow: step({
    label: ['Set tomorrow’s limits', 'تعیین حدود روز بعد'],
    about: "Tomorrow's price limits and margins are set.",
    fields: {},
    answeredBy: ['matching', 'margin'],
  }),
  Judge: step({
    label: ['Judge margins and make calls', 'بررسی وجه تضمین و صدور اخطاریه'],
    about: 'Deficits are covered (M8), accounts (M3) and brokers (M9) get their status, and collateral is called (S4).',
    fields: {},
    answeredBy: ['margin'],
  }),
  DayEnded: step({
    label: ['Seal the day', 'مُهر پایان روز'],
    about: "The number and hash of this event's entry are the day's seal.",
    fields: { date },
    answeredBy: [],
  }),
};
