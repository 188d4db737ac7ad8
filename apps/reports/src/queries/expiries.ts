import type { ExpiryLine } from '@payapay/api';
import { momentOn } from '@payapay/kernel';
import { type Contract, deliveryDayOf, isOption } from '@payapay/reference';
import type { ReportsState } from '../state';

function expiryOf({ reference, now = 0 }: ReportsState, contract: Contract): ExpiryLine[] {
  const { symbol, product, lastDay, expired, openInterest } = contract;
  const { asset, delivery } = product.terms;
  const later = !isOption(contract) && delivery.settleDay > 0;
  if (expired && !later) return [];
  const settlesOn = later ? deliveryDayOf(reference, contract) : lastDay;
  if (expired && momentOn(settlesOn, delivery.settleTime) <= now) return [];
  const kind = isOption(contract) ? 'exercise' : 'delivery';
  return [{ symbol, product: product.id, asset, kind, lastDay, settlesOn, expired, openInterest }];
}

/** D3 and O7: the contracts whose final settlement is still to come. */
export const expiriesOf = (state: ReportsState): ExpiryLine[] =>
  [...state.reference.contracts.values()].flatMap((contract) => expiryOf(state, contract));
