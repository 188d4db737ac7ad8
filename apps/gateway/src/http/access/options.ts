import type { Peers } from '@payapay/queries';

export interface ApiOptions {
  /** Requests and commands a second for each sender. */
  rateLimit: number;
  /** Milliseconds of work a second, for each sender and each kind of read. */
  readLimit: number;
  /** A key that is a setting and not in the log, for a market that has none yet. */
  operatorKey?: string;
  /** Whether it has the audit's checkpoint made after each day end. */
  checkpoints?: boolean;
  /** On a cluster, where the other services are. */
  peers?: Peers;
}

export const API_OPTIONS = Symbol('ApiOptions');
