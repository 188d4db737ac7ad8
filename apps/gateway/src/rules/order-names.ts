import { type AccountId, type BankReference, type BrokerId, foldId, type OrderId } from '@payapay/kernel';
import {
  brokerNamedIn,
  type Caller,
  type Command,
  FORCED_PREFIX,
  gatewayTexts,
  marketOrderId,
  refused,
  type Refused,
} from '@payapay/messages';
import type { UsedReference } from './bank-entries';
import { accountSeenBy, spelling } from './directory';
import type { GatewayState } from './state';

export interface PlacedOrder {
  order: OrderId;
  account: AccountId;
}

/** Names that accepted commands have used. They grow for ever, so they are kept apart from the state. */
export interface UsedNames {
  order(id: string): PlacedOrder | undefined;
  reference(reference: BankReference): UsedReference | undefined;
}

type OrderCommand = Command<'PlaceOrder' | 'AmendOrder' | 'CancelOrder'>;

/** The id that the market gives a caller's order. */
export const idOnMarket = (order: OrderId, { broker }: Caller): string =>
  broker === undefined ? order : marketOrderId(order, broker);

const brokerOf = ({ directory }: GatewayState, account: AccountId): string | undefined =>
  accountSeenBy(directory, undefined, account)?.broker;

/** The order that a broker knows by this id: its own, or one that the operator placed for its client. */
function knownTo(state: GatewayState, used: UsedNames, broker: BrokerId, id: string): PlacedOrder | undefined {
  const placed = used.order(marketOrderId(id, broker)) ?? used.order(id);
  return placed && brokerOf(state, placed.account) === broker ? placed : undefined;
}

function newName(state: GatewayState, used: UsedNames, caller: Caller, placed: PlacedOrder): string | Refused {
  const { order, account } = placed;
  const broker = brokerOf(state, account) ?? '';
  const taken = (): Refused => refused('duplicate', 'R', gatewayTexts.orderIdUsed({ order }));
  if (caller.broker !== undefined) return knownTo(state, used, broker, order) ? taken() : idOnMarket(order, caller);
  const owner = spelling(state.directory.brokers, brokerNamedIn(order) ?? broker) ?? broker;
  if (owner !== broker) return refused('notAllowed', 'R', gatewayTexts.orderIdOfOtherBroker({ order, broker: owner }));
  const brokersMayOrder = state.keys.size > 0;
  return used.order(order) || (brokersMayOrder && used.order(marketOrderId(order, broker))) ? taken() : order;
}

/** R: the id under which the market knows, or will know, the order that a command names. */
export function orderName(
  state: GatewayState,
  used: UsedNames,
  caller: Caller,
  command: OrderCommand,
): string | Refused {
  const { order } = command;
  if (foldId(order).startsWith(FORCED_PREFIX)) {
    return refused('notAllowed', 'R', gatewayTexts.orderIdReserved({ prefix: FORCED_PREFIX }));
  }
  if (command.type === 'PlaceOrder') return newName(state, used, caller, command);
  const placed = caller.broker === undefined ? used.order(order) : knownTo(state, used, caller.broker, order);
  return placed?.order ?? refused('unknownOrder', 'R', gatewayTexts.noOrder({ order }));
}
