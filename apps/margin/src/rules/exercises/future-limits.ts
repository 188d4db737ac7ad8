import { addTo, type ClientId, type Quantity, sumOf } from '@payapay/kernel';
import type { Direction } from '@payapay/messages';
import type { Contract } from '@payapay/reference';
import { type Addition, fitCeilings } from '../orders/ceilings';
import { limitAt, limitOf } from '../orders/limits';
import { countedSide, hasLimits, inOneSeries, worstPosition } from '../positions/limit-groups';
import { sideIn } from '../requirement/exercise-needs';
import { largestPassing } from '../requirement/largest-passing';
import type { MarginState } from '../state';
import { type AwaitedHolding, directionOf, type Holding, holdingOf } from '../state/positions';

/** A limit, and the total that it bounds on one side. Those with the same `name` share their room. */
interface Bound {
  name: string;
  limit: Quantity | undefined;
  total: Quantity | undefined;
}

/** The future's own limits for an account's client, its broker and the market (R3). */
function futureBounds(state: MarginState, future: Contract, { account }: Holding, side: Direction): Bound[] {
  const { kind, client, broker } = account;
  const group = state.limitGroups.get(future);
  return [
    { name: `client:${client}`, limit: limitOf(state, future, kind), total: group?.clients.get(client)?.[side] },
    {
      name: `broker:${broker.id}`,
      limit: limitOf(state, future, 'broker'),
      total: group?.brokers.get(broker.id)?.[side],
    },
    { name: 'market', limit: limitOf(state, future, 'market'), total: group?.market[side] },
  ];
}

/** Some clients' worst positions in an option's series and its future together, without the lots that are settled. */
function combinedTotals(
  state: MarginState,
  option: Contract,
  settled: readonly AwaitedHolding[],
): (client: ClientId, side: Direction) => Quantity {
  const totals = { long: new Map<ClientId, Quantity>(), short: new Map<ClientId, Quantity>() };
  const [ending, clients] = [new Set<Holding>(settled), new Set(settled.map(({ account }) => account.client))];
  for (const { client, holdings } of hasLimits(option.product) ? state.accounts.values() : []) {
    for (const holding of clients.has(client) ? holdings.values() : []) {
      const { contract } = holding;
      if (ending.has(holding) || (contract !== option.future && !inOneSeries(option, contract))) continue;
      for (const side of ['long', 'short'] as const) {
        addTo(totals[side], client, worstPosition(holding, countedSide(contract, side)));
      }
    }
  }
  return (client, side) => totals[side].get(client) ?? 0n;
}

/**
 * Gives each account in turn the most futures, of those that it `performs`, that keep within the future's limits and
 * ceilings (R3), and keep its client's options and futures in one direction within the option's limit (O12; OPT 42(8)).
 * Futures that only close others always fit. Under a limit of 5, a client who is long 2 futures and 1 call of the series
 * can take 2.
 */
export function limitsOnFutures(
  state: MarginState,
  option: Contract,
  future: Contract,
  settled: readonly AwaitedHolding[],
): (holding: AwaitedHolding, performs: Quantity) => Quantity {
  const combined = combinedTotals(state, option, settled);
  const openInterest = sumOf(state.reference.contracts.values(), (each) =>
    inOneSeries(option, each) ? each.openInterest : 0n,
  );
  const taken = { long: new Map<string, Quantity>(), short: new Map<string, Quantity>() };

  return (holding, performs) => {
    const { account } = holding;
    const { client, kind, broker } = account;
    const side = directionOf(sideIn(holding));
    const futures = holdingOf(state, account, future.symbol);
    const bounds: Bound[] = [
      ...futureBounds(state, future, holding, side),
      { name: `series:${client}`, limit: limitAt(state, option, kind, openInterest), total: combined(client, side) },
    ];
    const addedBy = (count: Quantity): Quantity => worstPosition(futures, side, count) - worstPosition(futures, side);
    const fits = (added: Quantity, { name, limit, total = 0n }: Bound): boolean =>
      added === 0n || limit === undefined || total + (taken[side].get(name) ?? 0n) + added <= limit;
    const additions = (name: string, added: Quantity): Addition[] => [
      { contract: future, direction: 'long', quantity: taken.long.get(name) ?? 0n },
      { contract: future, direction: 'short', quantity: taken.short.get(name) ?? 0n },
      { contract: future, direction: side, quantity: added },
    ];
    const passes = (added: Quantity): boolean =>
      bounds.every((bound) => fits(added, bound)) &&
      fitCeilings(state, account, future.product, {
        client: additions(`client:${client}`, added),
        broker: additions(`broker:${broker.id}`, added),
      });
    const count = largestPassing(performs, (each) => passes(addedBy(each)));
    for (const { name } of bounds) addTo(taken[side], name, addedBy(count));
    return count;
  };
}
