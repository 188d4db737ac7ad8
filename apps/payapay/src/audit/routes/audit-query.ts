import type { EventFilter, Question } from '@payapay/audit';
import type { AccountId, BrokerId, Moment } from '@payapay/kernel';
import type { Position } from '@payapay/messages';
import type { ProblemKind } from '@payapay/operations';
import type { Source } from '../source';

/** A question that takes a reading of the log. */
export type AuditQuery =
  | { kind: 'explain'; question: Question; broker?: BrokerId }
  | { kind: 'events'; filter: EventFilter; after: number; limit: number }
  | { kind: 'state'; at: Moment; account?: AccountId; cursor?: string; limit?: number }
  | { kind: 'seals' }
  | { kind: 'dayEnd' }
  | { kind: 'verify'; seals: Position[] };

export interface AuditJob {
  source: Source;
  inquiry: AuditQuery;
}

/** The answer is JSON already, so the gateway only passes it on. */
export type Finding = { json: string } | { problem: ProblemKind; detail: string; field?: string };
