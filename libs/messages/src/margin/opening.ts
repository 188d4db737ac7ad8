import {
  account,
  broker,
  date,
  flag,
  oneOf,
  optional,
  price,
  quantity,
  rate,
  rials,
  string,
  symbol,
} from '@payapay/schema';
import { balanceOf, BANK, eventOf, move, type Purpose } from '../declare';
import { side } from '../terms';

const event = eventOf('margin');

const PURPOSES = {
  collateral: 'collateral',
  fund: 'fund',
  capital: 'fund',
  brokerFees: 'fees',
  exchange: 'fees',
  regulator: 'fees',
  tax: 'fees',
  warehouse: 'fees',
} as const satisfies Record<string, Purpose>;

/** What an opening state brings into the market. None of it is a trade, so it pays no fee and sets no volume. */
export const OPENING_ENTRIES = {
  BalanceLoaded: event({
    label: ['Opening balance loaded', 'مانده افتتاحیه ثبت شد'],
    about: "An account's balance and debt in the opening state.",
    fields: { account, amount: rials, debt: optional(rials) },
    answeredBy: [],
    topics: ['margin'],
    postings: ({ account, amount }) => move(BANK, balanceOf(account), amount, 'deposit'),
    correction: 'opening',
  }),
  BookLoaded: event({
    label: ['Opening book loaded', 'مانده افتتاحیه دفتر ثبت شد'],
    about: "The opening balance of a book that is not a client's.",
    fields: {
      book: oneOf(...(Object.keys(PURPOSES) as (keyof typeof PURPOSES)[])),
      id: optional(string, 'The broker or the warehouse.'),
      amount: rials,
    },
    answeredBy: [],
    topics: ['margin'],
    postings: ({ book, id, amount }) => move(BANK, { ledger: book, id }, amount, PURPOSES[book]),
    correction: 'opening',
  }),
  AddOnLoaded: event({
    label: ['Opening add-on loaded', 'وجه تضمین اضافی کارگزار در افتتاحیه ثبت شد'],
    about: "A broker's add-on (M4) that is in force already.",
    fields: { broker, share: rate },
    answeredBy: [],
    topics: ['margin'],
  }),
  PriceLoaded: event({
    label: ['Opening price loaded', 'قیمت تسویه افتتاحیه ثبت شد'],
    about: 'A settlement price that the old system fixed. Positions are marked from the last, and limits follow it.',
    fields: { symbol, date, price, idle: optional(flag) },
    answeredBy: ['matching'],
    topics: ['margin'],
  }),
  LotLoaded: event({
    label: ['Opening lot loaded', 'موقعیت افتتاحیه ثبت شد'],
    about: 'A lot that was opened on `date`, and is marked to the last loaded price. Lots are loaded oldest first.',
    fields: { account, symbol, date, side, quantity, price, covered: optional(flag) },
    answeredBy: [],
    topics: ['margin'],
  }),
};
