import { figures, type Price, type Quantity } from '@payapay/kernel';
import { type OrderTerms, type Refused, refused } from '@payapay/messages';
import { movedDate } from './calendar';
import { isWithin } from './prices';
import type { Contract, Reference } from './state';

const STATE_OF = {
  closed: 'closed',
  call: 'collecting orders for an auction',
  continuous: 'trading continuously',
  closing: 'in its closing period, when orders can only be repriced',
  compensatory: 'in its compensatory market',
} as const;

export function wrongPhase({ symbol, halted, phase }: Contract, consequence: string): Refused {
  return refused(
    'wrongPhase',
    halted ? 'T11' : 'T1',
    `${symbol} is ${halted ? 'halted' : STATE_OF[phase]}: ${consequence}`,
  );
}

/** T1: trading is continuous in the closing period too. */
export const isContinuous = ({ phase, halted }: Contract): boolean =>
  !halted && (phase === 'continuous' || phase === 'closing');

/** T4: an order that takes what the book offers, and never rests. */
export const isImmediate = ({ price, validity }: Pick<OrderTerms, 'price' | 'validity'>): boolean =>
  price === undefined || validity === 'ioc' || validity === 'fok';

/** T1, T4 and M7: whether the contract's phase takes a new order of this kind. */
export function phaseRefusal(contract: Contract, order: OrderTerms): Refused | undefined {
  const { phase, halted, round } = contract;
  if (halted || phase === 'closed' || phase === 'closing') return wrongPhase(contract, 'it takes no order');
  if (phase !== 'continuous' && isImmediate(order)) return wrongPhase(contract, 'it takes no market, ioc or fok order');
  if (round && (order.side === round.side || order.stopPrice !== undefined)) {
    return wrongPhase(contract, `this round takes only limit orders to ${round.side === 'buy' ? 'sell' : 'buy'}`);
  }
  return undefined;
}

/** R: a price and a stop price on the tick, a price within the limits, and a quantity up to `maxOrder`. */
export function termsRefusal(
  contract: Contract,
  { quantity, price, stopPrice }: { quantity: Quantity; price?: Price; stopPrice?: Price },
): Refused | undefined {
  const { symbol, round } = contract;
  const { tick, maxOrder } = contract.product.terms;
  const offTick = price !== undefined && price % tick !== 0n ? price : stopPrice;
  if (offTick !== undefined && offTick % tick !== 0n) {
    return refused('offTick', 'R', figures`${offTick} is not a multiple of the tick of ${symbol}, ${tick}`);
  }
  const limits = round ? round.limits : contract.limits;
  if (limits && price !== undefined && !isWithin(limits, price)) {
    return refused(
      'outsideBand',
      'T2',
      figures`${price} is outside the limits of ${symbol}, ${limits.lower} to ${limits.upper}`,
    );
  }
  if (!round && maxOrder !== undefined && quantity > maxOrder) {
    return refused(
      'orderTooLarge',
      'R',
      figures`${quantity} contracts is above the largest order in ${symbol}, ${maxOrder}`,
    );
  }
  return undefined;
}

/** T4: a validity that the rulebook allows, and for `gtd` an `until` that has not passed. */
export function validityRefusal(reference: Reference, { product }: Contract, order: OrderTerms): Refused | undefined {
  const { validity = 'day', until } = order;
  const { validities } = product.terms.policies;
  const refuse = (message: string): Refused => refused('validityNotAllowed', 'T4', message);
  if (!validities.includes(validity))
    return refuse(`${product.id} takes ${validities.join(', ')} orders, not ${validity}`);
  if (validity !== 'gtd') return undefined;
  if (until === undefined) return refuse('A gtd order needs an until date');
  return movedDate(reference, product, until) < reference.today ? refuse(`${until} has passed`) : undefined;
}
