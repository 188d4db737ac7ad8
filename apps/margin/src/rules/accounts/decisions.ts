import type { AccountId, ClientId, Moment } from '@payapay/kernel';
import { type Decision, type Event, marginTexts, partsOf, refused } from '@payapay/messages';
import { isProtected, quotaRefusal } from '@payapay/reference';
import { alert } from '../collateral/alerts';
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

/** A late bust or a registered trade (E2) can leave a closed account with something to pay for. */
const needsMoney = ({ call, debt, balance, holdings }: Account): boolean =>
  call !== undefined || debt > 0n || balance < 0n || [...holdings.values()].some(({ position }) => position !== 0n);

/** A closed account takes a deposit only while it has a position, a call, a debt or a negative balance. */
export const forPayingAccount: typeof forAccount = (decide) =>
  forAccount((state, account, request, now) => {
    const refusal = closedRefusal(account);
    return refusal && !needsMoney(account) ? [refusal] : decide(state, account, request, now);
  });

/** A closed account takes in no units. Whatever lands in it can still be closed and withdrawn. */
export const forOpenAccount: typeof forAccount = (decide) =>
  forAccount((state, account, request, now) => {
    const refusal = closedRefusal(account);
    return refusal ? [refusal] : decide(state, account, request, now);
  });

/** G6: a client has one kind, its first account's. */
export function openAccount(state: MarginState, command: Event<'OpenAccount'>): Decision {
  const { account, broker } = command;
  const client: ClientId = command.client ?? String(account);
  const opener = brokerOf(state, broker);
  const use = { broker, by: command.by, quota: 'mostAccounts', used: opener.accounts.size } as const;
  const refusal = brokerRefusal(opener) ?? quotaRefusal(state.reference, use);
  if (refusal) return [refusal];
  const isSeen = state.onlyBroker === undefined || opener.clients.has(client);
  const kind = (isSeen ? state.clients.get(client) : undefined) ?? command.kind ?? 'natural';
  if (command.kind !== undefined && command.kind !== kind) {
    return [refused('notAllowed', 'G6', marginTexts.clientOfOtherKind({ client, kind: command.kind }))];
  }
  return [{ type: 'AccountOpened', account, broker, client, kind }, ...sharedIdAlerts(state, command)];
}

/** The operator, who books deposits, must know when an account's id alone no longer tells which is meant (H8). */
function sharedIdAlerts({ reference }: MarginState, { account, broker }: Event<'OpenAccount'>): Event[] {
  const parts = partsOf(account);
  if (parts.broker === undefined || !isProtected(reference, 'brokersOwnIds')) return [];
  return [alert('sharedAccountId', marginTexts.sharedAccountId({ id: parts.id, account }), broker)];
}
