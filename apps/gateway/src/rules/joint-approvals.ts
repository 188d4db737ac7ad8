import type { KeyName, Rials } from '@payapay/kernel';
import { type Command, type Event, type Folds, moneyIn, type RecordedCommand } from '@payapay/messages';
import type { Approval, GatewayState } from './state';

// Commands that one key sends under one name, such as the rows of a file, are approved or rejected together. Each still
// has a number of its own. A decision covers the numbers up to the one that it gives, so nothing can be added behind
// the approver's back; and only commands of one type, so nothing else can hide among them.

const groupOf = ({ approval, together, command: { by, type } }: Approval): string =>
  together === undefined ? `${approval}` : `${by}\n${type}\n${together}`;

/** The commands that a decision on this one covers, in order. It is the last of them. */
export function coveredBy({ approvals }: GatewayState, last: Approval): Approval[] {
  if (last.together === undefined || last.decided) return [last];
  const group = groupOf(last);
  return [...approvals.waiting.values()].filter(
    (each) => !each.decided && each.approval <= last.approval && groupOf(each) === group,
  );
}

/** A command that waits. If it is the last of several, a decision `covers` so many, which name `amount` between them. */
export type OpenRequest = Approval & { covers?: number; amount?: Rials };

/** What waits for a decision, by number. Commands that were sent together appear once, as their last. */
export function openRequests({ approvals }: GatewayState): OpenRequest[] {
  const groups = new Map<string, OpenRequest>();
  for (const each of approvals.waiting.values()) {
    if (each.decided) continue;
    const group = groupOf(each);
    const earlier = groups.get(group);
    if (!earlier) groups.set(group, each);
    else {
      const { covers = 1, amount = moneyIn(earlier.command) } = earlier;
      groups.set(group, { ...each, covers: covers + 1, amount: amount + moneyIn(each.command) });
    }
  }
  return [...groups.values()].sort((a, b) => a.approval - b.approval);
}

/** The next part of a joint decision, as the command that its key would have sent for that part alone. */
export function nextOfJointDecision({ approvals }: GatewayState): Event<'Approve' | 'Reject'> | undefined {
  const [joint] = approvals.joint;
  const approval = joint?.left.at(-1);
  return joint && approval !== undefined ? { type: joint.decision, approval, by: joint.decidedBy } : undefined;
}

const isNextPart = (state: GatewayState, { type, approval }: Command<'Approve' | 'Reject'>, by: KeyName): boolean => {
  const next = nextOfJointDecision(state);
  return next?.approval === approval && next.type === type && next.by === by;
};

/** The command that a decision names, unless it has been decided already and this is not its turn. */
export function awaiting(
  state: GatewayState,
  decision: Command<'Approve' | 'Reject'>,
  by: KeyName,
): Approval | undefined {
  const waiting = state.approvals.waiting.get(decision.approval);
  return waiting?.decided && !isNextPart(state, decision, by) ? undefined : waiting;
}

/** A part that the gateway refuses goes on waiting, as any command does. */
function endPart(state: GatewayState, command: RecordedCommand): void {
  if ((command.type !== 'Approve' && command.type !== 'Reject') || !isNextPart(state, command, command.by)) return;
  const { joint, waiting } = state.approvals;
  delete waiting.get(command.approval)?.decided;
  joint[0]?.left.pop();
  if (joint[0]?.left.length === 0) joint.shift();
}

export const jointApprovalFolds: Folds<GatewayState> = {
  JointlyDecided(state, { approval, decision, decidedBy }) {
    const last = state.approvals.waiting.get(approval);
    const covered = last ? coveredBy(state, last) : [];
    for (const each of covered) each.decided = true;
    state.approvals.joint.push({ decision, decidedBy, left: covered.map((each) => each.approval).reverse() });
  },
  Approve: endPart,
  Reject: endPart,
  CommandRefused: (state, { command }) => endPart(state, command),
};
