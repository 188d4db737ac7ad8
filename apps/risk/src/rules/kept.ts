import type { NamedScenario } from '@payapay/api';
import { type AssetId, ensure, type JalaliDate, type Price, type Rate } from '@payapay/kernel';
import type { Folds } from '@payapay/messages';

/** What the operator keeps in the market for its stress tests. */
export interface KeptState {
  scenarios: Map<string, NamedScenario>;
  pastPrices: Map<AssetId, Map<JalaliDate, Price>>;
  horizon: number;
  buffer: Rate;
}

export const DEFAULT_HORIZON = 2;

export const emptyKept = (): KeptState => ({
  scenarios: new Map(),
  pastPrices: new Map(),
  horizon: DEFAULT_HORIZON,
  buffer: '0.1',
});

export const keptFolds: Folds<KeptState> = {
  StressMoveSet({ scenarios }, { type, scenario: name, ...move }) {
    const others = scenarios
      .get(name)
      ?.moves.filter(({ asset, symbol }) => asset !== move.asset || symbol !== move.symbol);
    scenarios.set(name, { name, moves: [...(others ?? []), move] });
  },
  StressScenarioRemoved: ({ scenarios }, { scenario }) => scenarios.delete(scenario),
  PastPriceRecorded: ({ pastPrices }, { asset, date, price }) =>
    ensure(pastPrices, asset, () => new Map<JalaliDate, Price>()).set(date, price),
  PriceHistoryRemoved: ({ pastPrices }, { asset }) => pastPrices.delete(asset),
  StressConfigured(state, { horizon = state.horizon, buffer = state.buffer }) {
    Object.assign(state, { horizon, buffer });
  },
};
