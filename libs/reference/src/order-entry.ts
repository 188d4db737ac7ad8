import type { Price, Quantity } from '@payapay/kernel';
import {
  type DeclaredText,
  type OrderTerms,
  type PhaseConsequence,
  refused,
  type Refused,
  sharedTexts,
} from '@payapay/messages';
import { movedDate } from './calendar';
import { isWithin } from './prices';
import type { Contract, Reference } from './state';

export function wrongPhase({ symbol, halted, phase }: Contract, consequence: PhaseConsequence): Refused {
  return refused(
    'wrongPhase',
    halted ? 'T11' : 'T1',
    sharedTexts.wrongPhase({ symbol, phase: halted ? 'halted' : phase, consequence }),
  );
}

/** T1: trading is continuous in the closing period too. */
export const isContinuous = ({ phase, halted }: Contract): boolean =>
  !halted && (phase === 'continuous' || phase === 'closing');

/** No order can be cancelled in the closing period, unless the contract is halted (T1). */
export const takesCancels = ({ phase, halted }: Contract): boolean => phase !== 'closing' || halted;

/** T4: an order that takes what the book offers, and never rests. */
export const isImmediate = ({ price, validity }: Pick<OrderTerms, 'price' | 'validity'>): boolean =>
  price === undefined || validity === 'ioc' || validity === 'fok';

/** T1, T4 and M7: whether the contract's phase takes a new order of this kind. */
export function phaseRefusal(contract: Contract, order: OrderTerms): Refused | undefined {
  const { phase, halted, round } = contract;
  if (halted || phase === 'closed' || phase === 'closing') return wrongPhase(contract, 'noOrder');
  if (phase !== 'continuous' && isImmediate(order)) return wrongPhase(contract, 'noImmediateOrder');
  if (round && (order.side === round.side || order.stopPrice !== undefined)) {
    return wrongPhase(contract, round.side === 'buy' ? 'onlyLimitSells' : 'onlyLimitBuys');
  }
  return undefined;
}

/**
 * Refuses an order (R) unless its prices are on the tick, its price within the limits and its size up to `maxOrder`.
 */
export function termsRefusal(
  contract: Contract,
  { quantity, price, stopPrice }: { quantity: Quantity; price?: Price; stopPrice?: Price },
): Refused | undefined {
  const { symbol, round } = contract;
  const { tick, maxOrder } = contract.product.terms;
  const offTick = price !== undefined && price % tick !== 0n ? price : stopPrice;
  if (offTick !== undefined && offTick % tick !== 0n) {
    return refused('offTick', 'R', sharedTexts.offTick({ price: offTick, symbol, tick }));
  }
  const limits = round ? round.limits : contract.limits;
  if (limits && price !== undefined && !isWithin(limits, price)) {
    return refused(
      'outsideBand',
      'T2',
      sharedTexts.outsideLimits({ price, symbol, lower: limits.lower, upper: limits.upper }),
    );
  }
  if (!round && maxOrder !== undefined && quantity > maxOrder) {
    return refused('orderTooLarge', 'R', sharedTexts.orderTooLarge({ quantity, symbol, most: maxOrder }));
  }
  return undefined;
}

/** T4: a validity that the rulebook allows, and for `gtd` an `until` that has not passed. */
export function validityRefusal(reference: Reference, { product }: Contract, order: OrderTerms): Refused | undefined {
  const { validity = 'day', until } = order;
  const { validities } = product.terms.policies;
  const refuse = (message: DeclaredText): Refused => refused('validityNotAllowed', 'T4', message);
  if (!validities.includes(validity))
    return refuse(sharedTexts.validityNotTaken({ product: product.id, allowed: validities.join(', '), validity }));
  if (validity !== 'gtd') return undefined;
  if (until === undefined) return refuse(sharedTexts.gtdNeedsDate());
  return movedDate(reference, product, until) < reference.today
    ? refuse(sharedTexts.datePassed({ date: until }))
    : undefined;
}
