import { abs, ensure } from '@payapay/kernel';
import type { Event, Folds } from '@payapay/messages';
import { type Accounts, explainAs, type WatchedAccount } from './accounts';
import { ruleOf } from './articles';
import { given, type Node, recorded, withheld } from './nodes';

/** An auction's charge is the winning bid (F5). Bids are secret, so the payer's broker is shown only the amount. */
export function chargeForPortfolio(
  watched: WatchedAccount,
  { portfolio, amount }: Event<'PortfolioCharged'>,
  { source, winningBid }: Accounts,
): void {
  const details = { about: { portfolio }, source, rule: ruleOf('F5') };
  const charge = recorded('portfolio.charge', abs(amount), 'sum', winningBid ? [winningBid] : [], details);
  if (amount > 0n) explainAs(watched, 'deposit', charge);
  if (amount < 0n) explainAs(watched, 'withdrawal', withheld(charge));
}

export const portfolioFolds: Folds<Accounts> = {
  PortfolioBid({ bids, source }, { portfolio, account, charge }) {
    const bid = given('portfolio.bid', charge, { source, confidential: { account } });
    ensure(bids, portfolio, () => new Map<string, Node>()).set(account, bid);
  },
  PortfolioAwarded(state, { portfolio, winner }) {
    state.winningBid = state.bids.get(portfolio)?.get(winner);
    state.bids.delete(portfolio);
  },
  OfferLapsed: ({ bids }, { portfolio }) => bids.delete(portfolio),
};
