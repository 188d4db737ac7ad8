export { MarginModule } from './margin.module';
export { marginRules } from './rules';
export type { MarginState } from './rules/state';

// For a recount of an account's exposure that is independent of the running sums.
export { addOnOf } from './rules/accounts/add-on';
export { initialMargin, settledMargin } from './rules/figures/per-contract';
export { valuationAtMost, valuationOf } from './rules/requirement/valuation';
export { totalsOfClient } from './rules/positions/limit-groups';
