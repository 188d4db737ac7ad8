import { nextDayEnd } from '@payapay/reference';
import type { Host, Service } from '@payapay/runtime';
import type { UsedNames } from '../rules/order-names';
import type { GatewayState } from '../rules/state';
import { Heartbeats } from './heartbeats';
import { Rounds } from './rounds';

/** No step looks up a name. */
const NO_NAMES: UsedNames = {
  order: () => undefined,
  reference: () => undefined,
  venueTrade: () => undefined,
  assetReference: () => false,
};

/** Runs the timetable through the next day end, with no command between. For a copy of a market, with every service. */
export function runToDayEnd(host: Host, gateway: Service<GatewayState>): void {
  const { reference, timetable } = gateway.state;
  const time = timetable.ending ? host.head.at : nextDayEnd(reference, host.head.at);
  if (time === undefined) return;
  const rounds = new Rounds(host, gateway, NO_NAMES, new Heartbeats(gateway));
  while (host.quiet && rounds.runNextStep(time));
  host.throwIfFailed();
}
