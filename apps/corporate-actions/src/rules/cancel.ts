import { corporateActionsTexts, type Decision, type Event, refused } from '@payapay/messages';
import type { CorporateActionsState } from './state';

/** C: an action can be withdrawn until it is applied. */
export function cancel({ pending }: CorporateActionsState, command: Event<'CancelCorporateAction'>): Decision {
  const { asset, exDate } = command;
  const named = [...pending]
    .filter(
      ([action, terms]) => terms.asset === asset && terms.exDate === exDate && action === (command.action ?? action),
    )
    .map(([action]) => action);
  const [action, another] = named;
  if (action === undefined) {
    return [refused('notAllowed', 'C', corporateActionsTexts.noSuchAction({ asset, date: exDate }))];
  }
  if (another !== undefined) {
    return [refused('notAllowed', 'C', corporateActionsTexts.severalActions({ asset, actions: named.join(', ') }))];
  }
  return [{ type: 'ActionCancelled', action, asset, exDate }];
}
