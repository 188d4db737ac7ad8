import {
  about,
  account,
  broker,
  flag,
  oneOf,
  optional,
  orZero,
  positiveShare,
  product,
  quantity,
  rate,
  rials,
  symbol,
  timestamp,
  type ValuesOf,
} from '@payapay/schema';
import { commandOf, eventOf } from '../declare';
import { grounds, side } from '../terms';

const [command, event] = [commandOf('margin'), eventOf('margin')];

/** Contracts that the exchange closes for an account. */
const FORCED_CLOSING = { account, symbol, side, quantity, grounds };
export type ForcedClosing = ValuesOf<typeof FORCED_CLOSING>;

export const MARGIN_CALL = {
  account,
  amount: rials,
  funds: about(rials, 'The balance, or for an intraday call the usable funds at live prices.'),
  required: rials,
  minimum: rials,
  addOn: rials,
  deadline: optional(timestamp, 'The first forced closing that it would meet.'),
  intraday: optional(flag),
  paid: optional(rials, 'On a renewed call: what has been paid towards it since the day end.'),
};

/** Margin levels, calls, and the closing of positions by force. */
export const CALLS = {
  SetAdditionalMargin: command({
    label: ['Set additional margin', 'تعیین وجه تضمین اضافی'],
    about: 'Sets an extra margin for each contract (M1).',
    section: 'margin',
    rank: 17,
    fields: { symbol, amount: orZero(rials) },
    sentBy: 'operator',
    reason: 'optional',
    round: 'alone',
  }),
  AdditionalMarginSet: event({
    label: ['Additional margin set', 'وجه تضمین اضافی تعیین شد'],
    about: 'An extra margin on each contract of a symbol (M1).',
    fields: { symbol, amount: rials },
    answeredBy: [],
    topics: ['margin', 'market-data'],
    postings: 'none',
  }),
  SetBrokerMargin: command({
    label: ['Set a broker’s add-on', 'تعیین اضافه کارگزار'],
    about: "Announces a broker's add-on to margin (M4).",
    section: 'margin',
    rank: 18,
    fields: { broker, share: rate },
    sentBy: 'broker',
    reason: 'optional',
    round: 'alone',
  }),
  AddOnAnnounced: event({
    label: ['Add on announced', 'اضافه کارگزار اعلام شد'],
    about: "The share by which a broker raises its clients' requirement (M4).",
    fields: { broker, share: rate },
    answeredBy: [],
    topics: ['margin'],
  }),

  MarginCalled: event({
    label: ['Margin called', 'اخطاریه صادر شد'],
    about:
      'An account is called (M3, M11): `amount` = `required` + `addOn` − `funds`. A call that a correction renews replaces the one before.',
    fields: MARGIN_CALL,
    answeredBy: [],
    topics: ['margin'],
    postings: 'none',
  }),
  CallMet: event({
    label: ['Call met', 'اخطاریه تأمین شد'],
    about: "An account's call is met (M5). One that is not lasts until the next day end.",
    fields: { account, by: oneOf('deposits', 'funds', 'correction') },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
  }),
  BrokerCallMet: event({
    label: ['Broker call met', 'اخطاریه کارگزار تأمین شد'],
    about: "A broker's own call is met (M9).",
    fields: { broker },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
  }),
  ExtendCallDeadline: command({
    label: ['Extend a call’s deadline', 'تمدید مهلت اخطاریه'],
    about: "Puts off the forced closing of one account's unmet call, a broker's accounts' or everyone's.",
    section: 'margin',
    rank: 64,
    fields: { deadline: timestamp, account: optional(account), broker: optional(broker) },
    sentBy: 'operator',
    reason: 'optional',
    round: 'alone',
  }),
  CallExtended: event({
    label: ['Call extended', 'مهلت اخطاریه تمدید شد'],
    about: 'The forced closing of an unmet call is put off.',
    fields: { account, deadline: timestamp },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
  }),

  OrderForced: event({
    label: ['Order forced', 'سفارش اجباری صادر شد'],
    about: 'The exchange closes contracts with a market order (M6), which is dropped unless trading is continuous.',
    fields: FORCED_CLOSING,
    answeredBy: ['matching'],
    topics: ['margin'],
    postings: 'none',
  }),
  LotOffered: event({
    label: ['Lot offered', 'موقعیت به بازار جبرانی رفت'],
    about: 'One lot, or part of one, goes to the compensatory market (M7).',
    fields: FORCED_CLOSING,
    answeredBy: ['matching'],
    topics: ['margin'],
    postings: 'none',
  }),
  LotsOffered: event({
    label: ['Lots offered', 'عرضه جبرانی کامل شد'],
    about: "All of a contract's lots for the compensatory market have been offered (M7).",
    fields: { symbol },
    answeredBy: ['matching'],
    topics: [],
  }),
  JoinCompensatory: command({
    label: ['Join the compensatory market', 'شرکت در بازار جبرانی'],
    about: "Asks for contracts to be closed in today's compensatory market (M12).",
    section: 'orders',
    rank: 24,
    fields: { account, symbol, quantity: orZero(quantity) },
    sentBy: 'broker',
    reason: 'optional',
    round: 'alone',
  }),
  CompensatoryJoined: event({
    label: ['Compensatory joined', 'درخواست بازار جبرانی ثبت شد'],
    about: "An account asks for contracts to be closed in today's compensatory market (M12); 0 withdraws the request.",
    fields: { account, symbol, quantity },
    answeredBy: [],
    topics: ['margin'],
  }),
  CutWinners: command({
    label: ['Cut winning positions', 'کاهش موقعیت‌های در سود'],
    about: 'Emergency (M12): Closes a share of the winning positions by force.',
    section: 'emergency',
    rank: 46,
    fields: { product, share: positiveShare },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
  CloseAllPositions: command({
    label: ['Close all positions', 'بستن همه موقعیت‌ها'],
    about: 'Emergency (M12): Ends every position at the last settlement price.',
    section: 'emergency',
    rank: 48,
    fields: { product },
    sentBy: 'operator',
    reason: 'required',
    round: 'alone',
  }),
};
