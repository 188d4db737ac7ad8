import { decideBy, evolveBy } from '@payapay/messages';
import { referenceFolds } from '@payapay/reference';
import type { Rules } from '@payapay/runtime';
import { announce } from './announce';
import { applyAction } from './apply';
import { cancel } from './cancel';
import { actionFolds, initialState, type State } from './state';

export const corporateActionsRules: Rules<State> = {
  name: 'corporate-actions',
  version: 1,
  initial: initialState,
  evolve: evolveBy<State>(referenceFolds, actionFolds),
  decide: decideBy<State, 'corporate-actions'>({
    AnnounceCorporateAction: announce,
    CancelCorporateAction: cancel,
    ApplyAction: applyAction,
  }),
};
