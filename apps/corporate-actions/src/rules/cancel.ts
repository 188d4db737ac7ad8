import { type Decision, type Event, refused } from '@payapay/messages';
import type { State } from './state';

/** C: an action can be withdrawn until it is applied. */
export function cancel({ pending }: State, command: Event<'CancelCorporateAction'>): Decision {
  const { asset, exDate } = command;
  const named = [...pending]
    .filter(
      ([action, terms]) => terms.asset === asset && terms.exDate === exDate && action === (command.action ?? action),
    )
    .map(([action]) => action);
  const [action, another] = named;
  if (action === undefined) {
    return [refused('notAllowed', 'C', `No such action on ${asset} with the ex-date ${exDate} waits to be applied`)];
  }
  if (another !== undefined) {
    return [
      refused('notAllowed', 'C', `${asset} has several actions with that ex-date: name one of ${named.join(', ')}`),
    ];
  }
  return [{ type: 'ActionCancelled', action, asset, exDate }];
}
