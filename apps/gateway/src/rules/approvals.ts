import { foldId } from '@payapay/kernel';
import {
  type Caller,
  type Command,
  type CommandType,
  type Folds,
  gatewayTexts,
  refused,
  type Refused,
} from '@payapay/messages';
import { BANK_ENTRY_KINDS } from './bank-entries';
import { holdsKey } from './settings';
import type { Approval, GatewayState } from './state';

/** The corrections, and the two commands with which one key could get round the other. */
const NEEDS_APPROVAL: ReadonlySet<CommandType> = new Set([
  'AmendProduct',
  'AmendContract',
  'DelistContract',
  'CancelCorporateAction',
  'RevokeHoliday',
  'ReverseEntry',
  'AdjustBalance',
  'CorrectSettlementPrice',
  'TransferPositions',
  'BustTrade',
  'ConfigureMarket',
  'IssueKey',
] as const);

/** Four eyes bind keys. Whoever can write the log without one could not be bound, and can replace a lost key. */
export function needsApproval(state: GatewayState, caller: Caller, command: Command): boolean {
  const { fourEyes, approvalAbove } = state.settings;
  if (!fourEyes || !holdsKey(state, caller)) return false;
  if (NEEDS_APPROVAL.has(command.type)) return true;
  return (
    command.type in BANK_ENTRY_KINDS && 'amount' in command && (command.amount ?? 0n) > (approvalAbove ?? Infinity)
  );
}

export const notWaiting = ({ approvals }: GatewayState, approval: number): Refused =>
  approval > approvals.asked
    ? refused('notAllowed', 'G4', gatewayTexts.noApproval({ number: approval }))
    : refused('duplicate', 'G4', gatewayTexts.approvalAnswered({ number: approval }));

/** A corrected price names no date, so after another day end it would replace a price that nobody meant. */
export function approvalRefusal(
  { keys, approvals }: GatewayState,
  { approval, command: { type, by } }: Approval,
  approver: Caller,
): Refused | undefined {
  if (by === approver.name)
    return refused('notAllowed', 'G4', gatewayTexts.approvalBySameKey({ number: approval, key: by }));
  if (keys.get(foldId(by))?.revoked) {
    return refused('notAllowed', 'G4', gatewayTexts.approvalKeyRevoked({ number: approval, key: by }));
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
