import type { PortfolioId, Rials } from '@payapay/kernel';
import type { Account } from './accounts';

/** An auction of one account's positions (F5). */
export interface Offer {
  id: PortfolioId;
  account: Account;
  /** Each bidder's charge, the earliest bid first. */
  bids: Map<Account, Rials>;
}

export interface OffersState {
  /** The offers that are open, by id and by account. */
  offers: Map<PortfolioId, Offer>;
  offerOf: Map<Account, Offer>;
  /** Offers that have just lapsed, until an event has told the brokers so. */
  lapsed: Set<PortfolioId>;
  /** Every id that an offer has had. */
  offerIds: Set<PortfolioId>;
}

export const emptyOffers = (): OffersState => ({
  offers: new Map(),
  offerOf: new Map(),
  lapsed: new Set(),
  offerIds: new Set(),
});
