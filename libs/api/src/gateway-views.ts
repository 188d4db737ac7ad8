import type { AccountId, BrokerId, JalaliDate, ProductId, Timestamp, TradeId } from '@payapay/kernel';
import type { ClockKind, Step } from '@payapay/messages';

export interface ClockView {
  kind?: ClockKind;
  now: Timestamp;
  held: boolean;
  /** When the step was due that holds the clock. */
  overdue?: Timestamp;
  lastDayEnd?: JalaliDate;
}

export interface TimetableView {
  date: JalaliDate;
  holiday: boolean;
  sessions: ({ product: ProductId } & Partial<
    Record<'start' | 'open' | 'closing' | 'closingCall' | 'close', Timestamp>
  >)[];
  dayEnd?: Timestamp;
  /** Whether the operator holds it. It then runs at `dayEnd` at the latest. */
  dayEndHeld: boolean;
  /** What has yet to run on this date, in order. */
  steps: ({ at: Timestamp } & Step)[];
}

/** B2: a dispute of the report of a `date`, or an objection to a `trade` by one of its accounts. */
export interface ComplaintView {
  at: Timestamp;
  broker: BrokerId;
  complaint: string;
  date?: JalaliDate;
  trade?: TradeId;
  account?: AccountId;
}
