import { foldId, type Rials } from '@payapay/kernel';
import {
  type Caller,
  type Command,
  COMMAND_TYPES,
  DECLARATIONS,
  foldEach,
  type Folds,
  moneyIn,
  type RecordedCommand,
} from '@payapay/messages';
import { holdsKey } from './keys';
import { turnsProtectionOff } from './protections';
import type { GatewayState } from './state';

/** Four eyes are on if `ConfigureMarket` says so, or by themselves while the market has two operator keys (H6). */
export const hasFourEyes = ({ settings, reference, operatorKeys }: GatewayState): boolean =>
  settings.fourEyes === true || (reference.protections.automaticFourEyes === true && operatorKeys >= 2);

const hasThreshold = ({ type }: Pick<Command, 'type'>): boolean => DECLARATIONS[type].secondKey === 'aboveThreshold';

/** What a sum counts against: an operator's key as a whole, but for a broker's key each account by itself. */
const tallyOf = ({ name, role }: Caller, command: Command): string =>
  `${role}:${role === 'broker' && 'account' in command ? command.account : name}`;

/**
 * The threshold is for all that has moved on one key's word since the last day end, so splitting a sum gains nothing:
 * with 1,000, a deposit of 600 passes and a second one waits. Without a threshold an operator moves nothing alone, and
 * a broker's withdrawals are held only to their funds. A pledge of units names no sum, so it always waits.
 */
function isAboveThreshold({ settings, movedAlone }: GatewayState, caller: Caller, command: Command): boolean {
  if (settings.approvalAbove === undefined) return caller.role === 'operator';
  const money = moneyIn(command);
  return money === 0n || (movedAlone.get(tallyOf(caller, command)) ?? 0n) + money > settings.approvalAbove;
}

/** Four eyes bind issued keys. Whoever can write the log without one could not be bound, and can replace a lost key. */
export function needsApproval(state: GatewayState, caller: Caller, command: Command): boolean {
  if (turnsProtectionOff(command)) return holdsKey(state, caller);
  const { secondKey } = DECLARATIONS[command.type];
  if (caller.role === 'broker' && typeof secondKey === 'object' && secondKey.bindsBrokers) {
    return secondKey.when?.(command, caller.name) === false;
  }
  if (!hasFourEyes(state)) return false;
  if (secondKey === 'aboveThreshold') return holdsKey(state, caller) && isAboveThreshold(state, caller, command);
  if (caller.role !== 'operator' || !holdsKey(state, caller)) return false;
  return secondKey === undefined || secondKey.when?.(command, caller.name) === false;
}

function tally(state: GatewayState, command: RecordedCommand, money: Rials): void {
  if (state.settings.approvalAbove === undefined || !hasFourEyes(state)) return;
  const key = state.keys.get(foldId(command.by));
  if (!key) return;
  const name = tallyOf(key, command);
  state.movedAlone.set(name, (state.movedAlone.get(name) ?? 0n) + money);
}

export const thresholdFolds: Folds<GatewayState> = {
  ...foldEach(
    COMMAND_TYPES.filter((type) => hasThreshold({ type })),
    (state: GatewayState, command) => tally(state, command, moneyIn(command)),
  ),
  /** The approved command follows in the log and is tallied like any other, so its sum is taken off first. */
  ApprovalGiven(state, { approval }) {
    const command = state.approvals.waiting.get(approval)?.command;
    if (command && hasThreshold(command)) tally(state, command, -moneyIn(command));
  },
  DayEnded: ({ movedAlone }) => movedAlone.clear(),
};
