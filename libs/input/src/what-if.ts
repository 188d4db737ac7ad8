import type { Supposed, WhatIfQuestion } from '@payapay/api';
import type { AssetId, ContractId } from '@payapay/kernel';
import { insist, isRecord, type JsonSchema, listOf, mustBe, optional, record } from './field';
import { Malformed } from './malformed';
import { flag, id, madeId, oneOf, positiveCount, positiveRials, rials } from './values';

const MOST_ITEMS = 100;

const supposed = record<Supposed>({
  symbol: madeId,
  side: oneOf('buy', 'sell'),
  quantity: positiveCount,
  price: optional(positiveRials),
  covered: optional(flag),
});
const price = record<{ symbol: ContractId; price: bigint }>({ symbol: madeId, price: positiveRials });
const assetPrice = record<{ asset: AssetId; price: bigint }>({ asset: id, price: positiveRials });

const question = record<WhatIfQuestion>(
  {
    account: optional(id),
    broker: optional(id),
    deposit: optional(rials),
    prices: optional(listOf(price, 0, MOST_ITEMS)),
    assetPrices: optional(listOf(assetPrice, 0, MOST_ITEMS)),
    positions: optional(listOf(supposed, 0, MOST_ITEMS)),
    orders: optional(listOf(supposed, 0, MOST_ITEMS)),
  },
  ({ account, broker }) =>
    insist(account === undefined || broker === undefined, 'broker', 'is only for a question without an account'),
);

export const whatIfSchema: JsonSchema = question.schema;

/** Reads a what-if question from parsed JSON, or throws `Malformed`. */
export function readWhatIf(value: unknown): WhatIfQuestion {
  if (!isRecord(value)) throw new Malformed('body', mustBe('a JSON object', value).message);
  return question.read(value);
}
