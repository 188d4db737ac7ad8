import { about, oneOf, string, type ValuesOf } from '@payapay/schema';
import type { DeclaredText } from '../wording/sentence';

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

export const REFUSAL = {
  reason: oneOf(...REFUSAL_REASONS),
  rule: about(string, 'The id of the rule that refuses, such as `R5`.'),
  message: about(string, "Gives the figures. It may reach a broker, so it never tells of another broker's clients."),
};
export type Refusal = ValuesOf<typeof REFUSAL>;

/** A refusal is an event, and is the only one that its command leads to (G4). */
export type Refused = { type: 'Refused' } & Refusal;

export const refused = (reason: RefusalReason, rule: string, message: DeclaredText): Refused => ({
  type: 'Refused',
  reason,
  rule,
  message,
});
