import { type BrokerId, type ClientId, ensure, positive, type Quantity, sumOf } from '@payapay/kernel';
import type { Direction } from '@payapay/messages';
import { type Contract, isOption, liveInProduct, type Product } from '@payapay/reference';
import type { MarginState } from '../state';
import type { Account } from '../state/accounts';
import type { Holding, Sides } from '../state/positions';

/** A client's totals. Most clients have one broker, so only the parts at any `others` are kept apart. */
interface ClientsTotals extends Sides<Quantity> {
  broker: BrokerId;
  others: Map<BrokerId, Sides<Quantity>> | undefined;
}

/** R3 and O6: running totals of the worst positions in a future, or in a series of options. */
export interface LimitGroup {
  contracts: Contract[];
  /** At the last day end. */
  openInterest: Quantity;
  market: Sides<Quantity>;
  brokers: Map<BrokerId, Sides<Quantity>>;
  clients: Map<ClientId, ClientsTotals>;
}

const noSides = (): Sides<Quantity> => ({ long: 0n, short: 0n });

export const hasLimits = ({ terms, measures }: Product): boolean =>
  terms.limits !== undefined || measures.limits !== undefined;

/** O6: a put counts on the other side, so long calls add up with short puts. */
export function countedSide({ listing }: Contract, direction: Direction): Direction {
  if (listing.right !== 'put') return direction;
  return direction === 'long' ? 'short' : 'long';
}

/** R3: the position on one side, if every open order of that side filled, and `more` contracts besides. */
export function worstPosition({ position, buys, sells }: Holding, direction: Direction, more = 0n): Quantity {
  return positive(more + (direction === 'long' ? position + (buys?.open ?? 0n) : (sells?.open ?? 0n) - position));
}

/** A client's totals, or the part of them that is at one broker (H7). */
export function totalsOfClient(group: LimitGroup, id: ClientId, onlyAt?: BrokerId): Sides<Quantity> | undefined {
  const client = group.clients.get(id);
  if (!client || onlyAt === undefined) return client;
  if (onlyAt !== client.broker) return client.others?.get(onlyAt);
  const own = { long: client.long, short: client.short };
  for (const { long, short } of client.others?.values() ?? []) add(own, -long, -short);
  return own;
}

function add(sides: Sides<Quantity>, long: Quantity, short: Quantity): void {
  if (long !== 0n) sides.long += long;
  if (short !== 0n) sides.short += short;
}

function addAtBroker(group: LimitGroup, broker: BrokerId, id: ClientId, long: Quantity, short: Quantity): void {
  add(ensure(group.brokers, broker, noSides), long, short);
  const client = ensure(group.clients, id, () => ({ long: 0n, short: 0n, broker, others: undefined }));
  add(client, long, short);
  if (broker !== client.broker)
    add(ensure((client.others ??= new Map<BrokerId, Sides<Quantity>>()), broker, noSides), long, short);
  if (client.long === 0n && client.short === 0n) group.clients.delete(id);
}

/** Brings the totals up to date with a holding. */
export function recount({ limitGroups }: MarginState, holding: Holding): void {
  const { contract, account } = holding;
  const group = limitGroups.get(contract);
  if (!group) return;
  const counted = (holding.counted ??= noSides());
  const long = worstPosition(holding, countedSide(contract, 'long')) - counted.long;
  const short = worstPosition(holding, countedSide(contract, 'short')) - counted.short;
  if (long === 0n && short === 0n) return;
  add(counted, long, short);
  add(group.market, long, short);
  addAtBroker(group, account.broker.id, account.client, long, short);
}

/** Takes an account's worst positions out of its broker's totals, and adds them to those of the broker that it moves to (F4). */
export function moveInGroups({ limitGroups }: MarginState, { broker, client, holdings }: Account, to: BrokerId): void {
  for (const { contract, counted } of holdings.values()) {
    const group = limitGroups.get(contract);
    if (!group || !counted) continue;
    addAtBroker(group, broker.id, client, -counted.long, -counted.short);
    addAtBroker(group, to, client, counted.long, counted.short);
  }
}

export const inOneSeries = (a: Contract, b: Contract): boolean =>
  isOption(a) && a.product === b.product && a.lastDay === b.lastDay;

function seriesGroup({ limitGroups }: MarginState, option: Contract): LimitGroup | undefined {
  for (const [other, group] of limitGroups) if (inOneSeries(option, other)) return group;
  return undefined;
}

export function joinGroup(state: MarginState, contract: Contract): void {
  const group: LimitGroup = (isOption(contract) ? seriesGroup(state, contract) : undefined) ?? {
    contracts: [],
    openInterest: 0n,
    market: noSides(),
    brokers: new Map<BrokerId, Sides<Quantity>>(),
    clients: new Map<ClientId, ClientsTotals>(),
  };
  group.contracts.push(contract);
  group.openInterest += contract.openInterest;
  state.limitGroups.set(contract, group);
}

/** Counts a product afresh: when it gains or loses its limits, or when its series change. */
export function regroup(state: MarginState, product: Product): void {
  const contracts = liveInProduct(state.reference, product);
  for (const contract of contracts) state.limitGroups.delete(contract);
  if (hasLimits(product)) for (const contract of contracts) joinGroup(state, contract);
  for (const { holdings } of state.accounts.values()) {
    for (const holding of holdings.values()) {
      if (holding.contract.product !== product) continue;
      holding.counted = undefined;
      recount(state, holding);
    }
  }
}

/** The products whose series of options have merged or parted, because a last day has moved (G3). */
export function productsWithMovedSeries({ limitGroups }: MarginState): Set<Product> {
  const moved = new Set<Product>();
  const series = new Map<string, LimitGroup>();
  for (const [contract, group] of limitGroups) {
    if (!isOption(contract)) continue;
    const merged = ensure(series, `${contract.lastDay} ${contract.product.id}`, () => group) !== group;
    if (merged || group.contracts[0]?.lastDay !== contract.lastDay) moved.add(contract.product);
  }
  return moved;
}

/** Drops expired contracts, and takes each group's open interest for the next day's limits. */
export function closeGroupsDay({ limitGroups }: MarginState): void {
  for (const contract of limitGroups.keys()) if (contract.expired) limitGroups.delete(contract);
  for (const group of new Set(limitGroups.values())) {
    group.openInterest = sumOf(group.contracts, ({ openInterest }) => openInterest);
  }
}
