// What the risk service takes from margin, so that its figures come from the engine's own code. All of it is pure.
export { marginRules } from './rules';
export { countOf } from './rules/collateral/cover';
export { bracketFigure, DEFAULT_LAG_DAYS, valueMargin } from './rules/figures/per-contract';
export { survivorsOf } from './rules/fund/contributions';
export { lossShares, payersOf } from './rules/fund/waterfall';
export { limitOf } from './rules/orders/limits';
export { countedSide } from './rules/positions/limit-groups';
export { gainToday } from './rules/requirement/funds';
export { gainAt } from './rules/requirement/holding-valuation';
export type { MarginState } from './rules/state';
export { type Account, type Broker, brokerOf, brokersById } from './rules/state/accounts';
export { figuresOf, lastTradePrice } from './rules/state/figures';
