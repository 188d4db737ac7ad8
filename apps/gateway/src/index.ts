export * from './desk/desk';
export { runToDayEnd } from './desk/rehearsal';
export type { Verdict } from './desk/rounds';
export * from './desk/submission';
export * from './gateway.module';
export { gatewayRules } from './rules';
export { accountSeenBy, spelling } from './rules/directory';
export { callerOf, keysOf, type KeyView } from './rules/keys';
export type { GatewayState, Key } from './rules/state';
