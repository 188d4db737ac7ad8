import {
  type AccountId,
  type BankReference,
  type BrokerId,
  foldId,
  type OrderId,
  type TradeId,
  type VenueTradeId,
} from '@payapay/kernel';
import {
  brokerNamedIn,
  type Caller,
  FORCED_PREFIX,
  gatewayTexts,
  marketOrderId,
  refused,
  type Refused,
} from '@payapay/messages';
import type { UsedReference } from './bank-entries';
import { accountSeenBy, brokerAfter, spelling } from './directory';
import { reaches } from './key-limits';
import type { GatewayState } from './state';

export interface PlacedOrder {
  order: OrderId;
  account: AccountId;
  /** How many times accounts had moved when it was accepted. An order of the present round has no count yet. */
  moves?: number;
}

/** Names that accepted commands have used. They grow for ever, so they are kept apart from the state. */
export interface UsedNames {
  order(id: OrderId): PlacedOrder | undefined;
  reference(reference: BankReference): UsedReference | undefined;
  /** The trade that was registered under a venue's id. */
  venueTrade(id: VenueTradeId): TradeId | undefined;
  /** Whether units have moved under a reference, given by its key. */
  assetReference(key: string): boolean;
}

/** The id that the market gives a caller's order. */
export const idOnMarket = (order: OrderId, { broker }: Caller): OrderId =>
  broker === undefined ? order : marketOrderId(order, broker);

const brokerOf = ({ directory }: GatewayState, account: AccountId): BrokerId | undefined =>
  accountSeenBy(directory, undefined, account)?.broker;

/** The broker that had an order's account when it was placed. The order stays that broker's if the account moves (F4). */
const placedAt = ({ directory }: GatewayState, { account, moves = Infinity }: PlacedOrder): BrokerId | undefined =>
  brokerAfter(directory, account, moves);

/** The order that a broker knows by this id: its own, or one that the operator placed for its client. */
function knownTo(state: GatewayState, used: UsedNames, broker: BrokerId, id: OrderId): PlacedOrder | undefined {
  const placed = used.order(marketOrderId(id, broker)) ?? used.order(id);
  return placed && placedAt(state, placed) === broker ? placed : undefined;
}

/** Nobody may place, amend or cancel one of the exchange's own orders. */
function reservedRefusal(order: OrderId): Refused | undefined {
  if (!foldId(order).startsWith(FORCED_PREFIX)) return undefined;
  return refused('notAllowed', 'R', gatewayTexts.orderIdReserved({ prefix: FORCED_PREFIX }));
}

/** The id under which the market will know a new order. An id serves once (R), and each broker has its own. */
export function newOrderId(
  state: GatewayState,
  used: UsedNames,
  caller: Caller,
  placed: PlacedOrder,
): OrderId | Refused {
  const { order, account } = placed;
  const reserved = reservedRefusal(order);
  if (reserved) return reserved;
  const broker = brokerOf(state, account) ?? '';
  const taken = (): Refused => refused('duplicate', 'R', gatewayTexts.orderIdUsed({ order }));
  if (caller.broker !== undefined) return knownTo(state, used, broker, order) ? taken() : idOnMarket(order, caller);
  const owner = spelling(state.directory.brokers, brokerNamedIn(order) ?? broker) ?? broker;
  if (owner !== broker) return refused('notAllowed', 'R', gatewayTexts.orderIdOfOtherBroker({ order, broker: owner }));
  const brokersMayOrder = state.keys.size > 0;
  return used.order(order) || (brokersMayOrder && used.order(marketOrderId(order, broker))) ? taken() : order;
}

/** The id under which the market knows the order that an amendment or a cancel names. */
export function knownOrderId(state: GatewayState, used: UsedNames, caller: Caller, order: OrderId): OrderId | Refused {
  const reserved = reservedRefusal(order);
  if (reserved) return reserved;
  const placed = caller.broker === undefined ? used.order(order) : knownTo(state, used, caller.broker, order);
  if (placed && reaches(caller, placed.account)) return placed.order;
  return refused('unknownOrder', 'R', gatewayTexts.noOrder({ order }));
}
