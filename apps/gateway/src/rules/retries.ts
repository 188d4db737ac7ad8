import { foldId, type KeyName, type Moment } from '@payapay/kernel';
import { type Command, type CommandType, idsIn } from '@payapay/messages';
import { knownAccountId } from './account-names';
import { hasNoMorePower } from './key-limits';
import { FIRST_OPERATOR, isValid } from './keys';
import { knownOrderId } from './order-names';
import type { Screening } from './screening';
import type { GatewayState } from './state';

/** Whose set of idempotency keys an API key uses: its broker's or the operator's, so that a set outlives any one key. */
export function holderOf({ keys }: GatewayState, name: KeyName): string {
  const key = keys.get(foldId(name));
  if (key?.broker !== undefined) return `broker:${foldId(key.broker)}`;
  return key || name === FIRST_OPERATOR.name ? 'operator' : `key:${name}`;
}

/** What these do depends on which key sends them, so no other key's answer will do. None takes effect twice. */
const OF_ITS_KEY: readonly CommandType[] = ['IssueKey', 'RevokeKey', 'Approve', 'Reject', 'CancelOnDisconnect'];

/** Whether the caller's key may be told how a command fared when another key of its holder sent it. */
export function mayShareAnswer(screening: Screening, command: Command): boolean {
  const { state, used, caller } = screening;
  if (OF_ITS_KEY.includes(command.type)) return false;
  if (caller.accounts === undefined) return true;
  return idsIn(command).every(([id, { kind, names }]) => {
    if (kind === 'account') return typeof knownAccountId(screening, id) === 'string';
    return kind !== 'order' || names === 'new' || typeof knownOrderId(state, used, caller, id) === 'string';
  });
}

/** Whether a refusal may be due only to the accounts that the key is held to, and so says nothing of another key's try. */
export const isOutOfReach = ({ keys }: GatewayState, by: KeyName, reason: string): boolean =>
  keys.get(foldId(by))?.accounts !== undefined && (reason === 'unknownAccount' || reason === 'unknownOrder');

/** Whether the key named `by` has ended, and the caller's has the same powers, as after a rotation. */
export function succeeds({ state, caller }: Screening, by: KeyName, now: Moment): boolean {
  const key = state.keys.get(foldId(by));
  return key !== undefined && !isValid(key, now) && hasNoMorePower(key, caller) && hasNoMorePower(caller, key);
}
