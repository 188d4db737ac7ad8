import type { Moment } from '@payapay/kernel';
import { type Decision, type Event, refused } from '@payapay/messages';
import type { MarginState } from '../state';
import type { Account } from './model';

type Decide<Request> = (state: MarginState, request: Request, now: Moment) => Decision;

/** Decides a command with the account that it names. */
export const forAccount =
  <Request extends { account: string }>(
    decide: (state: MarginState, account: Account, request: Request, now: Moment) => Decision,
  ): Decide<Request> =>
  (state, request, now) => {
    const account = state.accounts.get(request.account);
    if (!account) return [refused('unknownAccount', 'G6', `There is no account ${request.account}`)];
    return decide(state, account, request, now);
  };

export const forBroker =
  <Request extends { broker: string }>(decide: Decide<Request>): Decide<Request> =>
  (state, request, now) =>
    state.brokers.has(request.broker)
      ? decide(state, request, now)
      : [refused('unknownBroker', 'G6', `There is no broker ${request.broker}`)];

export function registerBroker(state: MarginState, { broker, name }: Event<'RegisterBroker'>): Decision {
  if (state.brokers.has(broker)) return [refused('duplicate', 'G6', `The broker ${broker} is already registered`)];
  return [{ type: 'BrokerRegistered', broker, name }];
}

/** G6: a client has one kind, its first account's. */
export function openAccount(state: MarginState, command: Event<'OpenAccount'>): Decision {
  const { account, broker, client = account } = command;
  if (state.accounts.has(account)) return [refused('duplicate', 'G6', `The account id ${account} is taken`)];
  const kind = state.clients.get(client) ?? command.kind ?? 'natural';
  if (command.kind !== undefined && command.kind !== kind) {
    return [refused('notAllowed', 'G6', `A client has one kind, and that of ${client} is not ${command.kind}`)];
  }
  return [{ type: 'AccountOpened', account, broker, client, kind }];
}
