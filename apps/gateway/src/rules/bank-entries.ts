import {
  type Command,
  DECLARATIONS,
  type Event,
  gatewayTexts,
  type ReferencedEntry,
  refused,
  type Refused,
} from '@payapay/messages';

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
export function referenceRefusal(used: UsedReference | undefined, command: Command): Refused | undefined {
  if (!used) return undefined;
  const { reference, reversed, mistakes } = used;
  if (!reversed) return refused('duplicate', 'G4', gatewayTexts.referenceUsed({ id: reference }));
  const given = { ...(command as Partial<ReferencedEntry>), kind: DECLARATIONS[command.type].bankEntry };
  return mistakes?.includes(sumIn(given))
    ? refused('duplicate', 'G4', gatewayTexts.sameEntryReversed({ reference }))
    : undefined;
}

export function reverseEntry(used: UsedReference | undefined, command: Command<'ReverseEntry'>): Event[] {
  if (!used) return [refused('notAllowed', 'G4', gatewayTexts.noSuchEntry({ reference: command.reference }))];
  const { reference, reversed, kind, account, broker, amount, afterDayEnd } = used;
  if (reversed) return [refused('duplicate', 'G4', gatewayTexts.alreadyReversed({ reference }))];
  return [{ type: 'ReversalAsked', reference, kind, account, broker, amount, afterDayEnd }];
}
