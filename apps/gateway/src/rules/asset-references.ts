import { type AccountId, type AssetReference, foldId } from '@payapay/kernel';
import { type Command, type Event, gatewayTexts, refused, type Refused } from '@payapay/messages';
import type { UsedNames } from './order-names';

/**
 * What a reference is kept under. One that units came in with serves once in the market. One that they went out with
 * serves once for its account, since a broker may send that, and must learn nothing of another broker's.
 */
const keyOf = (reference: AssetReference, leaving?: AccountId): string =>
  `${leaving === undefined ? '' : foldId(leaving)}\n${foldId(reference)}`;

export function assetReferenceIn({
  type,
  account,
  reference,
}: Event<'AssetDeposited' | 'AssetWithdrawn'>): string | undefined {
  return reference === undefined ? undefined : keyOf(reference, type === 'AssetWithdrawn' ? account : undefined);
}

export function assetReferenceRefusal(
  used: UsedNames,
  reference: AssetReference,
  command: Command,
): Refused | undefined {
  const key = keyOf(reference, command.type === 'WithdrawAsset' ? command.account : undefined);
  return used.assetReference(key)
    ? refused('duplicate', 'G4', gatewayTexts.assetReferenceUsed({ reference }))
    : undefined;
}
