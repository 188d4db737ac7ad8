import {
  about,
  account,
  asset,
  broker,
  date,
  list,
  object,
  oneOf,
  optional,
  price,
  quantity,
  rials,
  symbol,
  units,
  type ValueOf,
} from '@payapay/schema';
import { balanceOf, CLEARING, eventOf, move, payFees } from '../declare';
import { meansPurpose } from '../margin/positions';
import { direction, fees, side } from '../terms';

const event = eventOf('delivery');

/** One term of a settlement's cash: `contracts × each`. */
export const cashPart = object({
  kind: oneOf('goods', 'cashSettlement', 'penalty', 'spotDifference', 'inTheMoney'),
  contracts: quantity,
  each: about(rials, 'Negative if the account pays.'),
});
export type CashPart = ValueOf<typeof cashPart>;

export const settlementKind = oneOf('delivery', 'exercise', 'offClearing');

/** Final settlement and exercise. */
export const SETTLEMENT = {
  MeansAsked: event({
    label: ['Means asked', 'توان حساب‌ها استعلام شد'],
    about: 'Delivery asks margin what one account can pay or deliver.',
    fields: {
      account,
      symbol,
      direction,
      quantity: about(quantity, 'The most futures that it might take (O9).'),
      purpose: meansPurpose,
    },
    answeredBy: ['margin'],
    topics: [],
  }),
  MeansAwaited: event({
    label: ['Means awaited', 'در انتظار توان حساب‌ها'],
    about: 'All who matter have been asked about.',
    fields: { symbol, purpose: meansPurpose },
    answeredBy: ['margin'],
    topics: [],
  }),

  HolderTested: event({
    label: ['Holder tested', 'توان دارنده اختیار سنجیده شد'],
    about: 'What a holder asked to exercise, and how much of that it can perform (O9).',
    fields: { account, symbol, asked: quantity, performs: quantity },
    answeredBy: [],
    topics: ['delivery', 'ownBroker'],
  }),
  WriterAssigned: event({
    label: ['Writer assigned', 'اعمال به فروشنده تخصیص یافت'],
    about: 'Exercised contracts fall to a writer (O8).',
    fields: { account, symbol, quantity },
    answeredBy: [],
    topics: ['delivery', 'ownBroker'],
  }),
  UnitsBlocked: event({
    label: ['Units blocked', 'دارایی مسدود شد'],
    about: "The seller's units are set aside for these contracts, until they end (D3).",
    fields: { account, symbol, contracts: quantity },
    answeredBy: [],
    topics: ['delivery', 'ownBroker'],
  }),

  LotsEnded: event({
    label: ['Lots ended', 'موقعیت‌ها پایان یافت'],
    about: "The account's oldest contracts end without a trade: settled, exercised, assigned or expired.",
    fields: {
      account,
      symbol,
      quantity,
      exercisedOn: optional(
        date,
        'They leave the position, and await the deadline of the exercise of this date (O12).',
      ),
    },
    answeredBy: [],
    topics: ['delivery'],
  }),
  LotsBooked: eventOf(
    'delivery',
    'margin',
  )({
    label: ['Lots booked', 'موقعیت‌ها ثبت شد'],
    about:
      'Lots move as in a trade at `price`, without being one: an exercise into a future (O9), a roll-over (D9), or the closing of every position (M12).',
    fields: {
      account,
      symbol,
      side,
      quantity,
      price,
      origin: oneOf('exercise', 'rollOver', 'emergency'),
      premium: optional(rials, 'Positive if received.'),
    },
    answeredBy: [],
    topics: ['delivery', 'ownBroker'],
    postings: 'none',
  }),
  Settled: event({
    label: ['Settled', 'تسویه نهایی انجام شد'],
    about: "One account's final settlement or exercise: a row of deliveries.csv.",
    fields: {
      account,
      broker,
      symbol,
      direction,
      kind: settlementKind,
      price: about(price, 'The final price, or the strike.'),
      contracts: quantity,
      delivered: quantity,
      defaulted: quantity,
      cash: about(rials, 'The sum of `parts`.'),
      parts: list(cashPart),
      asset,
      units: about(units, 'They come in, or go out if negative.'),
      fees: about(fees, '`feeEach` on each of `contracts`, plus `feeShift` and `forfeit`.'),
      feeEach: fees,
      feeShift: about(rials, "What a defaulter takes over of the exchange's fee from a performer (D6)."),
      forfeit: optional(
        rials,
        'The penalty on contracts whose other side defaults too, which goes to the exchange (H2).',
      ),
    },
    answeredBy: [],
    topics: ['delivery', 'ownBroker'],
    postings: ({ account, broker, cash, fees }) => [
      ...move(CLEARING, balanceOf(account), cash, 'delivery'),
      ...payFees(account, broker, fees),
    ],
    unitsGained: ({ units }) => units,
    correction: 'none',
  }),
  SettlementEnded: event({
    label: ['Settlement ended', 'تسویه نهایی پایان یافت'],
    about: 'Closes a run of `Settled`: its cash and its units each sum to zero.',
    fields: { symbol },
    answeredBy: [],
    topics: ['delivery'],
  }),
  ExerciseSettled: event({
    label: ['Exercise settled', 'اعمال تسویه شد'],
    about: 'An exercise that awaited its deadline is over (O12).',
    fields: { symbol, exercisedOn: date },
    answeredBy: ['margin'],
    topics: ['delivery'],
  }),
};
