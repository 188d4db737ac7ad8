import { PRICE_FIGURES } from '@payapay/messages';
import { about, date, integer, list, object, optional, price, rials, timestamp, type ValueOf } from '@payapay/schema';
import { fieldsOfEvent } from './shared/events';

/** What the next day end would give, if no further command came. */
export const dayEndPreview = object({
  date,
  at: timestamp,
  entry: about(integer, 'The last entry of the log that it takes into account.'),
  prices: list(object({ ...PRICE_FIGURES, previous: optional(price) })),
  totals: object({
    variation: about(rials, 'What the winners get, and the losers pay.'),
    fees: rials,
    deficits: about(rials, "What brokers' collateral would cover (M8)."),
    forcedOrders: about(integer, 'Those placed on the way there (M6, M7).'),
    settlements: about(integer, 'Accounts with an exercise or a delivery.'),
    called: integer,
    calls: rials,
  }),
  calls: about(list(fieldsOfEvent('MarginCalled')), 'The largest hundred.'),
  brokers: list(fieldsOfEvent('BrokerJudged')),
  collateral: list(fieldsOfEvent('CollateralJudged')),
  payments: list(fieldsOfEvent('PaymentDue')),
});
export type DayEndPreview = ValueOf<typeof dayEndPreview>;
