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

/** Those who charge for a service. */
export const FEE_EARNERS = ['broker', 'exchange', 'regulator'] as const;
/** `tax` receives the statutory deductions (TSE 35(3), OPT 35(a)). */
export const FEE_RECIPIENTS = [...FEE_EARNERS, 'tax'] as const;
export type FeeRecipient = (typeof FEE_RECIPIENTS)[number];

export const fees = object({ ...each(FEE_EARNERS, rials), tax: optional(rials, 'Statutory deductions; absent if 0.') });
export type Fees = ValueOf<typeof fees>;

export const NO_FEES: Readonly<Fees> = { broker: 0n, exchange: 0n, regulator: 0n };
export const totalOf = (fees: Fees): Rials => fees.broker + fees.exchange + fees.regulator + (fees.tax ?? 0n);

const rates = optional(object(allOptional(each(FEE_RECIPIENTS, withoutPattern(share)))));
const amounts = optional(object(allOptional(each(FEE_RECIPIENTS, orZero(rials)))));
const vat = optional(object(allOptional(each(FEE_EARNERS, share))), 'The share of each fee that is added as tax.');

/** What a trade (V2) and a delivery (D5) cost: a share of the value, and an amount for each contract. */
export const feeTerms = object({
  trade: rates,
  delivery: rates,
  perContract: amounts,
  deliveryPerContract: amounts,
  vat,
});
export type FeeTerms = ValueOf<typeof feeTerms>;
