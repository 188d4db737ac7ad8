// The suites themselves need Jest, so a spec imports them by name: `@payapay/testing/contracts/bus.contract`.
export * from './entries';
export * from './scratch';
