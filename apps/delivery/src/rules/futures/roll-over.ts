import { min } from '@payapay/kernel';
import type { Decision, Event } from '@payapay/messages';
import { type Contract, contractOf, liveInProduct, type Reference } from '@payapay/reference';
import { allocate, shareOf } from '../lots/allocation';
import { type Claim, contractsIn, onSide } from '../lots/claims';
import type { DeliveryState } from '../state';
import { pairedDeliveryRefusal } from './off-clearing';
import { emptyNoticeRefusal } from './quota';

/** Takes a request to roll undelivered contracts over (D9), whatever the account holds, until they are settled. */
export function requestRollOver(state: DeliveryState, command: Event<'RequestRollOver'>): Decision {
  const { account, symbol } = command;
  const contract = contractOf(state.reference, symbol);
  const refusal = pairedDeliveryRefusal(state, contract, 'rollOver') ?? emptyNoticeRefusal(state, command);
  return [refusal ?? { type: 'RollOverRequested', account, symbol }];
}

/** The product's contract with the nearest last day after today, of those that have begun trading and have a price. */
function nearestLater(reference: Reference, { product }: Contract): Contract | undefined {
  const { today } = reference;
  let nearest: Contract | undefined;
  for (const other of liveInProduct(reference, product)) {
    const active = other.listing.firstDay <= today && today < other.lastDay && other.settlementPrice !== undefined;
    if (active && (!nearest || other.lastDay < nearest.lastDay)) nearest = other;
  }
  return nearest;
}

/**
 * D9 (NRG 42, 51): the undelivered contracts of those who asked pair by time, and open again in the nearest later
 * contract at its settlement price. The settlement just made stands, penalties and all (NRG 43).
 */
export function* rollOver({ reference }: DeliveryState, contract: Contract, undelivered: readonly Claim[]): Decision {
  const next = nearestLater(reference, contract);
  if (next?.settlementPrice === undefined) return;
  const { symbol, settlementPrice: price } = next;
  const [longs, shorts] = [onSide(undelivered, 'long'), onSide(undelivered, 'short')];
  const count = min(contractsIn(longs), contractsIn(shorts));
  const rolled = { long: allocate(longs, count, 'time'), short: allocate(shorts, count, 'time') };
  for (const { account, direction } of undelivered) {
    const quantity = shareOf(rolled[direction], account);
    const side = direction === 'long' ? 'buy' : 'sell';
    if (quantity > 0n) yield { type: 'LotsBooked', account, symbol, side, quantity, price, origin: 'rollOver' };
  }
}
