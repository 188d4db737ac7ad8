import { about, account, date, flag, oneOf, optional, orZero, quantity, rials, symbol, units } from '@payapay/schema';
import { commandOf, eventOf } from '../declare';

const [command, event] = [commandOf('delivery'), eventOf('delivery')];

const settlement = oneOf('physical', 'cash');
const PAIR = { symbol, buyer: account, seller: account, quantity };

/** What holders ask for before a contract is settled. */
export const REQUESTS = {
  GiveDeliveryNotice: command({
    label: ['Give a delivery notice', 'اعلام آمادگی تحویل'],
    about: 'Gives notice to deliver or take delivery (D2).',
    section: 'delivery',
    rank: 32,
    fields: { account, symbol, quantity: optional(orZero(quantity)), settlement: optional(settlement) },
    sentBy: 'broker',
    reason: 'optional',
    round: 'alone',
  }),
  NoticeGiven: event({
    label: ['Notice given', 'آمادگی تحویل اعلام شد'],
    about: 'An account is ready to deliver or to take delivery (D2).',
    fields: {
      account,
      symbol,
      quantity: optional(quantity, 'Without one, all that is held at the deadline.'),
      settlement,
    },
    answeredBy: [],
    topics: ['delivery'],
  }),
  NoticeCounted: event({
    label: ['Notice counted', 'اعلام آمادگی محاسبه شد'],
    about: 'What a notice counts for at the deadline (D2); 0 if nothing is held or the guarantee is lacking.',
    fields: { account, symbol, quantity, lacksGuarantee: optional(flag) },
    answeredBy: [],
    topics: ['delivery', 'ownBroker'],
  }),
  GuaranteeSetAside: event({
    label: ['Guarantee set aside', 'تضمین تحویل مسدود شد'],
    about: 'What backs a notice is held until its contracts end (D2). It stays in the account.',
    fields: {
      account,
      symbol,
      contracts: quantity,
      amount: about(rials, 'It is 0 for a seller whose goods are held instead.'),
      units,
    },
    answeredBy: [],
    topics: ['delivery', 'ownBroker'],
    postings: 'none',
    unitsGained: 'none',
  }),
  NoticeImplied: event({
    label: ['Notice implied', 'موقعیت تازه در حکم اعلام آمادگی است'],
    about: 'Contracts that were opened after the deadline count as noticed (D2).',
    fields: {
      account,
      symbol,
      contracts: about(quantity, 'Those of them that are still held.'),
      quantity: about(quantity, 'All that now count as noticed.'),
    },
    answeredBy: [],
    topics: ['delivery', 'ownBroker'],
  }),

  ExerciseOption: command({
    label: ['Exercise options', 'درخواست اعمال اختیار'],
    about: 'Asks to exercise options today (O7).',
    section: 'delivery',
    rank: 33,
    fields: { account, symbol, quantity: orZero(quantity) },
    sentBy: 'broker',
    reason: 'optional',
    round: 'alone',
  }),
  ExerciseRequested: event({
    label: ['Exercise requested', 'اعمال درخواست شد'],
    about: 'A holder asks to exercise options at the day end of `date` (O7).',
    fields: { account, symbol, date, quantity },
    answeredBy: [],
    topics: ['delivery'],
  }),
  RequestsLapsed: event({
    label: ['Requests lapsed', 'درخواست‌ها منقضی شد'],
    about: "The day's requests lapse, since the option was halted at the close (O10).",
    fields: { symbol },
    answeredBy: [],
    topics: ['delivery', 'everyBroker'],
  }),

  PairAnnounced: event({
    label: ['Pair announced', 'طرفین تحویل اعلام شدند'],
    about: 'A noticed buyer and seller are told of each other (D9).',
    fields: PAIR,
    answeredBy: [],
    topics: ['delivery'],
  }),
  FileOffClearing: command({
    label: ['File an off-clearing deal', 'ثبت تسویه خارج از پایاپای'],
    about: 'Files that a pair has settled outside the clearing house (D9).',
    section: 'delivery',
    rank: 35,
    fields: { ...PAIR, quantity: optional(quantity, 'Without one, all that the two were paired for.') },
    sentBy: 'operator',
    reason: 'optional',
    round: 'alone',
  }),
  OffClearingFiled: event({
    label: ['Off clearing filed', 'تسویه خارج از پایاپای ثبت شد'],
    about: 'A pair has settled outside the clearing house (D9).',
    fields: PAIR,
    answeredBy: [],
    topics: ['delivery'],
  }),
  RequestRollOver: command({
    label: ['Ask to roll over', 'درخواست انتقال به سررسید بعد'],
    about: 'Asks for undelivered contracts to roll forward (D9).',
    section: 'delivery',
    rank: 36,
    fields: { account, symbol },
    sentBy: 'broker',
    reason: 'optional',
    round: 'alone',
  }),
  RollOverRequested: event({
    label: ['Roll over requested', 'انتقال به سررسید بعد درخواست شد'],
    about: 'An account asks for its undelivered contracts to roll forward (D9).',
    fields: { account, symbol },
    answeredBy: [],
    topics: ['delivery'],
  }),
};
