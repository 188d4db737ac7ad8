import { figures } from '@payapay/kernel';
import { type Decision, type Event, refused } from '@payapay/messages';
import { figuresOf } from '../figures/model';
import type { MarginState } from '../state';

/** A contract goes only once nobody has anything in it. Matching then cancels its orders. */
export function delistContract(state: MarginState, { symbol }: Event<'DelistContract'>): Decision {
  const { contract, held, trades, earlierTrades } = figuresOf(state, symbol);
  const refuse = (message: string): Decision => [refused('notAllowed', 'T1', message)];
  if (contract.expired) return [refused('tooLate', 'T1', `${symbol} has expired`)];
  if (held > 0n) return refuse(figures`${symbol} has an open interest of ${held / 2n}`);
  if (trades > earlierTrades) return refuse(`${symbol} has trades that a day end must settle first`);
  const option = state.reference.live.find(({ future }) => future === contract);
  return option ? refuse(`The option ${option.symbol} is listed on ${symbol}`) : [{ type: 'ContractDelisted', symbol }];
}
