import type { Event, RecordedCommand } from '@payapay/messages';
import { THE_MARKET } from '../rules/keys';
import { configureProtections, unsetProtections } from '../rules/protections';
import type { GatewayState } from '../rules/state';

/**
 * What a new market on a real clock asks of its brokers (S1), until its operator sets other terms. A broker whose
 * clients' margins come to 27 billion rials holds as much again, and 6.75 billion of it in cash. docs/operations.md
 * gives the reason for each figure.
 */
const NEW_MARKET_GUARD: RecordedCommand = {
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
const RUNNING_MARKET_GUARD: RecordedCommand = {
  type: 'ConfigureGuarantee',
  reason: 'A market on a real clock is guarded, and this one was opened by an earlier release',
  by: THE_MARKET,
};

/** Turns on each protection that was never set (H), so one that the operator has turned off stays off. */
function protectionsDue(state: GatewayState): Event[] {
  const unset = unsetProtections(state);
  if (unset.length === 0) return [];
  const switches = Object.fromEntries(unset.map((name) => [name, true]));
  const reason = 'A market on a real clock starts with every protection';
  return [
    { type: 'ConfigureProtections', ...switches, reason, by: THE_MARKET },
    ...configureProtections(state, switches),
  ];
}

/** Whether a market has all that a real clock asks for: the terms of a guarantee (S1), and a word on each protection (H). */
export const isSafeguarded = (state: GatewayState): boolean =>
  state.guarantee !== undefined && unsetProtections(state).length === 0;

/** What a market on a real clock still lacks, as the events that give it. */
export function safeguardsDue(state: GatewayState): Event[] {
  const guard = state.clock.kind ? RUNNING_MARKET_GUARD : NEW_MARKET_GUARD;
  return [...(state.guarantee ? [] : [guard]), ...protectionsDue(state)];
}
