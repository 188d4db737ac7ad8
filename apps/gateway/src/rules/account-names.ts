import { type AccountId, type BrokerId, foldId, QUALIFIER } from '@payapay/kernel';
import {
  accountIdOnMarket,
  type Command,
  gatewayTexts,
  looksQualified,
  partsOf,
  qualified,
  refused,
  type Refused,
  sharedTexts,
} from '@payapay/messages';
import { accountEverSeenBy, accountSeenBy, spelling } from './directory';
import { reaches } from './key-limits';
import { hasOwnIds, type Screening } from './screening';
import type { Directory } from './state';

/**
 * The market's id for the one that someone gives (H8), whether or not there is such an account. A broker gives its own
 * ids. The operator gives the market's, or a broker's own with that broker: `1001 (@K1)` is K1's `1001` in any market.
 */
export function accountMeant(directory: Directory, broker: BrokerId | undefined, given: AccountId): AccountId {
  if (broker !== undefined) return accountIdOnMarket(directory.namesakes, broker, given);
  const parts = partsOf(given);
  if (parts.broker === undefined || accountSeenBy(directory, undefined, given)) return given;
  if (parts.broker === '') return parts.id;
  const owner = spelling(directory.brokers, parts.broker);
  return (owner === undefined ? undefined : accountEverSeenBy(directory, owner, parts.id)) ?? given;
}

/**
 * The operator's names for the accounts that an id could mean, if several brokers have it. The one that came first gains
 * nothing by that, or it could draw another's deposits to itself.
 */
export function meaningsOf(directory: Directory, id: AccountId): AccountId[] | undefined {
  if (directory.namesakes.size === 0) return undefined;
  const key = foldId(id);
  const first = directory.accounts.get(key);
  if (!first) return undefined;
  const later = [...directory.namesakes.values()].flatMap(({ opened }) => opened.get(key) ?? []);
  const opener = directory.formerBrokers.get(key)?.[0]?.broker ?? first.broker;
  return later.length > 0 ? [qualified(first.account, opener), ...later] : undefined;
}

export const reservedRefusal = (id: string): Refused | undefined =>
  looksQualified(id) ? refused('notAllowed', 'H8', gatewayTexts.idReserved({ mark: QUALIFIER })) : undefined;

export const ambiguous = (id: string, meanings: readonly string[]): Refused =>
  refused('notAllowed', 'H8', gatewayTexts.idAmbiguous({ id, meanings: meanings.join(', ') }));

/** The id under which the market knows the account that a command names. */
export function knownAccountId({ state, caller, isRepeated }: Screening, id: AccountId): AccountId | Refused {
  const { directory } = state;
  const meanings = caller.broker === undefined && !isRepeated ? meaningsOf(directory, id) : undefined;
  if (meanings) return ambiguous(id, meanings);
  const found = accountSeenBy(directory, caller.broker, accountMeant(directory, caller.broker, id));
  if (found && reaches(caller, found.account)) return found.account;
  return refused('unknownAccount', 'G6', sharedTexts.noAccount({ id }));
}

/**
 * The id under which the market will know a new account: the one given, or with its broker if another broker has that
 * (H8). An id is refused only if its own broker has had it, or if the operator gives one of its own again.
 */
export function newAccountId(
  screening: Screening,
  id: AccountId,
  command: Command<'OpenAccount'>,
): AccountId | Refused {
  const { state, caller } = screening;
  const { directory } = state;
  const reserved = reservedRefusal(id);
  if (reserved) return reserved;
  if (!accountSeenBy(directory, undefined, id)) return id;

  const broker = caller.broker ?? spelling(directory.brokers, command.broker) ?? command.broker;
  const isTaken =
    !hasOwnIds(state) ||
    accountEverSeenBy(directory, broker, id) !== undefined ||
    directory.accounts.has(foldId(qualified(id, broker))) ||
    (caller.broker === undefined && directory.operatorsIds.has(foldId(id)));
  // The refusal repeats the id as it was typed, since the stored spelling may be another broker's.
  return isTaken ? refused('duplicate', 'G4', gatewayTexts.idTaken({ what: 'account', id })) : qualified(id, broker);
}
