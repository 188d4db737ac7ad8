import type { EventType } from '@payapay/messages';

/** A correction of a rule. Old rules are not kept, so entries of earlier editions may now be decided otherwise. */
export interface RuleChange {
  /** The first edition that has it. */
  edition: number;
  rule: string;
  summary: string;
  /** The requests whose answers it can change. */
  requests: EventType[];
}

/** Raising `EDITION` needs a line here, and a test holds the two together. */
export const RULE_CHANGES: readonly RuleChange[] = [];
