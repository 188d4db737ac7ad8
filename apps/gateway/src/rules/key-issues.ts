import { type BrokerId, foldId, type Moment, timestampOf } from '@payapay/kernel';
import {
  type Caller,
  type Command,
  type DeclaredText,
  type Event,
  gatewayTexts,
  qualified,
  refused,
  type Refused,
} from '@payapay/messages';
import { quotaRefusal } from '@payapay/reference';
import { reservedRefusal } from './account-names';
import { accountSeenBy } from './directory';
import { hasExpired, outlives } from './key-limits';
import { brokersKeyNamed, isValid, keysOfBroker, THE_MARKET } from './keys';
import type { GatewayState } from './state';

/** Of the keys that a broker has issued itself. One `RevokeKey` may end them all, and must fit in one entry. */
const MOST_VALID_KEYS = 500;

/** Who issues or revokes a key, and when. `firstKey` is the hash of `PAYAPAY_OPERATOR_KEY`, if the gateway has one. */
export interface KeyOccasion {
  caller: Caller;
  now: Moment;
  firstKey?: string;
}

type Issued = Event<'KeyIssued'>;

const notAllowed = (message: DeclaredText): Refused => refused('notAllowed', 'G4', message);

/**
 * A limit that is left out is the issuer's own. Only full access may issue, and the screening of ids has held `accounts`
 * to the issuer's. A broker's names are its own, so that it can neither take nor discover another's: K1's `bot` is
 * `bot (@K1)` to the market.
 */
function keyAsked(command: Command<'IssueKey'>, issuer: Caller): Issued {
  const { name, role, broker, hash, access, accounts = issuer.accounts, expiresAt = issuer.expiresAt } = command;
  const isBrokers = issuer.broker !== undefined;
  return {
    type: 'KeyIssued',
    name: isBrokers ? qualified(name, issuer.broker) : name,
    role,
    broker,
    hash,
    access: access === 'full' ? undefined : access,
    accounts: accounts && [...new Set(accounts)],
    expiresAt,
    issuedBy: isBrokers ? issuer.name : undefined,
  };
}

function nameRefusal(state: GatewayState, { name, broker }: Command<'IssueKey'>, key: Issued): Refused | undefined {
  if (foldId(name) === THE_MARKET) return notAllowed(gatewayTexts.keyNameReserved({ name }));
  const isTaken = state.keys.has(foldId(key.name)) || (broker !== undefined && brokersKeyNamed(state, broker, name));
  return isTaken ? refused('duplicate', 'G4', gatewayTexts.keyNameTaken({ name })) : reservedRefusal(name);
}

/** A broker could otherwise issue the operator's first key as its own, and revoke it. */
function hashRefusal(state: GatewayState, { hash, issuedBy }: Issued, firstKey?: string): Refused | undefined {
  const isOperators = issuedBy !== undefined && (hash === firstKey || state.retiredKeys.has(hash));
  return state.keysByHash.has(hash) || isOperators ? refused('duplicate', 'G4', gatewayTexts.keyIssued()) : undefined;
}

function limitsRefusal({ directory }: GatewayState, key: Issued, { caller, now }: KeyOccasion): Refused | undefined {
  const { broker = '', expiresAt = '' } = key;
  if (hasExpired(key, now)) return notAllowed(gatewayTexts.keyExpiryPassed({ time: expiresAt, now: timestampOf(now) }));
  if (outlives(key, caller)) return notAllowed(gatewayTexts.keyOutlivesIssuer({ time: caller.expiresAt ?? '' }));
  if (caller.broker !== undefined) return undefined;
  const account = key.accounts?.find((each) => !accountSeenBy(directory, broker, each));
  return account === undefined ? undefined : notAllowed(gatewayTexts.keyForOthersAccount({ account, broker }));
}

/** What binds a broker that issues a key itself. In default it gives nobody new access to its clients' accounts. */
function brokersRefusal(state: GatewayState, broker: BrokerId, key: Issued, now: Moment): Refused | undefined {
  if (key.role !== 'broker') return notAllowed(gatewayTexts.keyOfOtherRole());
  if (state.inDefault.has(broker)) return refused('notAllowed', 'F3', gatewayTexts.keyInDefault({ broker }));
  const all = keysOfBroker(state, broker);
  const valid = all.filter((each) => each.issuedBy !== undefined && isValid(each, now));
  if (valid.length >= MOST_VALID_KEYS) return notAllowed(gatewayTexts.tooManyKeys({ broker, most: MOST_VALID_KEYS }));
  return quotaRefusal(state.reference, { broker, by: key.issuedBy ?? '', quota: 'mostKeys', used: all.length });
}

/** The operator may issue a broker's key before the broker is registered. */
export function issueKey(state: GatewayState, command: Command<'IssueKey'>, occasion: KeyOccasion): Event[] {
  const { caller, now, firstKey } = occasion;
  const key = keyAsked(command, caller);
  const refusal =
    (caller.broker === undefined ? undefined : brokersRefusal(state, caller.broker, key, now)) ??
    nameRefusal(state, command, key) ??
    hashRefusal(state, key, firstKey) ??
    limitsRefusal(state, key, occasion);
  return [refusal ?? key];
}
