export { type AnswerOf, ANSWERS, type Inquiry, type OnProgress, type QuestionOf } from './answers';
export { RiskModule } from './risk.module';
export { backtest } from './rules/backtest/backtest';
export { KUPIEC_AT_95, TOLERATED_SHARE } from './rules/backtest/kupiec';
export { DEFAULT_HORIZON } from './rules/kept';
