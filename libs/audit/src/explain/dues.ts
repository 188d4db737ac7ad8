import { known } from '@payapay/kernel';
import type { Event, Folds } from '@payapay/messages';
import { ruleOf } from './articles';
import { type Brokers, recordOf } from './brokers';
import { given, type Node, ONE, recorded, together } from './nodes';
import { proRata } from './pro-rata';

/** Dues go by the requirements of the last day end, or equally if these are all 0 (F2). */
function weightsOf(state: Brokers, { broker, weight }: Event<'DueSet'>, weights: bigint): [Node, Node] {
  if (weights === 0n) {
    return [ONE, given('due.brokers', [...state.brokers.values()].filter(({ inDefault }) => !inDefault).length)];
  }
  const { date } = recordOf(state, broker).judged ?? {};
  const more = date === undefined ? undefined : ({ figure: 'collateralRequired', broker, date } as const);
  return [given('due.weight', weight, { more }), given('due.weights', weights)];
}

function setDue(state: Brokers, event: Event<'DueSet'>): void {
  const { event: sized, source } = known(state.sizing, 'the size of the fund');
  const fund = given('due.fund', sized.amount, { source });
  const share = together('due.share', proRata(event.due, fund, ...weightsOf(state, event, sized.weights)));
  const parts = sized.minimum === undefined ? [share] : [share, given('due.minimum', sized.minimum, { source })];
  const details = { source: state.source, rule: ruleOf('F2') };
  recordOf(state, event.broker).due = recorded(
    'due.set',
    event.due,
    parts.length > 1 ? 'larger' : 'sum',
    parts,
    details,
  );
}

export const dueFolds: Folds<Brokers> = {
  FundSized: (state, event) => (state.sizing = { event, source: state.source }),
  DueSet: setDue,
  DefaultDeclared(state, { broker }) {
    recordOf(state, broker).due = given('due.inDefault', 0, { source: state.source, rule: ruleOf('F2') });
  },
};
