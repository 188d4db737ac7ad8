import { about, broker, date, named, object, quantity, rials, type ValueOf } from '@payapay/schema';
import { deliveryLine } from '@payapay/topics';

/** Figures by which an account's days follow on from each other, and a corrected price counts once. */
export const rollForward = about(
  object({
    opening: about(rials, 'The balance of the day end before, as it is in force.'),
    variation: about(rials, 'As it was sealed, and as `explain` gives it.'),
    correction: about(
      rials,
      "What corrected prices have added to this day, less the day before's, which its `variation` holds too.",
    ),
  }),
  "With the day's other movements, these three add up to `balance`.",
);
export type RollForward = ValueOf<typeof rollForward>;

const breakdown = object({
  inCash: about(quantity, '`contracts` − `delivered` − `defaulted`: paired for cash, or left by a defaulter.'),
  goods: about(rials, 'With `differences` and `penalties`, it makes `cash`.'),
  differences: about(rials, 'Cash settlement, the spot difference and the amount in the money.'),
  penalties: about(rials, 'Received, less paid.'),
  net: about(rials, '`cash` − `fees`.'),
});

export const itemisedDelivery = named('ItemisedDelivery', object({ ...deliveryLine.properties, breakdown }));
export type ItemisedDelivery = ValueOf<typeof itemisedDelivery>;

/** All that a day end has a broker receive on one value date (B3), or pay if negative. */
export const brokerPayments = named(
  'BrokerPayments',
  object({
    broker,
    valueDate: date,
    clients: rials,
    brokerFees: rials,
    collateral: rials,
    fund: rials,
    assessment: rials,
    net: about(rials, 'The sum of the five.'),
  }),
);
export type BrokerPayments = ValueOf<typeof brokerPayments>;
