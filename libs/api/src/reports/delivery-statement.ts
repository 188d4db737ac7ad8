import { SELLER_DETAILS, WAREHOUSE_RECEIPT } from '@payapay/messages';
import {
  about,
  account,
  asset,
  broker,
  client,
  date,
  flag,
  list,
  object,
  optional,
  price,
  quantity,
  rials,
  shortText,
  symbol,
  timestamp,
  units,
  type ValueOf,
} from '@payapay/schema';
import { tradeLine } from '@payapay/topics';
import { EVERY_ROLE, query } from '../shared/declare';
import { SCOPE } from '../shared/paging';

const { receipt, warehouse, address, grade } = WAREHOUSE_RECEIPT;

/** What a buyer is told of one delivery (D10; IME 47, NRG 47). */
const deliveryStatement = object({
  account,
  client,
  broker,
  brokerName: optional(shortText),
  symbol,
  at: about(timestamp, "When the goods became the buyer's."),
  asset,
  contracts: quantity,
  units,
  price,
  value: rials,
  fees: about(rials, "All the fees of the buyer's settlement."),
  disputeBy: date,
  sellers: about(list(object({ units, ...SELLER_DETAILS })), 'Those who have been described, each with its units.'),
  receipts: list(object({ receipt, units, warehouse, address, grade })),
  trades: about(list(tradeLine), "The buyer's trades in the contract, oldest first."),
  moreTrades: about(flag, 'Whether earlier trades are left out, since a statement holds 10,000.'),
});
export type DeliveryStatement = ValueOf<typeof deliveryStatement>;

export const DELIVERY_REPORTS = {
  /** The latest, or that of a date: an option can be exercised on several. */
  deliveryStatement: query({
    label: ['Delivery statement', 'اعلامیه تحویل'],
    fields: { account, symbol, date: optional(date), ...SCOPE },
    answer: deliveryStatement,
    mayFindNothing: true,
    askedBy: EVERY_ROLE,
    cost: 'large',
    forFormerBrokers: true,
  }),
};
