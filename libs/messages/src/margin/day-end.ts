import {
  about,
  account,
  broker,
  date,
  integer,
  oneOf,
  optional,
  price,
  product,
  rials,
  string,
  symbol,
  type ValueOf,
} from '@payapay/schema';
import { balanceOf, CLEARING, collateralOf, eventOf, move, payFees } from '../declare';
import { fees } from '../terms';

const event = eventOf('margin');

export const status = oneOf('ok', 'atRisk', 'marginCall');
export type Status = ValueOf<typeof status>;

export const BROKER_STANDING = {
  broker,
  balance: about(rials, "The sum of its accounts'."),
  collateral: rials,
  required: rials,
  minimum: rials,
  status,
  call: about(rials, '0 without one.'),
};

export const PAYMENT_DUE = {
  party: about(
    oneOf(
      'clients',
      'brokerFees',
      'exchange',
      'regulator',
      'warehouse',
      'collateral',
      'fund',
      'assessment',
      'capital',
      'tax',
    ),
    "`clients` is the net of a broker's accounts, and `brokerFees` what it earns itself.",
  ),
  id: optional(string, 'The broker or the warehouse.'),
  amount: rials,
  valueDate: date,
};

/** What margin makes of a day end, and of a later correction of its prices. */
export const DAY_END = {
  ChargesPosted: event({
    label: ['Charges posted', 'کارمزد و بهای اختیار ثبت شد'],
    about: "The day's trade fees (V2) and net premium (O2).",
    fields: {
      account,
      broker,
      premium: about(rials, 'Positive when received.'),
      fees,
      variation: optional(rials, "The sum of the day's `deferred` marks (C)."),
    },
    answeredBy: [],
    topics: ['margin'],
    postings: ({ account, broker, premium, fees, variation = 0n }) => [
      ...move(CLEARING, balanceOf(account), variation, 'variation'),
      ...move(CLEARING, balanceOf(account), premium, 'premium'),
      ...payFees(account, broker, fees),
    ],
    correction: 'none',
  }),
  BracketFigured: event({
    label: ['Bracket figured', 'پله وجه تضمین محاسبه شد'],
    about: 'A `bracket` margin (M1), from the mean value `totalValue / contracts` of the contracts priced on `date`.',
    fields: { product, date, figure: rials, totalValue: rials, contracts: integer },
    answeredBy: [],
    topics: ['margin', 'market-data'],
    postings: 'none',
  }),
  MarginSet: event({
    label: ['Margin set', 'وجه تضمین تعیین شد'],
    about:
      'Margin per contract as this day end uses it (M3); for an option, per uncovered short contract. There is one for each contract that is priced today, still trades or is still held, unless its margin needs a price and it has none.',
    fields: {
      symbol,
      margin: about(rials, '`additional` is included.'),
      next: optional(rials, "The next business day's, if a `bracket` figure or amended terms change it."),
      additional: rials,
      price: optional(price),
      underlyingPrice: optional(price),
    },
    answeredBy: [],
    topics: ['margin'],
    postings: 'none',
  }),
  DeficitCovered: event({
    label: ['Deficit covered', 'کسری پوشش داده شد'],
    about: "A broker's collateral brings an account's balance back up to 0 (M8).",
    fields: { account, broker, amount: rials },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
    postings: ({ account, broker, amount }) => move(collateralOf(broker), balanceOf(account), amount, 'covered'),
    correction: 'none',
  }),
  DebtRepaid: event({
    label: ['Debt repaid', 'بدهی بازپرداخت شد'],
    about: "An account pays back what its broker's collateral covered (M8).",
    fields: { account, broker, amount: rials },
    answeredBy: [],
    topics: ['margin', 'ownBroker'],
    postings: ({ account, broker, amount }) => move(balanceOf(account), collateralOf(broker), amount, 'covered'),
    correction: 'none',
  }),
  AccountJudged: event({
    label: ['Account judged', 'وضعیت حساب تعیین شد'],
    about:
      "An account's status (M3). One that is not called, and whose figures are as the last time (at first: 0 and `ok`), has none.",
    fields: { account, required: rials, minimum: rials, status },
    answeredBy: [],
    topics: ['margin'],
    postings: 'none',
  }),
  BrokerJudged: event({
    label: ['Broker judged', 'وضعیت کارگزار تعیین شد'],
    about: "A broker's status (M9), at every day end.",
    fields: BROKER_STANDING,
    answeredBy: [],
    topics: ['margin'],
    postings: 'none',
  }),
  PaymentDue: event({
    label: ['Payment due', 'پرداخت تعیین شد'],
    about: "What a party receives, or pays if negative (B3). One day end's sum to zero.",
    fields: PAYMENT_DUE,
    answeredBy: [],
    topics: ['margin'],
    postings: 'none',
  }),

  DayRestated: event({
    label: ['Day restated', 'گزارش روز تجدید شد'],
    about: "The last of a price correction's events: the reports of `date` are now replaced.",
    fields: { symbol, date },
    answeredBy: [],
    topics: [],
  }),
};
