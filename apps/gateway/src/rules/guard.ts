import type { Folds } from '@payapay/messages';
import type { GatewayState } from './state';

export const guardFolds: Folds<GatewayState> = {
  GuaranteeConfigured: (state, { type, ...terms }) => (state.guarantee = terms),
};
