import { figures } from '@payapay/kernel';
import { type Decision, refused } from '@payapay/messages';
import { ordersIn } from '../orders/model';
import type { MarginState } from '../state';
import type { Account } from './model';

/** G6: only an empty account is closed. Its id is never given again. */
export function closeAccount(_: MarginState, account: Account): Decision {
  const { id, balance, debt, units, charges, frozen } = account;
  const refuse = (message: string): Decision => [refused('notAllowed', 'G6', message)];
  if (account.closed) return [];
  if (frozen) return [refused('frozen', 'M10', `${id} is frozen, and cannot be closed`)];
  const busy = [...account.holdings.values()].find(
    (holding) => holding.position !== 0n || holding.today !== undefined || ordersIn(holding).length > 0,
  );
  if (busy) return refuse(`${id} still has a position, an order or an unsettled trade in ${busy.contract.symbol}`);
  if (balance !== 0n || debt !== 0n)
    return refuse(figures`${id} still has a balance of ${balance} and a debt of ${debt}`);
  if (charges || units?.size) return refuse(`${id} still has units of an asset, or charges that a day end must post`);
  return [{ type: 'AccountClosed', account: id }];
}
