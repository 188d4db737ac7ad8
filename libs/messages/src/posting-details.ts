import type { ContractId } from '@payapay/kernel';
import type { PostingEvent } from './catalogue';
import { paymentOrderId } from './margin';
import { partsOf } from './qualified-ids';

export const symbolOf = (event: PostingEvent): ContractId | undefined => ('symbol' in event ? event.symbol : undefined);

/** What a posting can be matched by outside: a bank's reference as it was given (H8), or a warehouse receipt. */
export function referenceOf(event: PostingEvent): string | undefined {
  if (event.type === 'StorageCharged') return event.receipt;
  if ('reference' in event && event.reference !== undefined) return partsOf(event.reference).id;
  return 'paymentOrder' in event && event.paymentOrder !== undefined ? paymentOrderId(event.paymentOrder) : undefined;
}
