import {
  about,
  account,
  broker,
  flag,
  list,
  optional,
  order,
  orZero,
  price,
  quantity,
  someOf,
  symbol,
} from '@payapay/schema';
import { commandOf, eventOf } from '../declare';
import { ORDER_TERMS, revocation } from '../terms';

const [command, event] = [commandOf('margin'), eventOf('margin')];

/** Orders, which margin checks before matching sees them. */
export const ORDERS = {
  PlaceOrder: command({
    label: ['Place an order', 'ثبت سفارش'],
    about: 'Places a limit, market or stop order (T4, T5).',
    section: 'orders',
    rank: 21,
    fields: ORDER_TERMS,
    sentBy: 'broker',
    reason: 'optional',
    round: 'shared',
  }),
  OrderFunded: event({
    label: ['Order funded', 'وجه سفارش تأمین شد'],
    about: 'The order has passed the checks before trading (R), and margin is reserved for it.',
    fields: { ...ORDER_TERMS, priority: optional(flag) },
    answeredBy: ['matching'],
    topics: [],
  }),
  AmendOrder: command({
    label: ['Amend an order', 'ویرایش سفارش'],
    about: "Changes an order's price or total quantity (T8).",
    section: 'orders',
    rank: 22,
    fields: { order, price: optional(price), quantity: optional(orZero(quantity)) },
    sentBy: 'broker',
    reason: 'optional',
    round: 'shared',
  }),
  AmendmentFunded: event({
    label: ['Amendment funded', 'وجه ویرایش تأمین شد'],
    about: 'An amendment has passed the same checks.',
    fields: {
      order,
      quantity: about(quantity, 'The new total.'),
      price: optional(price),
      filled: about(quantity, 'What had traded when it was checked.'),
    },
    answeredBy: ['matching'],
    topics: [],
  }),
  CancelOrder: command({
    label: ['Cancel an order', 'لغو سفارش'],
    about: 'Cancels what is left of an order.',
    section: 'orders',
    rank: 23,
    fields: { order },
    sentBy: 'broker',
    reason: 'optional',
    secondKey: { atOnce: 'It only takes orders away.' },
    round: 'shared',
  }),
  CancelPassed: event({
    label: ['Cancel passed', 'لغو به تطبیق رسید'],
    about: 'A cancel goes on to matching.',
    fields: { order },
    answeredBy: ['matching'],
    topics: [],
  }),
  CancelOrders: command({
    label: ['Cancel many orders', 'لغو گروهی سفارش‌ها'],
    about: 'Cancels every open order of a broker, an account or a symbol.',
    section: 'orders',
    rank: 66,
    fields: { broker: optional(broker), account: optional(account), symbol: optional(symbol) },
    check: someOf('broker', 'account', 'symbol'),
    sentBy: 'broker',
    reason: 'optional',
    secondKey: { atOnce: 'It only takes orders away.' },
    round: 'alone',
  }),
  OrdersRevoked: event({
    label: ['Orders revoked', 'دستور لغو سفارش‌ها صادر شد'],
    about: 'These orders of an account are to be cancelled. A long list comes in several events.',
    fields: { account, orders: list(order), cause: revocation },
    answeredBy: ['matching'],
    topics: [],
  }),
};
