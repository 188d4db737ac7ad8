export { MarginModule } from './margin.module';
export { marginRules } from './rules';
export type { MarginState } from './rules/state';

// The engine's own figures, for whoever works out what it would ask of an account.
export { addOnOf } from './rules/accounts/add-on';
export type { Account, Broker } from './rules/state/accounts';
export { type Figures, figuresOf, lastTradePrice } from './rules/state/figures';
export { initialMargin, settledMargin } from './rules/figures/per-contract';
export type { Holding, Sides } from './rules/state/positions';
export { type Appraisal, appraise } from './rules/requirement/holding-valuation';
export { exposureOf, usableFunds, usableFundsAt } from './rules/requirement/funds';
export { type Levels, levelsOf, requirementOf, statusOf } from './rules/requirement/requirement';
export { summaryOf } from './rules/views';
