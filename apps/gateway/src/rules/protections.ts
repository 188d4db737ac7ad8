import { type Command, type Event, type Protection, PROTECTION_NAMES, type Protections } from '@payapay/messages';
import type { GatewayState } from './state';

/** Sets the protections that a command names, and keeps the others as they are. */
export function configureProtections({ reference }: GatewayState, command: Protections): Event[] {
  const switches = PROTECTION_NAMES.map((name) => [name, command[name] ?? reference.protections[name]] as const);
  return [{ type: 'ProtectionsConfigured', ...Object.fromEntries(switches.filter(([, on]) => on !== undefined)) }];
}

/** The protections that nobody has ever turned on or off. */
export const unsetProtections = ({ reference }: GatewayState): Protection[] =>
  PROTECTION_NAMES.filter((name) => reference.protections[name] === undefined);

/** Such a command waits for a second key even while four eyes are off (H). */
export const turnsProtectionOff = (command: Command): boolean =>
  command.type === 'ConfigureProtections' && PROTECTION_NAMES.some((name) => command[name] === false);
