import type { StoreAddress } from '@payapay/adapters/stores';
import type { DailyStress } from '@payapay/api';
import type { BrokerId } from '@payapay/kernel';
import type { Inquiry } from './answers';

/** Where the log is: in a market's folder, or on a cluster's server. */
export type LogPlace = StoreAddress & { data?: string; market: string };

export interface InquiryTask {
  inquiry: Inquiry;
  question: { broker?: BrokerId };
}

/** What the service asks of an analyst's process: an inquiry, or to stress the day ends that it has not yet. */
export interface Job {
  place: LogPlace;
  /** The folder of the service's snapshot. */
  snapshots: string;
  task: InquiryTask | 'dayEnds';
}

export type JobResult =
  /** An inquiry's answer, as JSON in UTF-8. */
  | { json: Uint8Array }
  /** Every day end's result, the oldest first. */
  | { results: DailyStress[] }
  | { badQuery: { field: string; message: string } }
  | { failure: string };
