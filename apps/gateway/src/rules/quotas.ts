import { type BrokerId, ensure, foldId } from '@payapay/kernel';
import { type Caller, type Command, type Event, type Folds, QUOTA_NAMES, type Refused } from '@payapay/messages';
import { quotaRefusal } from '@payapay/reference';
import { spelling } from './directory';
import type { GatewayState } from './state';

export function setQuotas({ reference }: GatewayState, command: Command<'SetQuotas'>): Event[] {
  const { broker } = command;
  const set = { ...reference.quotas.get(broker), ...command };
  return [{ type: 'QuotasSet', broker, ...Object.fromEntries(QUOTA_NAMES.map((name) => [name, set[name]])) }];
}

/** Refuses what would wait for the operator beyond a broker's quota (H9): an objection, or a command that `waits`. */
export function backlogRefusal(
  { reference, backlogs }: GatewayState,
  { broker, name: by }: Caller,
  { type }: Command,
  waits: boolean,
): Refused | undefined {
  if (broker === undefined || !(waits || type === 'ObjectToTrade')) return undefined;
  const { approvals, objections } = backlogs.get(broker) ?? {};
  return waits
    ? quotaRefusal(reference, { broker, by, quota: 'mostWaitingWithdrawals', used: approvals?.size ?? 0 })
    : quotaRefusal(reference, { broker, by, quota: 'mostObjections', used: objections ?? 0 });
}

const backlogOf = ({ backlogs }: GatewayState, broker: BrokerId): { approvals: Set<number>; objections: number } =>
  ensure(backlogs, broker, () => ({ approvals: new Set(), objections: 0 }));

function endApproval({ backlogs }: GatewayState, { approval }: { approval: number }): void {
  for (const { approvals } of backlogs.values()) approvals.delete(approval);
}

/** These come after the folds of complaints. */
export const quotaFolds: Folds<GatewayState> = {
  ApprovalAsked(state, { approval, command }) {
    const broker = state.keys.get(foldId(command.by))?.broker;
    if (broker !== undefined)
      backlogOf(state, spelling(state.directory.brokers, broker) ?? broker).approvals.add(approval);
  },
  ApprovalGiven: endApproval,
  ApprovalDenied: endApproval,
  TradeObjected(state) {
    for (const { broker } of state.complaints.open.slice(-1)) backlogOf(state, broker).objections += 1;
  },
  ObjectionAnswered(state) {
    for (const waiting of state.backlogs.values()) waiting.objections = 0;
    for (const { broker, trade } of state.complaints.open)
      if (trade !== undefined) backlogOf(state, broker).objections += 1;
  },
};
