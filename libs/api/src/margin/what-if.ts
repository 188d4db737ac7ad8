import { marginOffset, pairKind, REFUSAL, side, status } from '@payapay/messages';
import {
  about,
  account,
  boundedList,
  broker,
  checked,
  date,
  flag,
  inputOf,
  insist,
  isRecord,
  Malformed,
  mustBe,
  list,
  listedAsset,
  object,
  oneOf,
  optional,
  orZero,
  positive,
  price,
  product,
  quantity,
  rate,
  rials,
  string,
  symbol,
  type ValueOf,
  type ValuesOf,
} from '@payapay/schema';

const MOST_ITEMS = 100;

/** A trade or an order that is only supposed. */
const supposed = object({
  symbol,
  side,
  quantity: positive(quantity),
  price: optional(
    positive(price),
    'Without one, a position is taken at the last trade price, and an order is a market order.',
  ),
  covered: optional(flag),
});
export type Supposed = ValueOf<typeof supposed>;

/** Applied in this order, to a copy of `account` or else to an empty account. */
export const WHAT_IF = {
  account: optional(account),
  /** Without an account: whose additional margin counts (M4). */
  broker: optional(broker),
  deposit: optional(orZero(rials)),
  /** They stand in for the last trade prices, and for the day end's settlement prices. */
  prices: optional(boundedList(object({ symbol, price: positive(price) }), 0, MOST_ITEMS)),
  assetPrices: optional(boundedList(object({ asset: listedAsset, price: positive(price) }), 0, MOST_ITEMS)),
  /** Each is a trade made now, with its fees and premium. */
  positions: optional(boundedList(supposed, 0, MOST_ITEMS)),
  orders: optional(boundedList(supposed, 0, MOST_ITEMS)),
};
export type WhatIfQuestion = ValuesOf<typeof WHAT_IF>;

export const whatIfInput = inputOf(
  checked(object(WHAT_IF), (asked) =>
    insist(
      asked.account === undefined || asked.broker === undefined,
      'broker',
      'is only for a question without an account',
    ),
  ),
);

/** Reads a what-if question from parsed JSON, or throws `Malformed`. */
export function readWhatIf(value: unknown): WhatIfQuestion {
  if (!isRecord(value)) throw new Malformed('body', mustBe('a JSON object', value).message);
  return whatIfInput.read(value);
}

/** One contract's part in the exposure (R4), in the usable funds (R5: `gain`) and in the requirement (M2). */
const contractStep = object({
  symbol,
  product,
  position: quantity,
  exercisedOn: optional(date, 'Given for lots that await the deadline of an exercise (O12).'),
  lastPrice: optional(price),
  long: rials,
  short: rials,
  premium: rials,
  gain: rials,
  marginPrice: optional(price, 'The price at which the requirement counts its lots (M2).'),
  lots: about(
    list(object({ opened: oneOf('earlier', 'today'), quantity, each: about(rials, 'The margin of one contract.') })),
    'The contracts that need margin, whose margins add up to `required`.',
  ),
  required: rials,
});
export type ContractStep = ValueOf<typeof contractStep>;

/** A product's two sides of the exposure (R4), their combined `margin`, and its margin levels (M2). */
const productStep = object({
  product,
  offset: marginOffset,
  long: rials,
  short: rials,
  credit: optional(rials, 'What pairs take off `margin`: their credit, less any that open orders may take away (O11).'),
  margin: rials,
  held: about(
    object({ long: rials, short: rials, credit: rials }),
    "The margin of its long lots and of its short ones, and their pairs' credit. `offset` combines them into `required`.",
  ),
  required: rials,
  minimumShare: about(rate, '`minimum` is this share of `required`, rounded up.'),
  minimum: rials,
});
export type ProductStep = ValueOf<typeof productStep>;

/** Equal pairs of a short option and its hedge (O11). In a straddle, `short` is the call and `hedge` the put. */
const pairStep = object({
  kind: pairKind,
  short: symbol,
  hedge: symbol,
  quantity,
  needs: about(rials, 'For the options of one pair.'),
  credit: about(rials, 'What all of them save.'),
});
export type PairStep = ValueOf<typeof pairStep>;

const refusal = object({ ...REFUSAL, messageFa: optional(string, 'The `message` in Persian.') });

/** An order counts in all that follows it, even if the checks on its account would refuse it. */
const orderStep = object({
  ...supposed.properties,
  exposure: about(rials, 'With this order and those before it.'),
  refusal: optional(refusal, 'By the checks on its account.'),
  termsRefusal: optional(refusal, "By its contract's tick, band or `maxOrder`, which a real order meets first."),
});
export type OrderStep = ValueOf<typeof orderStep>;

/** What a day end at given prices would make of an account, before any exercise or delivery. */
export const dayEndOutlook = object({
  variation: rials,
  premium: rials,
  fees: rials,
  covered: about(rials, 'The deficit that the broker would cover (M8).'),
  balance: rials,
  required: rials,
  minimum: rials,
  addOn: rials,
  status,
  call: rials,
});
export type DayEndOutlook = ValueOf<typeof dayEndOutlook>;

/** The nearest prices of a contract or an asset at which the day end would call, if nothing else moved. */
const callPrice = object({
  symbol: optional(symbol),
  asset: optional(listedAsset),
  price,
  below: optional(price),
  above: optional(price),
});
export type CallPrice = ValueOf<typeof callPrice>;

export const whatIfAnswer = object({
  contracts: list(contractStep),
  products: list(productStep),
  pairs: optional(list(pairStep), 'The pairs whose credit lowers `required` now, if there are any.'),
  orders: list(orderStep),
  exposure: about(
    object({ margin: rials, addOn: rials, premium: rials, distance: rials, guarantee: optional(rials), total: rials }),
    '`total` = `margin` + `addOn` + `premium` (R4) + `distance` (H4) + any delivery `guarantee` (D2).',
  ),
  funds: about(
    object({ balance: rials, fees: rials, loss: rials, premium: rials, usable: rials }),
    '`usable` = `balance` − `fees` − `loss` − `premium` (R5).',
  ),
  required: rials,
  minimum: rials,
  dayEnd: dayEndOutlook,
  dayEndPairs: optional(list(pairStep), "The pairs that the day end would make, with today's lots too."),
  callPrices: about(list(callPrice), 'None if the day end would call at the given prices already.'),
});
export type WhatIfAnswer = ValueOf<typeof whatIfAnswer>;
