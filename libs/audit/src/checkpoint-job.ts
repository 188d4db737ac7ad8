import type { JalaliDate } from '@payapay/kernel';
import type { LogPlace } from './audit-query';

/** What the gateway sends to the process that brings the checkpoints up to a day end. */
export interface CheckpointJob {
  place: LogPlace;
  lastDayEnd: JalaliDate;
}

export interface CheckpointResult {
  failure?: string;
}
