import { foldId } from '@payapay/kernel';
import {
  type Command,
  type DeclaredText,
  type Event,
  type Folds,
  gatewayTexts,
  MOST_SCENARIOS,
  refused,
} from '@payapay/messages';
import { contractOf, isOption } from '@payapay/reference';
import type { GatewayState } from './state';

const notAllowed = (why: DeclaredText): Event[] => [refused('notAllowed', 'X1', why)];

/** The gateway only checks what the operator keeps for the stress tests (X1). The risk service runs it. */
export const stressDecisions = {
  SetStressMove({ stress, reference }: GatewayState, command: Command<'SetStressMove'>): Event[] {
    const { asset, symbol, priceMove, volatilityMove } = command;
    if (symbol !== undefined && isOption(contractOf(reference, symbol))) {
      return notAllowed(gatewayTexts.optionHasNoMove({ symbol }));
    }
    const kept = stress.scenarios.get(foldId(command.scenario));
    if (kept === undefined && stress.scenarios.size >= MOST_SCENARIOS) {
      return notAllowed(gatewayTexts.tooManyScenarios({ most: MOST_SCENARIOS }));
    }
    return [{ type: 'StressMoveSet', scenario: kept ?? command.scenario, asset, symbol, priceMove, volatilityMove }];
  },

  RemoveStressScenario({ stress }: GatewayState, command: Command<'RemoveStressScenario'>): Event[] {
    const scenario = stress.scenarios.get(foldId(command.scenario));
    if (scenario === undefined) return notAllowed(gatewayTexts.noSuchScenario({ scenario: command.scenario }));
    return [{ type: 'StressScenarioRemoved', scenario }];
  },

  RecordPastPrice: ({ reference }: GatewayState, { asset, date, price }: Command<'RecordPastPrice'>): Event[] =>
    date > reference.today
      ? notAllowed(gatewayTexts.pastPriceAhead({ date }))
      : [{ type: 'PastPriceRecorded', asset, date, price }],

  RemovePriceHistory: ({ stress }: GatewayState, { asset }: Command<'RemovePriceHistory'>): Event[] =>
    stress.histories.has(asset)
      ? [{ type: 'PriceHistoryRemoved', asset }]
      : notAllowed(gatewayTexts.noPastPrices({ asset })),

  ConfigureStress: (_: GatewayState, { horizon, buffer }: Command<'ConfigureStress'>): Event[] => [
    { type: 'StressConfigured', horizon, buffer },
  ],
};

export const stressFolds: Folds<GatewayState> = {
  StressMoveSet: ({ stress }, { scenario }) => stress.scenarios.set(foldId(scenario), scenario),
  StressScenarioRemoved: ({ stress }, { scenario }) => stress.scenarios.delete(foldId(scenario)),
  PastPriceRecorded: ({ stress }, { asset }) => stress.histories.add(asset),
  PriceHistoryRemoved: ({ stress }, { asset }) => stress.histories.delete(asset),
};
