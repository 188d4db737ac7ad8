import type { DailyStress } from '@payapay/api';
import { marginRules, type MarginState } from '@payapay/apps/margin/figures';
import { emptyKept, type KeptState } from './kept';
import { emptyOwnPrices, type OwnPricesState } from './own-prices';
import { type DaysState, emptyDays } from './record/days';

/** All that the risk service knows: a copy of margin's state, and what it keeps besides. */
export interface RiskState extends KeptState, OwnPricesState, DaysState {
  margin: MarginState;
  /** The result of each day end that has been stressed. */
  results: DailyStress[];
}

export const initialState = (): RiskState => ({
  margin: marginRules.initial(),
  ...emptyKept(),
  ...emptyOwnPrices(),
  ...emptyDays(),
  results: [],
});
