import { foldId, type KeyName } from '@payapay/kernel';
import { type Caller, type Command, type Event, gatewayTexts, refused, warned } from '@payapay/messages';
import type { KeyOccasion } from './key-issues';
import { seesKey } from './key-limits';
import { brokersKeyNamed, FIRST_OPERATOR, holdsKey, isValid, keysOfBroker } from './keys';
import type { GatewayState, Key } from './state';

/** To a broker's key, one that it may not see does not exist. */
function keyNamed(state: GatewayState, caller: Caller, name: KeyName): Key | undefined {
  if (caller.broker === undefined) return state.keys.get(foldId(name));
  const key = brokersKeyNamed(state, caller.broker, name);
  return key && seesKey(caller, key) ? key : undefined;
}

/**
 * The valid keys that go back to this one, through any number of issuers. Whoever stole a key could otherwise stay in
 * with one that it had issued. The revoker and its own line are spared, so that a new key can retire the old.
 */
function descendantsOf(state: GatewayState, { name, broker }: Key, { caller, now }: KeyOccasion): Key[] {
  const line = new Set([name]);
  const descendants: Key[] = [];
  for (const key of broker === undefined ? [] : keysOfBroker(state, broker)) {
    if (key.issuedBy === undefined || !line.has(key.issuedBy) || key.name === caller.name) continue;
    line.add(key.name);
    if (isValid(key, now)) descendants.push(key);
  }
  return descendants;
}

function revocations(state: GatewayState, key: Key, keepIssued: boolean, occasion: KeyOccasion): Event[] {
  const issued = keepIssued ? [] : descendantsOf(state, key, occasion);
  const ended = key.revoked ? issued : [key, ...issued];
  const events = ended.map(({ name }): Event => ({ type: 'KeyRevoked', name }));
  if (issued.length > 0) events.push(warned('keysRevoked', gatewayTexts.issuedKeysRevoked({ count: issued.length })));
  return events;
}

/**
 * The name `operator` also retires the key in the settings. Only that value is retired, so whoever runs the gateway can
 * set another if the issued keys are lost. No key may take away the last way in.
 */
export function revokeKey(state: GatewayState, command: Command<'RevokeKey'>, occasion: KeyOccasion): Event[] {
  const { name, keepIssued = false } = command;
  const { caller, firstKey } = occasion;
  const key = keyNamed(state, caller, name);
  const namesFirst = caller.broker === undefined && firstKey !== undefined && foldId(name) === FIRST_OPERATOR.name;
  if (!key && !namesFirst) return [refused('notAllowed', 'G4', gatewayTexts.noKey({ name }))];
  const events = key ? revocations(state, key, keepIssued, occasion) : [];
  if (caller.broker !== undefined) return events;

  const firstIsValid = firstKey !== undefined && !state.retiredKeys.has(firstKey);
  if (namesFirst && firstIsValid) events.push({ type: 'OperatorKeyRetired', hash: firstKey });
  const issuedLeft = state.operatorKeys - (key?.role === 'operator' && !key.revoked ? 1 : 0);
  const locksOut = issuedLeft === 0 && (namesFirst || !firstIsValid);
  const needsWayIn = namesFirst || holdsKey(state, caller);
  return locksOut && needsWayIn ? [refused('notAllowed', 'G4', gatewayTexts.lastOperatorKey({ name }))] : events;
}
