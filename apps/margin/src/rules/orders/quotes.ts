import type { Moment } from '@payapay/kernel';
import { type Decision, type Event, type Folds, sidesOf } from '@payapay/messages';
import { takesCancels } from '@payapay/reference';
import { ownGroundsFirst } from '../accounts/other-brokers';
import type { MarginState } from '../state';
import { type Account, accountOf } from '../state/accounts';
import { type OpenOrder, openOrder } from '../state/orders';
import type { Holding } from '../state/positions';
import { placeOrder } from './decisions';
import { revoke } from './revocation';

const openQuotesIn = (state: MarginState, holding: Holding): OpenOrder[] =>
  state.quotes.get(holding)?.flatMap((id) => openOrder(state, id) ?? []) ?? [];

/**
 * Margin asks itself about each new side, and so answers only after matching has ended the old ones (T15). The new
 * quotes then have the funds and the room that the old ones held, and cannot meet them.
 */
export function* replaceQuotes(state: MarginState, account: Account, { quotes, by }: Event<'ReplaceQuotes'>): Decision {
  const old = quotes.flatMap(({ symbol }) => {
    const holding = account.holdings.get(symbol);
    return holding && takesCancels(holding.contract) ? openQuotesIn(state, holding) : [];
  });
  yield* revoke(account, old, 'requoted');
  for (const { order, symbol, side, quantity, price } of quotes.flatMap(sidesOf))
    yield { type: 'QuoteAsked', order, account: account.id, symbol, side, quantity, price, by };
}

const asOrder = ownGroundsFirst((state, asked: Event<'QuoteAsked'>) =>
  placeOrder(state, accountOf(state, asked.account), asked),
);

/** A side is checked as any order is, but its refusal is not its command's. */
export function* placeQuote(state: MarginState, asked: Event<'QuoteAsked'>, now: Moment): Decision {
  const { order, account, symbol, side } = asked;
  for (const event of asOrder(state, asked, now)) {
    if (event.type !== 'Refused') yield event;
    else {
      const { reason, rule, message, broker } = event;
      yield { type: 'QuoteRefused', order, account, symbol, side, reason, rule, message, broker };
    }
  }
}

export function noteQuote(state: MarginState, { id, holding }: OpenOrder): void {
  const open = openQuotesIn(state, holding).map((order) => order.id);
  state.quotes.set(holding, [...open, id]);
}

/** Quotes are day orders, so none outlasts a day end. */
export const quoteFolds: Folds<MarginState> = { DayEnded: ({ quotes }) => quotes.clear() };
