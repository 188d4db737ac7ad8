import { type AccountId, foldId, type Moment, momentOf } from '@payapay/kernel';
import { ACCESS_LEVELS, type Caller } from '@payapay/messages';

/** A key stops working at the very moment of its `expiresAt`. */
export const hasExpired = ({ expiresAt }: Caller, now: Moment): boolean =>
  expiresAt !== undefined && momentOf(expiresAt) <= now;

/** Whether a key's list of accounts, if it has one, holds this one. Whose account it is now is asked elsewhere. */
export const reaches = ({ accounts }: Pick<Caller, 'accounts'>, account: AccountId): boolean =>
  accounts === undefined || accounts.includes(account);

const levelOf = ({ access = 'full' }: Caller): number => ACCESS_LEVELS.indexOf(access);

/** Whether a key can do nothing that another of the same broker cannot, while both are valid. */
export const hasNoMorePower = (key: Caller, other: Caller): boolean =>
  levelOf(key) <= levelOf(other) &&
  (other.accounts === undefined || (key.accounts?.every((account) => reaches(other, account)) ?? false));

export const outlives = (key: Caller, other: Caller): boolean =>
  other.expiresAt !== undefined && !hasExpired(key, momentOf(other.expiresAt));

/** The operator and auditors see every key. A broker's key sees those of its broker that it could have issued itself. */
export const seesKey = (caller: Caller, key: Caller): boolean =>
  caller.broker === undefined ||
  (key.broker !== undefined &&
    foldId(key.broker) === foldId(caller.broker) &&
    hasNoMorePower(key, caller) &&
    !outlives(key, caller));
