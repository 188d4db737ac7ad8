import { marginTexts, refused, type Refused } from '@payapay/messages';
import type { MarginState } from '../state';
import type { Account, Broker } from '../state/accounts';

type Check = Refused | undefined;

export const closedRefusal = ({ id, closed }: Account): Check =>
  closed ? refused('notAllowed', 'G6', marginTexts.accountClosed({ account: id })) : undefined;

export const defaultRefusal = (broker: Broker): Check =>
  broker.default && refused('notAllowed', 'F3', marginTexts.brokerInDefault({ broker: broker.id }));

/** A broker that is suspended (G6) or in default (F3) takes on nothing new, and its accounts withdraw nothing. */
export const brokerRefusal = (broker: Broker): Check =>
  broker.suspended
    ? refused('notAllowed', 'G6', marginTexts.brokerSuspended({ broker: broker.id }))
    : defaultRefusal(broker);

/** In a guarded market, a debt in one account bars the client's others (S5). The refusal names neither it nor its broker. */
export function clientDebtRefusal({ guarded, debtors, onlyBroker }: MarginState, { id, client }: Account): Check {
  const owing = guarded && debtors.size > 0 ? debtors.get(client) : undefined;
  if (!owing) return undefined;
  const isBarred = [...owing].some(([other, broker]) => other !== id && broker === (onlyBroker ?? broker));
  if (!isBarred) return undefined;
  return refused('notAllowed', 'S5', marginTexts.clientInDebt({ account: id }));
}

function collateralCallRefusal({ guarded }: MarginState, { id, collateralCall }: Broker): Check {
  if (!guarded || !collateralCall) return undefined;
  return refused('marginCall', 'S4', marginTexts.collateralCallUnmet({ broker: id, call: collateralCall.amount }));
}

/** An account can only close while it is frozen (M10) or has an unmet call (R2; IME 32). */
export function standingRefusal({ id, frozen, call }: Account): Check {
  if (frozen) return refused('frozen', 'R2', marginTexts.frozenCanOnlyClose({ account: id }));
  return call && refused('marginCall', 'R2', marginTexts.calledCanOnlyClose({ account: id, call: call.amount }));
}

/**
 * Nor can it open anything once it is closed (G6), while its broker is suspended, in default (F3) or short of collateral
 * (S4), or while its client is in debt (S5).
 */
export const admissionRefusal = (state: MarginState, account: Account): Check =>
  closedRefusal(account) ??
  brokerRefusal(account.broker) ??
  collateralCallRefusal(state, account.broker) ??
  clientDebtRefusal(state, account);

/** Neither money nor units leave a frozen account (M10), one whose broker is barred, or one whose client is in debt (S5). */
export function withdrawalRefusal(state: MarginState, account: Account): Check {
  if (account.frozen) return refused('frozen', 'M10', marginTexts.frozenCannotWithdraw({ account: account.id }));
  return brokerRefusal(account.broker) ?? clientDebtRefusal(state, account);
}
