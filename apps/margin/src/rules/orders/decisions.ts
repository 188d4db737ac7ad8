import type { KeyName, OrderId, Price, Quantity } from '@payapay/kernel';
import { type Decision, type Event, marginTexts, type OrderTerms, refused, type Refused } from '@payapay/messages';
import { isImmediate, phaseRefusal, takesCancels, termsRefusal, validityRefusal, wrongPhase } from '@payapay/reference';
import type { Account } from '../state/accounts';
import { holdingOf } from '../state/positions';
import type { MarginState } from '../state';
import { accountRefusal } from './checks';
import { losesPlace } from './folds';
import { orderQuotaRefusal } from './quotas';
import { type OpenOrder, openOrder } from '../state/orders';

export function placeOrder(state: MarginState, account: Account, command: OrderTerms & { by: KeyName }): Decision {
  const { order, symbol, side, quantity, price, stopPrice, validity, until, covered } = command;
  const holding = holdingOf(state, account, symbol);
  const { contract } = holding;
  const proposed = { side, open: quantity, price, covered: covered === true, replaces: undefined };
  const refusal =
    phaseRefusal(contract, command) ??
    termsRefusal(contract, command) ??
    validityRefusal(state.reference, contract, command) ??
    orderQuotaRefusal(state, holding, proposed, command.by) ??
    accountRefusal(state, holding, proposed);
  if (refusal) return [refusal];

  const priority = account.call && contract.product.measures.calledFirst ? true : undefined;
  return [
    {
      type: 'OrderFunded',
      order,
      account: account.id,
      symbol: contract.symbol,
      side,
      quantity,
      price,
      stopPrice,
      validity,
      until,
      covered,
      priority,
    },
  ];
}

const unknownOrder = (id: OrderId): Refused => refused('unknownOrder', 'T8', marginTexts.noOpenOrder({ order: id }));

/** T1 and M7: whether the contract's phase lets an order be given a total quantity. */
function amendingRefusal(order: OpenOrder, quantity: Quantity): Refused | undefined {
  const { contract } = order.holding;
  const { halted, phase } = contract;
  if (halted || phase === 'closed') return wrongPhase(contract, 'noAmendment');
  if (phase === 'closing' && quantity !== order.quantity) return wrongPhase(contract, 'noNewQuantity');
  if (phase === 'compensatory' && !order.compensatory) {
    return wrongPhase(contract, 'onlyCancels');
  }
  return undefined;
}

/** T8: an order that loses its place is checked as a new one that replaces the old. */
function replacingRefusal(state: MarginState, old: OpenOrder, quantity: Quantity, price?: Price): Refused | undefined {
  const { holding, side, stopPrice, covered, filled } = old;
  const { contract } = holding;
  if (contract.phase === 'call' && isImmediate(old)) {
    return wrongPhase(contract, 'noImmediateOrder');
  }
  return (
    termsRefusal(contract, { quantity, price, stopPrice }) ??
    accountRefusal(state, holding, { side, open: quantity - filled, price, covered, replaces: old.standIn ?? old })
  );
}

export function amendOrder(state: MarginState, command: Event<'AmendOrder' | 'AmendmentReturned'>): Decision {
  const order = openOrder(state, command.order);
  if (!order) return [unknownOrder(command.order)];
  const { quantity = order.quantity, price = order.price } = command;
  if (order.price === undefined && price !== undefined) {
    return [refused('notAllowed', 'T8', marginTexts.marketOrderRepriced())];
  }
  const refusal =
    amendingRefusal(order, quantity) ??
    (losesPlace(order, quantity, price) ? replacingRefusal(state, order, quantity, price) : undefined);
  return [refusal ?? { type: 'AmendmentFunded', order: order.id, quantity, price, filled: order.filled }];
}

export function cancelOrder(state: MarginState, command: Event<'CancelOrder'>): Decision {
  const order = openOrder(state, command.order);
  if (!order) return [unknownOrder(command.order)];
  const { contract } = order.holding;
  if (!takesCancels(contract)) return [wrongPhase(contract, 'noCancel')];
  return [{ type: 'CancelPassed', order: order.id }];
}
