import { type Decision, type DeclaredText, marginTexts, refused } from '@payapay/messages';
import { ordersIn } from '../state/orders';
import type { MarginState } from '../state';
import type { Account } from '../state/accounts';

/** G6: only an empty account is closed. Its id is never given again. */
export function closeAccount(_: MarginState, account: Account): Decision {
  const { id, balance, debt, units, charges, frozen } = account;
  const refuse = (message: DeclaredText): Decision => [refused('notAllowed', 'G6', message)];
  if (account.closed) return [];
  if (frozen) return [refused('frozen', 'M10', marginTexts.frozenCannotClose({ account: id }))];
  const busy = [...account.holdings.values()].find(
    (holding) => holding.position !== 0n || holding.today !== undefined || ordersIn(holding).length > 0,
  );
  if (busy) return refuse(marginTexts.stillHasPosition({ account: id, symbol: busy.contract.symbol }));
  if (balance !== 0n || debt !== 0n) return refuse(marginTexts.stillHasMoney({ account: id, balance, debt }));
  if (charges || units?.size) return refuse(marginTexts.stillHasUnits({ account: id }));
  return [{ type: 'AccountClosed', account: id }];
}
