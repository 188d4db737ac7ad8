import { type Decision, type DeclaredText, type Event, marginTexts, refused, sharedTexts } from '@payapay/messages';
import { figuresOf } from '../state/figures';
import type { MarginState } from '../state';

/** A contract goes only once nobody has anything in it. Matching then cancels its orders. */
export function delistContract(state: MarginState, { symbol }: Event<'DelistContract'>): Decision {
  const { contract, held, trades, earlierTrades } = figuresOf(state, symbol);
  const refuse = (message: DeclaredText): Decision => [refused('notAllowed', 'T1', message)];
  if (contract.expired) return [refused('tooLate', 'T1', sharedTexts.expired({ symbol }))];
  if (held > 0n) return refuse(marginTexts.hasOpenInterest({ symbol, count: held / 2n }));
  if (trades > earlierTrades) return refuse(marginTexts.hasUnsettledTrades({ symbol }));
  const option = state.reference.live.find(({ future }) => future === contract);
  return option
    ? refuse(marginTexts.hasOption({ option: option.symbol, symbol }))
    : [{ type: 'ContractDelisted', symbol }];
}
