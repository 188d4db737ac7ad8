import type { AccountId, ClientId, Moment } from '@payapay/kernel';
import { type Decision, type Event, marginTexts, refused } from '@payapay/messages';
import type { MarginState } from '../state';
import { type Account, accountOf, brokerOf } from '../state/accounts';
import { brokerRefusal, closedRefusal } from './bars';

type Decide<Request> = (state: MarginState, request: Request, now: Moment) => Decision;

/** Decides a command with the account that it names. The gateway has refused any that names none. */
export const forAccount =
  <Request extends { account: AccountId }>(
    decide: (state: MarginState, account: Account, request: Request, now: Moment) => Decision,
  ): Decide<Request> =>
  (state, request, now) =>
    decide(state, accountOf(state, request.account), request, now);

/** A closed account takes nothing in. What a late bust leaves in it can still be closed and withdrawn. */
export const forOpenAccount: typeof forAccount = (decide) =>
  forAccount((state, account, request, now) => {
    const refusal = closedRefusal(account);
    return refusal ? [refusal] : decide(state, account, request, now);
  });

/** G6: a client has one kind, its first account's. */
export function openAccount(state: MarginState, command: Event<'OpenAccount'>): Decision {
  const { account, broker } = command;
  const client: ClientId = command.client ?? String(account);
  const refusal = brokerRefusal(brokerOf(state, broker));
  if (refusal) return [refusal];
  const kind = state.clients.get(client) ?? command.kind ?? 'natural';
  if (command.kind !== undefined && command.kind !== kind) {
    return [refused('notAllowed', 'G6', marginTexts.clientOfOtherKind({ client, kind: command.kind }))];
  }
  return [{ type: 'AccountOpened', account, broker, client, kind }];
}
