import type { Decision, Event, Folds } from '@payapay/messages';
import type { MarginState } from '../state';
import { brokerOf } from '../state/accounts';

/** The terms that the command leaves out keep their value (S1). */
export function configureGuarantee({ guarantee }: MarginState, command: Event<'ConfigureGuarantee'>): Decision {
  return [
    {
      type: 'GuaranteeConfigured',
      minimum: command.minimum ?? guarantee.minimum,
      share: command.share ?? guarantee.share,
      cashShare: command.cashShare ?? guarantee.cashShare,
      deadline: command.deadline ?? guarantee.deadline,
      assessments: command.assessments ?? guarantee.assessments,
    },
  ];
}

export const termFolds: Folds<MarginState> = {
  GuaranteeConfigured(state, { type, ...terms }) {
    state.guarded = true;
    state.guarantee = terms;
  },
  CollateralDemanded: (state, { broker, amount }) => (brokerOf(state, broker).demanded = amount),
};
