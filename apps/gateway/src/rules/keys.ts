import type { KeyView } from '@payapay/api';
import { DAWN, foldId, type KeyName, known, timestampOf } from '@payapay/kernel';
import { type Caller, type Command, type Event, type Folds, gatewayTexts, refused } from '@payapay/messages';
import { spelling } from './directory';
import type { GatewayState } from './state';

/** The sender of the commands that a market gives itself. No key can take this name. */
export const THE_MARKET: KeyName = '(market)';

/** A broker's key may be issued before the broker is registered. */
export function issueKey({ keys, keysByHash }: GatewayState, command: Command<'IssueKey'>): Event[] {
  const { name, role, broker, hash } = command;
  if (foldId(name) === THE_MARKET) return [refused('notAllowed', 'G4', gatewayTexts.keyNameReserved({ name }))];
  if (keys.has(foldId(name))) return [refused('duplicate', 'G4', gatewayTexts.keyNameTaken({ name }))];
  if (keysByHash.has(hash)) return [refused('duplicate', 'G4', gatewayTexts.keyIssued())];
  return [{ type: 'KeyIssued', name, role, broker, hash }];
}

export function revokeKey({ keys }: GatewayState, { name }: Command<'RevokeKey'>): Event[] {
  const key = keys.get(foldId(name));
  if (!key) return [refused('notAllowed', 'G4', gatewayTexts.noKey({ name }))];
  return key.revoked ? [] : [{ type: 'KeyRevoked', name: key.name }];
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
  KeyIssued({ keys, keysByHash }, { name, role, broker, hash }, now) {
    const key = { name, role, broker, hash, issuedAt: now, revoked: false };
    keys.set(foldId(name), key);
    keysByHash.set(hash, key);
  },
  KeyRevoked({ keys }, { name }) {
    known(keys.get(foldId(name)), `the key ${name}`).revoked = true;
  },
};
