import type { EventFilter, Question } from '@payapay/audit';
import type { Moment } from '@payapay/kernel';
import type { Position } from '@payapay/messages';
import type { ProblemKind } from '@payapay/operations';
import type { Source } from '../source';

/** A question that takes a reading of the log. */
export type Inquiry =
  | { kind: 'explain'; question: Question; broker?: string }
  | { kind: 'events'; filter: EventFilter; after: number; limit: number }
  | { kind: 'state'; at: Moment; account?: string; cursor?: string; limit?: number }
  | { kind: 'seals' }
  | { kind: 'dayEnd' }
  | { kind: 'verify'; seals: Position[] };

export interface Errand {
  source: Source;
  inquiry: Inquiry;
}

/** The answer is JSON already, so the gateway only passes it on. */
export type Finding = { json: string } | { problem: ProblemKind; detail: string; field?: string };
