import { type AccountId, type ContractId, known, type PortfolioId } from '@payapay/kernel';
import { type Decision, foldEach, type Folds } from '@payapay/messages';
import type { MarginState } from '../state';
import { accountOf } from '../state/accounts';
import type { Offer } from '../state/offers';

// Bids are for the positions as they were shown, so an offer lapses as soon as they change (F5). Delivery and corporate
// actions change positions without asking margin, so it is the fold that ends the offer. Margin's next answer then
// tells the brokers, with `lapsesUntold`.

function end({ offers, offerOf }: MarginState, id: PortfolioId): void {
  const offer = offers.get(id);
  offers.delete(id);
  if (offer) offerOf.delete(offer.account);
}

function lapse(state: MarginState, account: AccountId): void {
  const offer = state.offers.size === 0 ? undefined : state.offerOf.get(accountOf(state, account));
  if (!offer) return;
  end(state, offer.id);
  state.lapsed.add(offer.id);
}

const offersHolding = ({ offers }: MarginState, symbol: ContractId): Offer[] =>
  [...offers.values()].filter(({ account }) => (account.holdings.get(symbol)?.position ?? 0n) !== 0n);

const lapses = (ids: Iterable<PortfolioId>): Decision =>
  [...ids].map((portfolio) => ({ type: 'OfferLapsed', portfolio }));

export const lapsesUntold = ({ lapsed }: MarginState): Decision => lapses(lapsed);

/** A delivery is about to end every position in the contract, and margin gives no answer after it. */
export const lapsesAtDelivery = (state: MarginState, symbol: ContractId): Decision =>
  lapses(offersHolding(state, symbol).map(({ id }) => id));

export const lapsesAtDayEnd = ({ lapsed, offers }: MarginState): Decision => lapses([...lapsed, ...offers.keys()]);

export const offerFolds: Folds<MarginState> = {
  PortfolioOffered(state, { portfolio: id, account }) {
    const offer: Offer = { id, account: accountOf(state, account), bids: new Map() };
    state.offerIds.add(id);
    state.offers.set(id, offer);
    state.offerOf.set(offer.account, offer);
  },
  PortfolioBid(state, { portfolio, account, charge }) {
    const { bids } = known(state.offers.get(portfolio), `the offer ${portfolio}`);
    const bidder = accountOf(state, account);
    // A new bid takes its place in time behind all the others.
    bids.delete(bidder);
    bids.set(bidder, charge);
  },
  PortfolioAwarded: (state, { portfolio }) => end(state, portfolio),
  OfferLapsed(state, { portfolio }) {
    end(state, portfolio);
    state.lapsed.delete(portfolio);
  },

  TradeBooked(state, { buyer, seller }) {
    // An account that meets itself in an auction (T7) keeps its position.
    if (state.offers.size === 0 || buyer.account === seller.account) return;
    lapse(state, buyer.account);
    lapse(state, seller.account);
  },
  PositionTransferred(state, { account, toAccount }) {
    lapse(state, account);
    lapse(state, toAccount);
  },
  ContractAdjusted(state, { symbol }) {
    for (const { account } of offersHolding(state, symbol)) lapse(state, account.id);
  },
  ...foldEach<MarginState, 'LotsBooked' | 'LotsEnded' | 'AccountMoved'>(
    ['LotsBooked', 'LotsEnded', 'AccountMoved'],
    (state, { account }) => lapse(state, account),
  ),
};
