import type { ConcentrationAnswer, ContractConcentration, HolderShare, LargestShares } from '@payapay/api';
import type { Broker, MarginState } from '@payapay/apps/margin/figures';
import {
  type BrokerId,
  compareIds,
  foldId,
  type JalaliDate,
  positive,
  type Rials,
  sortedById,
  sumOf,
} from '@payapay/kernel';
import type { Contract } from '@payapay/reference';
import { brokersOf, clientsOf, type Holders, openInterestOf } from './holders';
import { shareOf } from './share';

export type Concentration = Pick<ConcentrationAnswer, 'contracts' | 'margin' | 'fund'>;

const LARGEST_SHOWN = 10;

const largestOf = <Id extends string>(holders: Holders<Id>, contract: Contract): [Id, HolderShare][] =>
  holders
    .stakesIn(contract)
    .sort((a, b) => Number(b.contracts - a.contracts) || compareIds(a.id, b.id))
    .slice(0, LARGEST_SHOWN)
    .map((stake) => [stake.id, holders.shareOf(contract, stake)]);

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
  const accounts = shown.flatMap((broker) => [...broker.accounts]);
  const [clients, brokers] = [clientsOf(state, accounts), brokersOf(state, accounts)];
  const date = state.reference.today;
  const contracts = sortedById(clients.contracts, ({ symbol }) => symbol).map((contract): ContractConcentration => ({
    symbol: contract.symbol,
    date,
    openInterest: openInterestOf(state, contract),
    clients: largestOf(clients, contract).map(([client, share]) => ({ client, ...share })),
    brokers: largestOf(brokers, contract).map(([broker, share]) => ({ broker, ...share })),
  }));
  if (only !== undefined) return { contracts };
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
