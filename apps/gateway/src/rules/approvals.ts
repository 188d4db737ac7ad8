import { foldId } from '@payapay/kernel';
import {
  type Caller,
  type Command,
  DECLARATIONS,
  type Folds,
  gatewayTexts,
  moneyIn,
  refused,
  type Refused,
} from '@payapay/messages';
import { accountSeenBy } from './directory';
import { turnsProtectionOff } from './protections';
import { holdsKey } from './settings';
import type { Approval, GatewayState } from './state';

/** Four eyes bind keys. Whoever can write the log without one could not be bound, and can replace a lost key. */
export function needsApproval(state: GatewayState, caller: Caller, command: Command): boolean {
  if (turnsProtectionOff(command)) return holdsKey(state, caller);
  const { fourEyes, approvalAbove } = state.settings;
  if (!fourEyes || !holdsKey(state, caller)) return false;
  const { secondKey } = DECLARATIONS[command.type];
  if (secondKey === 'aboveThreshold') return approvalAbove !== undefined && moneyIn(command) > approvalAbove;
  if (caller.role !== 'operator') return false;
  return secondKey === undefined || secondKey.when?.(command, caller.name) === false;
}

export const notWaiting = ({ approvals }: GatewayState, approval: number): Refused =>
  approval > approvals.asked
    ? refused('notAllowed', 'G4', gatewayTexts.noApproval({ number: approval }))
    : refused('duplicate', 'G4', gatewayTexts.approvalAnswered({ number: approval }));

/**
 * A broker's request is void once its account has gone to another (F4). A corrected price names no date, so after
 * another day end it would replace a price that nobody meant.
 */
export function approvalRefusal(
  { keys, approvals, directory }: GatewayState,
  { approval, command }: Approval,
  approver: Caller,
): Refused | undefined {
  const { type, by } = command;
  const key = keys.get(foldId(by));
  if (by === approver.name)
    return refused('notAllowed', 'G4', gatewayTexts.approvalBySameKey({ number: approval, key: by }));
  if (key?.revoked) {
    return refused('notAllowed', 'G4', gatewayTexts.approvalKeyRevoked({ number: approval, key: by }));
  }
  const account = 'account' in command ? command.account : undefined;
  if (key?.broker !== undefined && account !== undefined && !accountSeenBy(directory, key.broker, account)) {
    return refused(
      'notAllowed',
      'F4',
      gatewayTexts.approvalAccountMoved({ number: approval, broker: key.broker, account }),
    );
  }
  const isStale = type === 'CorrectSettlementPrice' && approval <= approvals.askedByDayEnd;
  return isStale ? refused('tooLate', 'P', gatewayTexts.approvalOfEarlierPrice({ number: approval })) : undefined;
}

export const approvalFolds: Folds<GatewayState> = {
  ApprovalAsked({ approvals }, { approval, command }, now) {
    approvals.asked = approval;
    approvals.waiting.set(approval, { approval, askedAt: now, command });
  },
  DayEnded: ({ approvals }) => (approvals.askedByDayEnd = approvals.asked),
  ApprovalGiven: ({ approvals }, { approval }) => approvals.waiting.delete(approval),
  ApprovalDenied: ({ approvals }, { approval }) => approvals.waiting.delete(approval),
};
