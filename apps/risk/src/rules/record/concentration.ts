import type { ConcentrationAnswer, ContractConcentration, HolderShare, LargestShares } from '@payapay/api';
import {
  type Account,
  type Broker,
  countedSide,
  figuresOf,
  limitOf,
  type MarginState,
} from '@payapay/apps/margin/figures';
import {
  abs,
  addTo,
  type BrokerId,
  type ClientId,
  compareIds,
  ensure,
  foldId,
  type JalaliDate,
  positive,
  type Quantity,
  type Rials,
  sortedById,
  sumOf,
} from '@payapay/kernel';
import type { Direction, LimitHolder } from '@payapay/messages';
import type { Contract } from '@payapay/reference';
import { shareOf } from './period';

export type Concentration = Pick<ConcentrationAnswer, 'contracts' | 'margin' | 'fund'>;

const LARGEST_SHOWN = 10;

/** Contracts by holder, on each side. A holder's long in one account does not offset its short in another (R3). */
type Held<Id> = Record<Direction, Map<Id, Quantity>>;
type Holders = { clients: Held<ClientId>; brokers: Held<BrokerId> };

const noHolders = (): Holders => ({
  clients: { long: new Map(), short: new Map() },
  brokers: { long: new Map(), short: new Map() },
});

function holdersByContract(accounts: Iterable<Account>): Map<Contract, Holders> {
  const byContract = new Map<Contract, Holders>();
  for (const { client, broker, holdings } of accounts) {
    for (const { contract, position } of holdings.values()) {
      if (position === 0n) continue;
      const { clients, brokers } = ensure(byContract, contract, noHolders);
      const side = position > 0n ? 'long' : 'short';
      addTo(clients[side], client, abs(position));
      addTo(brokers[side], broker.id, abs(position));
    }
  }
  return byContract;
}

function concentrationIn(
  state: MarginState,
  contract: Contract,
  byContract: Map<Contract, Holders>,
): ContractConcentration {
  const openInterest = figuresOf(state, contract.symbol).held / 2n;
  const limited = state.limitGroups.get(contract)?.contracts ?? [];

  function largest<Id extends string>(
    heldIn: (holders: Holders) => Held<Id>,
    kindOf: (id: Id) => LimitHolder,
  ): [Id, HolderShare][] {
    const heldOf = (one: Contract, side: Direction): Map<Id, Quantity> =>
      heldIn(byContract.get(one) ?? noHolders())[side];
    return (['long', 'short'] as const)
      .flatMap((side) => Array.from(heldOf(contract, side), ([id, contracts]) => ({ id, side, contracts })))
      .sort((a, b) => Number(b.contracts - a.contracts) || compareIds(a.id, b.id))
      .slice(0, LARGEST_SHOWN)
      .map(({ id, side, contracts }) => {
        const limit = limitOf(state, contract, kindOf(id));
        // An option's limit is on its series, where long calls add up with short puts (O6).
        const counted = sumOf(
          limited,
          (other) => heldOf(other, countedSide(other, countedSide(contract, side))).get(id) ?? 0n,
        );
        const ofLimit = limit === undefined ? undefined : shareOf(counted, limit);
        return [id, { side, contracts, ofOpenInterest: shareOf(contracts, openInterest), limit, ofLimit }];
      });
  }

  const clients = largest(
    ({ clients }) => clients,
    (client) => state.clients.get(client) ?? 'natural',
  );
  const brokers = largest(
    ({ brokers }) => brokers,
    () => 'broker',
  );
  return {
    symbol: contract.symbol,
    date: state.reference.today,
    openInterest,
    clients: clients.map(([client, share]) => ({ client, ...share })),
    brokers: brokers.map(([broker, share]) => ({ broker, ...share })),
  };
}

function largestShares(
  date: JalaliDate,
  brokers: readonly Broker[],
  amountOf: (broker: Broker) => Rials,
): LargestShares {
  const amounts = brokers.map(amountOf).sort((a, b) => Number(b - a));
  const top = (count: number): Rials => sumOf(amounts.slice(0, count), (amount) => amount);
  const total = top(amounts.length);
  return { date, total, five: shareOf(top(5), total), ten: shareOf(top(10), total) };
}

/** Who holds the most of each contract, of the margin and of the fund (X5). A broker sees only what is held with it. */
export function concentration(state: MarginState, only?: BrokerId): Concentration {
  const shown = [...state.brokers.values()].filter(({ id }) => foldId(id) === foldId(only ?? id));
  const byContract = holdersByContract(shown.flatMap(({ accounts }) => [...accounts]));
  const contracts = sortedById(byContract.keys(), ({ symbol }) => symbol).map((contract) =>
    concentrationIn(state, contract, byContract),
  );
  if (only !== undefined) return { contracts };
  const date = state.reference.today;
  return {
    contracts,
    margin: largestShares(date, shown, ({ requirements }) => requirements),
    fund: largestShares(date, shown, ({ contribution }) => positive(contribution)),
  };
}

/** Over a period, each part is as it stood when it was most concentrated; of equal days, the later. */
export function moreConcentrated(earlier: Concentration, later: Concentration): Concentration {
  const higher = <Part>(a: Part | undefined, b: Part, measure: (part: Part) => number): Part =>
    a !== undefined && measure(a) > measure(b) ? a : b;
  const contracts = new Map(earlier.contracts.map((contract) => [contract.symbol, contract]));
  for (const contract of later.contracts) {
    contracts.set(
      contract.symbol,
      higher(contracts.get(contract.symbol), contract, ({ clients }) => clients[0]?.ofOpenInterest ?? 0),
    );
  }
  return {
    contracts: sortedById(contracts.values(), ({ symbol }) => symbol),
    margin: higher(earlier.margin, later.margin, (shares) => shares?.five ?? 0),
    fund: higher(earlier.fund, later.fund, (shares) => shares?.five ?? 0),
  };
}
