import type { KeyView } from '@payapay/api';
import { type BrokerId, DAWN, ensure, foldId, type KeyName, known, type Moment, timestampOf } from '@payapay/kernel';
import {
  accountIdFor,
  type Caller,
  type Folds,
  gatewayTexts,
  qualified,
  refused,
  type Refused,
} from '@payapay/messages';
import { spelling } from './directory';
import { hasExpired, seesKey } from './key-limits';
import type { GatewayState, Key } from './state';

/** The sender of the commands that a market gives itself. No key can take this name. */
export const THE_MARKET: KeyName = '(market)';

/** Who holds `PAYAPAY_OPERATOR_KEY`. A scenario's commands are logged under the same name. */
export const FIRST_OPERATOR: Caller = { name: 'operator', role: 'operator' };

/** Whoever acts on a stopped market's folder, or in a scenario, holds no key. */
export const holdsKey = ({ keys }: GatewayState, { name }: Caller): boolean => keys.has(foldId(name));

export const isValid = (key: Key, now: Moment): boolean => !key.revoked && !hasExpired(key, now);

/** In the order issued, so each comes after the key that issued it. */
export const keysOfBroker = ({ brokersKeys }: GatewayState, broker: BrokerId): readonly Key[] =>
  brokersKeys.get(foldId(broker)) ?? [];

/** The key that a broker knows by a name: one that it issued itself, or else one that the operator issued to it. */
export function brokersKeyNamed({ keys }: GatewayState, broker: BrokerId, name: KeyName): Key | undefined {
  const key = keys.get(foldId(qualified(name, broker))) ?? keys.get(foldId(name));
  return key?.broker !== undefined && foldId(key.broker) === foldId(broker) ? key : undefined;
}

/**
 * A key is checked again as each of its commands is decided. Otherwise one request could revoke its own key, which ends
 * four eyes (H6), and then go on to act alone.
 */
export function endedKeyRefusal(state: GatewayState, hash: string | undefined, now: Moment): Refused | undefined {
  if (hash === undefined) return undefined;
  const key = state.keysByHash.get(hash);
  if (key?.revoked ?? state.retiredKeys.has(hash))
    return refused('notAllowed', 'G4', gatewayTexts.keyRevokedMeanwhile());
  if (key?.expiresAt === undefined || !hasExpired(key, now)) return undefined;
  return refused('notAllowed', 'G4', gatewayTexts.keyExpiredMeanwhile({ time: key.expiresAt }));
}

/** Who holds the key with this hash, unless it is revoked. It may have expired. */
export function callerOf({ keysByHash, directory }: GatewayState, hash: string): Caller | undefined {
  const key = keysByHash.get(hash);
  if (!key || key.revoked) return undefined;
  const { name, role, broker, access, accounts, expiresAt } = key;
  return { name, role, broker: broker && (spelling(directory.brokers, broker) ?? broker), access, accounts, expiresAt };
}

/** A key's accounts by the ids that a broker knows them by (H8). The operator knows them by the market's. */
export const accountsFor = (
  { directory }: GatewayState,
  { accounts }: Caller,
  broker?: BrokerId,
): Caller['accounts'] =>
  broker === undefined ? accounts : accounts?.map((account) => accountIdFor(directory.namesakes, broker, account));

/** The keys that a caller may see, in the order issued. */
export const keysSeenBy = (state: GatewayState, caller: Caller): Key[] =>
  caller.broker === undefined
    ? [...state.keys.values()]
    : keysOfBroker(state, caller.broker).filter((key) => seesKey(caller, key));

/** A key without its hash, as it stands at a time. */
export function viewOfKey(key: Key, now: Moment): KeyView {
  const { hash, issuedAt, ...rest } = key;
  const expired = key.expiresAt === undefined ? undefined : hasExpired(key, now);
  return { ...rest, issuedAt: issuedAt === DAWN ? undefined : timestampOf(issuedAt), expired };
}

/** Every key, in the order issued. */
export const keysOf = ({ keys }: GatewayState, now: Moment): KeyView[] =>
  Array.from(keys.values(), (key) => viewOfKey(key, now));

export const keyFolds: Folds<GatewayState> = {
  KeyIssued(state, { type, ...issued }, now) {
    const key = { ...issued, issuedAt: now, revoked: false };
    state.keys.set(foldId(key.name), key);
    state.keysByHash.set(key.hash, key);
    if (key.broker !== undefined) ensure(state.brokersKeys, foldId(key.broker), () => []).push(key);
    if (key.role === 'operator') state.operatorKeys += 1;
  },
  KeyRevoked(state, { name }) {
    const key = known(state.keys.get(foldId(name)), `the key ${name}`);
    key.revoked = true;
    if (key.role === 'operator') state.operatorKeys -= 1;
  },
  OperatorKeyRetired: ({ retiredKeys }, { hash }) => retiredKeys.add(hash),
  DefaultDeclared: ({ inDefault }, { broker }) => inDefault.add(broker),
  BrokerReinstated: ({ inDefault }, { broker }) => inDefault.delete(broker),
};
