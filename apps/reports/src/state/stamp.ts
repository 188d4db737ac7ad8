import { type Moment, type Timestamp, timestampOf } from '@payapay/kernel';

let last = { moment: NaN, timestamp: '' };

/** `timestampOf`, remembering its last answer, since all of a round's events share one time. */
export function stampOf(moment: Moment): Timestamp {
  if (last.moment !== moment) last = { moment, timestamp: timestampOf(moment) };
  return last.timestamp;
}
