import type { AccountId, BrokerId, Moment } from '@payapay/kernel';
import type { Position } from '@payapay/messages';
import type { ProblemKind } from '@payapay/operations';
import type { EventFilter } from './events';
import type { Question } from './explain/tree';

/** Where a market's log is stored: in a folder, or in EventStoreDB. */
export interface LogPlace {
  data?: string;
  eventstore?: string;
  /** Its name on a cluster. */
  market?: string;
}

/** A question that is answered by reading the log. */
export type AuditQuery =
  | { kind: 'explain'; question: Question; broker?: BrokerId }
  | { kind: 'events'; filter: EventFilter; after: number; limit: number }
  | { kind: 'state'; at: Moment; account?: AccountId; cursor?: string; limit?: number }
  | { kind: 'seals' }
  | { kind: 'dayEnd' }
  | { kind: 'verify'; seals: Position[] };

/** What the gateway sends to the audit's reader process. */
export interface AuditJob {
  place: LogPlace;
  query: AuditQuery;
}

/** What the reader sends back. An answer is JSON already, so the gateway only passes it on. */
export type AuditResult = { json: string } | { problem: ProblemKind; detail: string; field?: string };
