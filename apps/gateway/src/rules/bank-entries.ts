import { type BankReference, type BrokerId, foldId } from '@payapay/kernel';
import {
  type Command,
  DECLARATIONS,
  type Event,
  gatewayTexts,
  partsOf,
  qualified,
  type ReferencedEntry,
  refused,
  type Refused,
} from '@payapay/messages';
import { ambiguous, reservedRefusal } from './account-names';
import { accountSeenBy } from './directory';
import { hasOwnIds, type Screening } from './screening';
import type { Directory } from './state';

/** The latest entry that carried a bank's reference. */
export interface UsedReference extends ReferencedEntry {
  reversed?: true;
  /** Every entry that has been reversed under the reference, as `sumIn` gives it. */
  mistakes?: string[];
}

/** What makes two entries the same. */
export const sumIn = ({ kind, account, broker, amount }: Partial<ReferencedEntry>): string =>
  `${kind} ${amount} ${account ?? broker}`;

/**
 * A reference serves once. After a reversal it may carry the entry as it should have been, but not the same one again,
 * so that a file sent twice does not bring the mistake back.
 */
function referenceRefusal(used: UsedReference | undefined, command: Command): Refused | undefined {
  if (!used) return undefined;
  const { reference, reversed, mistakes } = used;
  if (!reversed) return refused('duplicate', 'G4', gatewayTexts.referenceUsed({ id: reference }));
  const given = { ...(command as Partial<ReferencedEntry>), kind: DECLARATIONS[command.type].bankEntry };
  return mistakes?.includes(sumIn(given))
    ? refused('duplicate', 'G4', gatewayTexts.sameEntryReversed({ reference }))
    : undefined;
}

/** The brokers that have, or have had, the account of an entry. */
function brokersOf({ accounts, formerBrokers }: Directory, { account }: Partial<ReferencedEntry>): BrokerId[] {
  const key = foldId(account ?? '');
  return [accounts.get(key) ?? [], formerBrokers.get(key) ?? []].flat().map(({ broker }) => broker);
}

/**
 * The reference under which the market will know a new entry. One that a broker gives is that broker's own (H8). It
 * still clashes with the operator's for the same broker's clients, so that no payment is booked by both of them.
 */
export function newReference(screening: Screening, given: BankReference, command: Command): BankReference | Refused {
  const { state, used, caller, isRepeated } = screening;
  const { directory } = state;
  const reserved = isRepeated ? undefined : reservedRefusal(given);
  if (reserved) return reserved;
  const { id, broker: owner = hasOwnIds(state) ? caller.broker : undefined } = partsOf(given);

  const isSeen = ({ account, broker }: UsedReference): boolean =>
    owner === undefined || (account === undefined ? broker === owner : !!accountSeenBy(directory, owner, account));
  const operators = used.reference(id);
  const brokers = owner === undefined ? brokersOf(directory, command as Partial<ReferencedEntry>) : [owner];
  const earlier = brokers.map((broker) => used.reference(qualified(id, broker)));
  if (operators && isSeen(operators)) earlier.push(operators);

  const refusal = earlier.map((entry) => referenceRefusal(entry, command)).find((each) => each !== undefined);
  return refusal ?? (owner === undefined ? id : qualified(id, owner));
}

/** The entries that the operator may mean by a reference: its own, and each broker's (H8). */
function entriesMeant({ state, used }: Screening, given: BankReference): UsedReference[] {
  const { id, broker } = partsOf(given);
  const brokers = broker === undefined ? [...state.directory.brokers.values()] : [];
  const references = [broker === '' ? id : given, ...brokers.map((each) => qualified(id, each))];
  return references.flatMap((reference) => used.reference(reference) ?? []);
}

const unambiguously = ({ reference }: UsedReference): BankReference =>
  partsOf(reference).broker === undefined ? qualified(reference) : reference;

export function reverseEntry(screening: Screening, command: Command<'ReverseEntry'>): Event[] {
  const meant = entriesMeant(screening, command.reference);
  if (meant.length > 1) return [ambiguous(command.reference, meant.map(unambiguously))];
  const [used] = meant;
  if (!used) return [refused('notAllowed', 'G4', gatewayTexts.noSuchEntry({ reference: command.reference }))];
  const { reference, reversed, kind, account, broker, amount, afterDayEnd, recipient, warehouse, paymentOrder } = used;
  if (reversed) return [refused('duplicate', 'G4', gatewayTexts.alreadyReversed({ reference }))];
  const entry = { reference, kind, account, broker, amount, afterDayEnd, recipient, warehouse, paymentOrder };
  return [{ type: 'ReversalAsked', ...entry }];
}
