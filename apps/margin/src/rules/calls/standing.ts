import type { Event } from '@payapay/messages';
import { type Levels, statusOf } from '../requirement/requirement';
import type { Account, Broker, Standing } from '../state/accounts';

/** Whether an account's standing is the one that it was last given. */
export const isUnchanged = (account: Account, { required, minimum, status }: Standing): boolean =>
  status === account.status && required === account.required && minimum === account.minimum;

export function accountJudged({ id }: Account, { required, minimum, status }: Standing): Event<'AccountJudged'> {
  return { type: 'AccountJudged', account: id, required, minimum, status };
}

/**
 * A broker is judged as an account is, on the sums over its accounts, with its collateral and without add-on (M9;
 * TSE 28–39). With requirements of 2,000 and minimums of 1,400, balances of 1,200 and collateral of 100 are called for
 * 700. Unless `levelsFor` is given, each account counts with the levels of its standing.
 */
export function brokerJudged(
  { id, accounts, balance, collateral }: Broker,
  levelsFor: (account: Account) => Levels = (account) => account,
): Event<'BrokerJudged'> {
  const levels: Levels = { required: 0n, minimum: 0n };
  for (const account of accounts) {
    const { required, minimum } = levelsFor(account);
    levels.required += required;
    levels.minimum += minimum;
  }
  const { required, minimum } = levels;
  const status = statusOf(balance + collateral, levels);
  const call = status === 'marginCall' ? required - balance - collateral : 0n;
  return { type: 'BrokerJudged', broker: id, balance, collateral, required, minimum, status, call };
}
