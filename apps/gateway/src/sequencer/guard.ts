import type { RecordedCommand } from '@payapay/messages';
import { THE_MARKET } from '../rules/keys';

/**
 * What a new market on a real clock asks of its brokers (S1), until its operator sets other terms. A broker whose
 * clients' margins come to 27 billion rials holds as much again, and 6.75 billion of it in cash. docs/operations.md
 * gives the reason for each figure.
 */
export const NEW_MARKET_GUARD: RecordedCommand = {
  type: 'ConfigureGuarantee',
  minimum: 1_000_000_000n,
  share: '1',
  cashShare: '0.25',
  deadline: '12:00',
  assessments: '1',
  reason: 'A market on a real clock is guarded from its start',
  by: THE_MARKET,
};

/** A market that was already running keeps S1's starting terms, since its brokers have been told of no others. */
export const RUNNING_MARKET_GUARD: RecordedCommand = {
  type: 'ConfigureGuarantee',
  reason: 'A market on a real clock is guarded, and this one was opened by an earlier release',
  by: THE_MARKET,
};
