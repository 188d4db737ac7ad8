import { decideBy, evolveBy } from '@payapay/messages';
import { referenceFolds } from '@payapay/reference';
import type { Rules } from '@payapay/runtime';
import { announce } from './announce';
import { applyAction } from './apply';
import { cancel } from './cancel';
import { actionFolds, initialState, type CorporateActionsState } from './state';

export const corporateActionsRules: Rules<CorporateActionsState> = {
  name: 'corporate-actions',
  version: 2,
  initial: initialState,
  evolve: evolveBy<CorporateActionsState>(referenceFolds, actionFolds),
  decide: decideBy<CorporateActionsState, 'corporate-actions'>({
    AnnounceCorporateAction: announce,
    CancelCorporateAction: cancel,
    ApplyAction: applyAction,
  }),
};
