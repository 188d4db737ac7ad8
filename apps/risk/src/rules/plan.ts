import type { StressQuestion } from '@payapay/api';
import { type AssetId, compareIds } from '@payapay/kernel';
import { type Contract, isOption } from '@payapay/reference';
import { BadQuery } from '@payapay/runtime';
import { finder } from './ids/finder';
import type { RiskState } from './state';
import { byDate, type History } from './stress/historical';
import { scenarioOf } from './stress/scenario';
import type { StressPlan } from './stress/stress';

/** The runs of some futures, the nearest maturity first. Each contract has its own, so no move spans a change of month. */
function futuresHistory({ margin, futureRuns }: RiskState, counts: (contract: Contract) => boolean): History {
  return [...margin.reference.contracts.values()]
    .filter(counts)
    .sort((a, b) => compareIds(a.lastDay, b.lastDay))
    .flatMap(({ symbol }) => futureRuns.get(symbol) ?? []);
}

/** The past prices that the operator gave for an asset; else its recorded prices; else its futures' settlement prices. */
export function historyOf(state: RiskState, asset: AssetId): History {
  const past = state.pastPrices.get(asset);
  if (past) return [byDate(Array.from(past, ([date, price]) => ({ date, price })))];
  const recorded = state.assetRuns.get(asset) ?? [];
  const hasMoves = recorded.some((run) => run.length > state.horizon);
  return hasMoves ? recorded : futuresHistory(state, ({ product }) => product.terms.asset === asset);
}

/** Every asset that a product is on, or that has a price. */
const assetsOf = ({ margin: { reference } }: RiskState): Set<AssetId> =>
  new Set([...[...reference.products.values()].map(({ terms }) => terms.asset), ...reference.assetPrices.keys()]);

/** The scenarios that the market keeps, and every asset's history. */
export const keptPlan = (state: RiskState): StressPlan => ({
  scenarios: Array.from(state.scenarios.values(), scenarioOf),
  histories: new Map([...assetsOf(state)].map((asset) => [asset, historyOf(state, asset)])),
  horizon: state.horizon,
  buffer: state.buffer,
});

/** A history that would not be run, being too short or given twice, is refused: it would pass for no risk. */
function givenHistories(
  histories: StressQuestion['histories'],
  assetOf: (asset: AssetId) => AssetId,
  horizon: number,
): Map<AssetId, History> {
  const given = new Map<AssetId, History>();
  for (const { asset, prices } of histories ?? []) {
    if (given.has(assetOf(asset))) throw new BadQuery('histories', `${asset} is given two histories`);
    if (prices.length <= horizon) {
      const why = `The history of ${asset} is too short: a move needs ${horizon + 1} rows, and it has ${prices.length}`;
      throw new BadQuery('histories', why);
    }
    given.set(assetOf(asset), [byDate(prices)]);
  }
  return given;
}

/** Scenarios or histories that come with a question are run in place of all that the market keeps. */
export function planFor(state: RiskState, question: StressQuestion): StressPlan {
  const { scenarios, histories, horizon = state.horizon, buffer = state.buffer } = question;
  if (!scenarios && !histories) return { ...keptPlan(state), horizon, buffer };

  const { reference, kinds } = state.margin;
  const assetOf = finder([...assetsOf(state), ...[...kinds.values()].flatMap(({ asset }) => asset ?? [])], 'asset');
  const futures = [...reference.contracts.values()].filter((contract) => !isOption(contract));
  const futureOf = finder(
    futures.map(({ symbol }) => symbol),
    'future',
  );
  const respelled = scenarios?.map(({ name, moves }) => ({
    name,
    moves: moves.map(({ asset, symbol, ...move }) => ({
      ...move,
      asset: asset && assetOf(asset),
      symbol: symbol && futureOf(symbol),
    })),
  }));
  return {
    scenarios: respelled?.map(scenarioOf) ?? [],
    histories: givenHistories(histories, assetOf, horizon),
    horizon,
    buffer,
  };
}
