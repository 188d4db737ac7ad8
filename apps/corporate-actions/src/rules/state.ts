import type { ActionTerms, Folds } from '@payapay/messages';
import { emptyReference, type Reference } from '@payapay/reference';

export interface CorporateActionsState {
  reference: Reference;
  /** How many actions have been announced. */
  announced: number;
  /** Those not yet applied, by number. */
  pending: Map<number, ActionTerms>;
}

export const initialState = (): CorporateActionsState => ({
  reference: emptyReference(),
  announced: 0,
  pending: new Map(),
});

export const actionFolds: Folds<CorporateActionsState> = {
  ActionAnnounced(state, event) {
    state.announced = event.action;
    state.pending.set(event.action, event);
  },
  ActionCancelled: ({ pending }, { action }) => pending.delete(action),
  ActionApplied: ({ pending }, { action }) => pending.delete(action),
};
