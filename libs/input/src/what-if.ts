import type { WhatIfQuestion } from '@payapay/api';
import { side } from '@payapay/messages';
import {
  account,
  asset,
  boundedList,
  broker,
  checked,
  flag,
  inputOf,
  insist,
  isRecord,
  type JsonSchema,
  Malformed,
  mustBe,
  object,
  optional,
  orZero,
  positive,
  price,
  quantity,
  rials,
  symbol,
} from '@payapay/schema';

const MOST_ITEMS = 100;

const supposed = object({
  symbol,
  side,
  quantity: positive(quantity),
  price: optional(positive(price)),
  covered: optional(flag),
});

const question = inputOf(
  checked(
    object({
      account: optional(account),
      broker: optional(broker),
      deposit: optional(orZero(rials)),
      prices: optional(boundedList(object({ symbol, price: positive(price) }), 0, MOST_ITEMS)),
      assetPrices: optional(boundedList(object({ asset, price: positive(price) }), 0, MOST_ITEMS)),
      positions: optional(boundedList(supposed, 0, MOST_ITEMS)),
      orders: optional(boundedList(supposed, 0, MOST_ITEMS)),
    }),
    ({ account, broker }) =>
      insist(account === undefined || broker === undefined, 'broker', 'is only for a question without an account'),
  ),
);

export const whatIfSchema: JsonSchema = question.schema;

/** Reads a what-if question from parsed JSON, or throws `Malformed`. */
export function readWhatIf(value: unknown): WhatIfQuestion {
  if (!isRecord(value)) throw new Malformed('body', mustBe('a JSON object', value).message);
  return question.read(value);
}
