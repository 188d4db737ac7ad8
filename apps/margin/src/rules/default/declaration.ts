import { type Decision, type Event, type Folds, marginTexts, refused } from '@payapay/messages';
import { stillOwed } from '../fund/recoveries';
import { revokeAtBroker } from '../orders/mass-cancels';
import type { MarginState } from '../state';
import { brokerOf } from '../state/accounts';

/** A broker's accounts lose their own orders, and can then only close. Calls, forced closing and deliveries go on (F3). */
export function* declareDefault(state: MarginState, command: Event<'DeclareDefault'>): Decision {
  const broker = brokerOf(state, command.broker);
  if (broker.default) {
    yield refused('duplicate', 'F3', marginTexts.alreadyInDefault({ broker: broker.id }));
    return;
  }
  yield { type: 'DefaultDeclared', broker: broker.id };
  yield* revokeAtBroker(broker, 'brokerDefaulted');
}

/** Ends a suspension and a default together, and neither until the default is closed and its loss repaid (F3). */
export function reinstateBroker(state: MarginState, { broker }: Event<'ReinstateBroker'>): Decision {
  const { suspended, default: declared } = brokerOf(state, broker);
  if (declared?.open) return [refused('notAllowed', 'F3', marginTexts.defaultStillOpen({ broker }))];
  const owed = declared ? stillOwed(declared) : 0n;
  if (owed > 0n) return [refused('notAllowed', 'F3', marginTexts.lossNotRepaid({ broker, owed }))];
  return suspended || declared ? [{ type: 'BrokerReinstated', broker }] : [];
}

export const declarationFolds: Folds<MarginState> = {
  DefaultDeclared(state, event) {
    const broker = brokerOf(state, event.broker);
    const owed = { capital: new Map(), fund: new Map(), assessment: new Map(), exchange: new Map() };
    broker.default = { open: true, owed };
    broker.due = 0n;
  },
  BrokerReinstated: (state, { broker }) => (brokerOf(state, broker).default = undefined),
};
