import type { JalaliDate, Price, Rials, Timestamp } from '@payapay/kernel';
import type { EventFields } from '@payapay/messages';

/** What the next day end would give, if no further command came. */
export interface DayEndPreview {
  date: JalaliDate;
  at: Timestamp;
  /** The last entry of the log that it takes into account. */
  entry: number;
  prices: (Omit<EventFields['PriceFixed'], 'working'> & { previous?: Price })[];
  totals: {
    /** What the winners get, and the losers pay. */
    variation: Rials;
    fees: Rials;
    /** M8: what brokers' collateral would cover. */
    deficits: Rials;
    /** On the way there (M6, M7). */
    forcedOrders: number;
    /** Accounts with an exercise or a delivery. */
    settlements: number;
    called: number;
    calls: Rials;
  };
  /** The largest hundred. */
  calls: EventFields['MarginCalled'][];
  brokers: EventFields['BrokerJudged'][];
  payments: EventFields['PaymentDue'][];
}
