import type { KeyView } from '@payapay/api';
import { DAWN, foldId, type KeyName, known, timestampOf } from '@payapay/kernel';
import {
  type Caller,
  type Command,
  type Event,
  type Folds,
  gatewayTexts,
  refused,
  type Refused,
} from '@payapay/messages';
import { spelling } from './directory';
import type { GatewayState } from './state';

/** The sender of the commands that a market gives itself. No key can take this name. */
export const THE_MARKET: KeyName = '(market)';

/** Who holds `PAYAPAY_OPERATOR_KEY`. A scenario's commands are logged under the same name. */
export const FIRST_OPERATOR: Caller = { name: 'operator', role: 'operator' };

/** Whoever acts on a stopped market's folder, or in a scenario, holds no key. */
export const holdsKey = ({ keys }: GatewayState, { name }: Caller): boolean => keys.has(foldId(name));

/** A broker's key may be issued before the broker is registered. */
export function issueKey({ keys, keysByHash }: GatewayState, command: Command<'IssueKey'>): Event[] {
  const { name, role, broker, hash } = command;
  if (foldId(name) === THE_MARKET) return [refused('notAllowed', 'G4', gatewayTexts.keyNameReserved({ name }))];
  if (keys.has(foldId(name))) return [refused('duplicate', 'G4', gatewayTexts.keyNameTaken({ name }))];
  if (keysByHash.has(hash)) return [refused('duplicate', 'G4', gatewayTexts.keyIssued())];
  return [{ type: 'KeyIssued', name, role, broker, hash }];
}

/** Who revokes a key, and the hash of `PAYAPAY_OPERATOR_KEY` if the gateway has one. */
interface Revoker {
  caller: Caller;
  firstKey?: string;
}

/**
 * The name `operator` also retires the key in the settings. Only that value is retired, so whoever runs the gateway can
 * set another if the issued keys are lost. No key may take away the last way in.
 */
export function revokeKey(state: GatewayState, { name }: Command<'RevokeKey'>, { caller, firstKey }: Revoker): Event[] {
  const key = state.keys.get(foldId(name));
  const namesFirst = firstKey !== undefined && foldId(name) === FIRST_OPERATOR.name;
  if (!key && !namesFirst) return [refused('notAllowed', 'G4', gatewayTexts.noKey({ name }))];
  const firstIsValid = firstKey !== undefined && !state.retiredKeys.has(firstKey);
  const events: Event[] = [];
  if (key && !key.revoked) events.push({ type: 'KeyRevoked', name: key.name });
  if (namesFirst && firstIsValid) events.push({ type: 'OperatorKeyRetired', hash: firstKey });

  const issuedLeft = state.operatorKeys - (key?.role === 'operator' && !key.revoked ? 1 : 0);
  const locksOut = issuedLeft === 0 && (namesFirst || !firstIsValid);
  const needsWayIn = namesFirst || holdsKey(state, caller);
  return locksOut && needsWayIn ? [refused('notAllowed', 'G4', gatewayTexts.lastOperatorKey({ name }))] : events;
}

/**
 * A key is checked again as each of its commands is decided. Otherwise one request could revoke its own key, which ends
 * four eyes (H6), and then go on to act alone.
 */
export function revokedRefusal({ keysByHash, retiredKeys }: GatewayState, hash?: string): Refused | undefined {
  if (hash === undefined) return undefined;
  const isRevoked = keysByHash.get(hash)?.revoked ?? retiredKeys.has(hash);
  return isRevoked ? refused('notAllowed', 'G4', gatewayTexts.keyRevokedMeanwhile()) : undefined;
}

/** Who holds the key with this hash, unless it is revoked. */
export function callerOf({ keysByHash, directory }: GatewayState, hash: string): Caller | undefined {
  const key = keysByHash.get(hash);
  if (!key || key.revoked) return undefined;
  const { name, role, broker } = key;
  return broker === undefined ? { name, role } : { name, role, broker: spelling(directory.brokers, broker) ?? broker };
}

/** In the order issued. */
export const keysOf = ({ keys }: GatewayState): KeyView[] =>
  [...keys.values()].map(({ name, role, broker, issuedAt, revoked }) => {
    return { name, role, broker, issuedAt: issuedAt === DAWN ? undefined : timestampOf(issuedAt), revoked };
  });

export const keyFolds: Folds<GatewayState> = {
  KeyIssued(state, { name, role, broker, hash }, now) {
    const key = { name, role, broker, hash, issuedAt: now, revoked: false };
    state.keys.set(foldId(name), key);
    state.keysByHash.set(hash, key);
    if (role === 'operator') state.operatorKeys += 1;
  },
  KeyRevoked(state, { name }) {
    const key = known(state.keys.get(foldId(name)), `the key ${name}`);
    key.revoked = true;
    if (key.role === 'operator') state.operatorKeys -= 1;
  },
  OperatorKeyRetired: ({ retiredKeys }, { hash }) => retiredKeys.add(hash),
};
