import type { DeclaredText } from './wording/sentence';

export const REFUSAL_REASONS = [
  'unknownAccount',
  'unknownBroker',
  'unknownProduct',
  'unknownSymbol',
  'unknownOrder',
  'unknownTrade',
  'duplicate',
  'wrongPhase',
  'offTick',
  'outsideBand',
  'orderTooLarge',
  'validityNotAllowed',
  'marginCall',
  'frozen',
  'positionLimit',
  'insufficientFunds',
  'insufficientAssets',
  'tooLate',
  'notAllowed',
] as const;
export type RefusalReason = (typeof REFUSAL_REASONS)[number];

export interface Refusal {
  reason: RefusalReason;
  /** The id of the rule that refuses, such as `R5`. */
  rule: string;
  /** Gives the figures. It may reach a broker, so it never tells of another broker's clients. */
  message: string;
}

/** G4: a refusal is an event, and comes alone. */
export type Refused = { type: 'Refused' } & Refusal;

export const refused = (reason: RefusalReason, rule: string, message: DeclaredText): Refused => ({
  type: 'Refused',
  reason,
  rule,
  message,
});
