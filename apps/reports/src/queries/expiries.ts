import type { ExpiryLine } from '@payapay/api';
import { momentOn } from '@payapay/kernel';
import { type Contract, deliveryDayOf, isOption, settlementDayOf } from '@payapay/reference';
import type { ReportsState } from '../state';

function expiryOf({ reference, now = 0 }: ReportsState, contract: Contract): ExpiryLine[] {
  const { symbol, product, lastDay, expired, openInterest } = contract;
  const { asset, delivery } = product.terms;
  const settlesOn = isOption(contract)
    ? settlementDayOf(reference, { option: contract, exercisedOn: lastDay })
    : deliveryDayOf(reference, contract);
  const isAwaited = isOption(contract)
    ? reference.awaitedExercises.has(symbol)
    : delivery.settleDay > 0 && momentOn(settlesOn, delivery.settleTime) > now;
  if (expired && !isAwaited) return [];
  const kind = isOption(contract) ? 'exercise' : 'delivery';
  return [{ symbol, product: product.id, asset, kind, lastDay, settlesOn, expired, openInterest }];
}

/** D3 and O7: the contracts whose final settlement is still to come. */
export const expiriesOf = (state: ReportsState): ExpiryLine[] =>
  [...state.reference.contracts.values()].flatMap((contract) => expiryOf(state, contract));
