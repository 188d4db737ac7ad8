import type { Rials } from '@payapay/kernel';
import type { Event } from '@payapay/messages';
import type { Product } from '@payapay/reference';

export type Party = Event<'PaymentDue'>['party'];

/**
 * Rials that each party is to receive, by its id. A negative amount is to be paid. `clients` goes by account until the
 * day end nets it, since an account that moves is reported whole under its new broker (F4).
 */
export type Dues = Record<Party, Map<string, Rials>>;

/** Daily and final settlement can have different value dates. */
export type DuesBySettlement = Record<'daily' | 'final', Dues>;

export interface DuesState {
  /**
   * What has fallen due since the last day end (B3). It is kept by product, whose rulebook and calendar give the value
   * dates. What belongs to no product is paid the same day.
   */
  dues: Map<Product | undefined, DuesBySettlement>;
}

export const emptyDues = (): DuesState => ({ dues: new Map() });
