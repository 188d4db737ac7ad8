import type { Rials } from '@payapay/kernel';
import {
  allOptional,
  each,
  object,
  optional,
  orZero,
  rials,
  share,
  type ValueOf,
  withoutPattern,
} from '@payapay/schema';

export const FEE_RECIPIENTS = ['broker', 'exchange', 'regulator'] as const;
export type FeeRecipient = (typeof FEE_RECIPIENTS)[number];

export const fees = object(each(FEE_RECIPIENTS, rials));
export type Fees = ValueOf<typeof fees>;

export const NO_FEES: Readonly<Fees> = { broker: 0n, exchange: 0n, regulator: 0n };
export const totalOf = (fees: Fees): Rials => fees.broker + fees.exchange + fees.regulator;

const rates = optional(object(allOptional(each(FEE_RECIPIENTS, withoutPattern(share)))));
const amounts = optional(object(allOptional(each(FEE_RECIPIENTS, orZero(rials)))));

/** What a trade (V2) and a delivery (D5) cost: a share of the value, and an amount for each contract. */
export const feeTerms = object({ trade: rates, delivery: rates, perContract: amounts, deliveryPerContract: amounts });
export type FeeTerms = ValueOf<typeof feeTerms>;
