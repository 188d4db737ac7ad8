import type { Folds } from '@payapay/messages';
import type { GatewayState } from './state';

export const guardFolds: Folds<GatewayState> = {
  GuaranteeConfigured: (state) => (state.guarded = true),
};
