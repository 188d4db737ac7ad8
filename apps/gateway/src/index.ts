export * from './sequencer/sequencer';
export { runToDayEnd } from './sequencer/rehearsal';
export type { Verdict } from './sequencer/rounds';
export * from './sequencer/submission';
export * from './gateway.module';
export { gatewayRules } from './rules';
export { accountSeenBy, spelling } from './rules/directory';
export { callerOf, keysOf } from './rules/keys';
export type { GatewayState, Key } from './rules/state';
