import { foldId, type KeyName } from '@payapay/kernel';
import type { Event, Folds } from '@payapay/messages';
import { spelling } from './directory';
import type { GatewayState } from './state';

/** It names the key's broker, so that margin need look only among that broker's orders. */
export function tripOf({ keys, directory }: GatewayState, name: KeyName): Event<'SwitchTripped'> {
  const broker = keys.get(foldId(name))?.broker;
  return { type: 'SwitchTripped', name, broker: broker && (spelling(directory.brokers, broker) ?? broker) };
}

export const switchFolds: Folds<GatewayState> = {
  SwitchSet({ switches }, { name, seconds }, now) {
    switches.settings += 1;
    if (seconds > 0) switches.armed.set(name, { seconds, armedAt: now });
    else switches.armed.delete(name);
  },
  SwitchTripped: ({ switches }, { name }) => switches.armed.delete(name),
};
