import { foldId } from '@payapay/kernel';
import { type Caller, type CommandType, type Folds, gatewayTexts, refused, type Refused } from '@payapay/messages';
import { accountSeenBy } from './directory';
import type { Approval, Approvals, GatewayState } from './state';

/** What waits is held in memory. An operator's share is room for a large file. */
const MOST_WAITING = { operator: 200_000, other: 10_000 };

/** These name no date and mean today, so after another day end they would do what nobody meant. */
const OF_THE_DAY: readonly CommandType[] = [
  'SetSettlementPrice',
  'SetBand',
  'ExtendSession',
  'RecordAssetPrice',
  'RegisterTrade',
  'PlaceOrder',
  'AmendOrder',
  'ReplaceQuotes',
  'ExerciseOption',
  'JoinCompensatory',
  'CallIntraday',
  'ReleaseDayEnd',
  'ReleaseClock',
];

/** All a broker's keys share one allowance. */
export function waitingRefusal(
  { approvals, backlogs }: GatewayState,
  { name, role, broker }: Caller,
): Refused | undefined {
  const count = (broker === undefined ? approvals.waitingOf.get(name) : backlogs.get(broker)?.approvals.size) ?? 0;
  if (count < MOST_WAITING[role === 'operator' ? role : 'other']) return undefined;
  return refused('notAllowed', 'G4', gatewayTexts.tooManyWaiting({ count: BigInt(count), key: broker ?? name }));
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
  if (approval > approvals.askedByDayEnd) return undefined;
  if (type === 'CorrectSettlementPrice')
    return refused('tooLate', 'P', gatewayTexts.approvalOfEarlierPrice({ number: approval }));
  return OF_THE_DAY.includes(type)
    ? refused('tooLate', 'G4', gatewayTexts.approvalOfEarlierDay({ number: approval }))
    : undefined;
}

/** A stolen key could otherwise keep itself alive, by rejecting each request to revoke it. */
export function rejectionRefusal({ approval, command }: Approval, { name }: Caller): Refused | undefined {
  if (command.type !== 'RevokeKey' || foldId(command.name) !== foldId(name)) return undefined;
  return refused('notAllowed', 'G4', gatewayTexts.rejectsOwnRevocation({ number: approval, key: name }));
}

function stopWaiting({ waiting, waitingOf }: Approvals, approval: number): void {
  const by = waiting.get(approval)?.command.by;
  waiting.delete(approval);
  if (by !== undefined) waitingOf.set(by, (waitingOf.get(by) ?? 1) - 1);
}

export const approvalFolds: Folds<GatewayState> = {
  ApprovalAsked({ approvals }, { approval, command, together }, now) {
    approvals.asked = approval;
    approvals.waiting.set(approval, { approval, askedAt: now, command, together });
    approvals.waitingOf.set(command.by, (approvals.waitingOf.get(command.by) ?? 0) + 1);
  },
  DayEnded: ({ approvals }) => (approvals.askedByDayEnd = approvals.asked),
  ApprovalGiven: ({ approvals }, { approval }) => stopWaiting(approvals, approval),
  ApprovalDenied: ({ approvals }, { approval }) => stopWaiting(approvals, approval),
};
