import { abs, max, type Price, type Quantity, type Rials, sumOf } from '@payapay/kernel';
import { type Direction, marginTexts, refused, type Refused } from '@payapay/messages';
import { type Contract, liveInProduct, type Product } from '@payapay/reference';
import { type LimitGroup, totalsOfClient, worstPosition } from '../positions/limit-groups';
import type { MarginState } from '../state';
import type { Account } from '../state/accounts';
import { figuresOf, marginPrice } from '../state/figures';
import type { ProposedOrder } from '../state/orders';
import { directionOf, heldDirection, type Holding, type Sides } from '../state/positions';

/** One holder's worst positions in a contract. */
type Totals = (group: LimitGroup) => Sides<Quantity> | undefined;

/** Contracts that an order, a transfer or an exercise would add to one side. An order's price values a contract that has none. */
export interface Addition {
  contract: Contract;
  direction: Direction;
  quantity: Quantity;
  price?: Price;
}

/**
 * What a holder has open in a product (R3; IME 16): the larger side of each future, at the price that M2 uses. With size
 * 10, 3 long at 1,000 in one month and 2 short at 1,100 in the next are worth 52,000. Gives that, and its rise.
 */
function valueWith(
  state: MarginState,
  product: Product,
  totalsOf: Totals,
  additions: readonly Addition[],
): { total: Rials; added: Rials } {
  const value = { total: 0n, added: 0n };
  for (const contract of liveInProduct(state.reference, product)) {
    const group = state.limitGroups.get(contract);
    const before = (group && totalsOf(group)) ?? { long: 0n, short: 0n };
    const own = additions.filter((each) => each.contract === contract);
    const after = (side: Direction): Quantity =>
      before[side] + sumOf(own, ({ direction, quantity }) => (direction === side ? quantity : 0n));
    const held = max(before.long, before.short);
    const worst = max(held, max(after('long'), after('short')));
    const each = (marginPrice(figuresOf(state, contract.symbol)) ?? own[0]?.price ?? 0n) * contract.size;
    value.total += worst * each;
    value.added += (worst - held) * each;
  }
  return value;
}

/** The value, if the additions raise it to above a ceiling. What a rise of prices has left above it stays. */
function breachOf(
  ceiling: Rials | undefined,
  ...valued: Parameters<typeof valueWith>
): { ceiling: Rials; total: Rials } | undefined {
  if (ceiling === undefined) return undefined;
  const { total, added } = valueWith(...valued);
  return added > 0n && total > ceiling ? { ceiling, total } : undefined;
}

/** An order must leave its client and its broker within their ceilings. The client's total spans brokers, so it is not given. */
export function ceilingRefusal(state: MarginState, holding: Holding, order: ProposedOrder): Refused | undefined {
  const { contract, account } = holding;
  const { product } = contract;
  const ceilings = product.terms.limits?.ceilings;
  if (!ceilings || !state.limitGroups.has(contract)) return undefined;
  const direction = directionOf(order.side);
  const worst = worstPosition(holding, direction, order.open - (order.replaces?.open ?? 0n));
  const additions = [{ contract, direction, quantity: worst - worstPosition(holding, direction), price: order.price }];
  const ofBroker = (group: LimitGroup) => group.brokers.get(account.broker.id);
  const onlyAt = state.onlyBroker === undefined ? undefined : account.broker.id;
  const ofClient: Totals = (group) => totalsOfClient(group, account.client, onlyAt);

  const client = breachOf(ceilings[account.kind], state, product, ofClient, additions);
  if (client)
    return refused('positionLimit', 'R3', marginTexts.clientCeiling({ product: product.id, ceiling: client.ceiling }));
  const broker = breachOf(ceilings.broker, state, product, ofBroker, additions);
  return broker && refused('positionLimit', 'R3', marginTexts.brokerCeiling({ product: product.id, ...broker }));
}

/** Positions that go to another client must fit that client's ceiling, as they must its limit. */
export function transferCeilingRefusal(
  state: MarginState,
  moved: readonly Holding[],
  { client, kind }: Account,
): Refused | undefined {
  const additions = moved
    .filter(({ account }) => account.client !== client)
    .map((held) => ({ contract: held.contract, direction: heldDirection(held), quantity: abs(held.position) }));
  const ofClient: Totals = (group) => group.clients.get(client);
  for (const product of new Set(additions.map(({ contract }) => contract.product))) {
    const breach = breachOf(product.terms.limits?.ceilings?.[kind], state, product, ofClient, additions);
    if (!breach) continue;
    const message = marginTexts.transferPastCeiling({ client, ceiling: breach.ceiling, product: product.id });
    return refused('positionLimit', 'R3', message);
  }
  return undefined;
}

/** Whether the futures that an exercise opens for an account's client, and for its broker, fit their ceilings (O12). */
export function fitCeilings(
  state: MarginState,
  { client, kind, broker }: Account,
  product: Product,
  additions: Record<'client' | 'broker', readonly Addition[]>,
): boolean {
  const ceilings = product.terms.limits?.ceilings;
  return (
    !breachOf(ceilings?.[kind], state, product, (group) => group.clients.get(client), additions.client) &&
    !breachOf(ceilings?.broker, state, product, (group) => group.brokers.get(broker.id), additions.broker)
  );
}
