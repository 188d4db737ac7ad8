import { abs, type PortfolioId, type Rials } from '@payapay/kernel';
import { type Decision, type Event, marginTexts, NO_FEES, refused, type Refused, toJson } from '@payapay/messages';
import { isOption, multiplierOf } from '@payapay/reference';
import { admissionRefusal, closedRefusal, defaultRefusal, standingRefusal } from '../accounts/bars';
import { revokeAll } from '../orders/revocation';
import { tradeLots } from '../positions/lots';
import { usableFunds } from '../requirement/funds';
import { requirementOf } from '../requirement/requirement';
import { charge as addCharges } from '../settlement/charges';
import type { MarginState } from '../state';
import type { Account } from '../state/accounts';
import { type Holding, keepHolding } from '../state/positions';
import { copyAccount, copyMarket } from '../what-if/sandbox';
import { handover, handoverPrice, portfolioOf, portfolioRefusal } from './portfolio';

/** One event shows all the positions, and must fit the log. That is room for some 3,000 with symbols of usual length. */
const MOST_CHARACTERS_SHOWN = 150_000;

const notOpen = (portfolio: PortfolioId): Refused =>
  refused('notAllowed', 'F5', marginTexts.offerNotOpen({ portfolio }));

function duplicateRefusal(
  { offerIds, offerOf }: MarginState,
  account: Account,
  portfolio: PortfolioId,
): Refused | undefined {
  if (offerIds.has(portfolio)) return refused('duplicate', 'F5', marginTexts.portfolioIdUsed({ portfolio }));
  const open = offerOf.get(account);
  return open && refused('duplicate', 'F5', marginTexts.alreadyOffered({ account: account.id, portfolio: open.id }));
}

export function offerPortfolio(state: MarginState, account: Account, { portfolio }: Event<'OfferPortfolio'>): Decision {
  const refusal = duplicateRefusal(state, account, portfolio) ?? portfolioRefusal(state, account);
  if (refusal) return [refusal];
  const positions = portfolioOf(account).map(({ contract, position }) => ({ symbol: contract.symbol, position }));
  if (toJson(positions).length > MOST_CHARACTERS_SHOWN) {
    return [
      refused('notAllowed', 'F5', marginTexts.portfolioTooLarge({ count: positions.length, account: account.id })),
    ];
  }
  return [{ type: 'PortfolioOffered', portfolio, account: account.id, positions }];
}

/** Whether the bidder can carry the portfolio is not asked until the award (F5). */
export function bidForPortfolio(state: MarginState, account: Account, command: Event<'BidForPortfolio'>): Decision {
  const { portfolio, charge } = command;
  if (!state.offers.has(portfolio)) return [notOpen(portfolio)];
  const refusal = defaultRefusal(account.broker) ?? closedRefusal(account);
  return [refusal ?? { type: 'PortfolioBid', portfolio, account: account.id, charge }];
}

/**
 * Whether a bidder's usable funds would cover its requirement after the trades and the charge (F5). It is tried on a
 * copy of the account. At 1,000 a contract, funds of 9,000 can take 10 contracts for a charge of 1,000, but not for 999.
 */
function canCarry(state: MarginState, bidder: Account, portfolio: readonly Holding[], charge: Rials): boolean {
  const sandbox = copyMarket(
    state,
    [...bidder.holdings.values(), ...portfolio].map(({ contract }) => contract),
  );
  const taker = copyAccount(sandbox, bidder);
  taker.balance += charge;
  for (const holding of portfolio) {
    const { contract, position } = holding;
    const [side, price] = [position > 0n ? 'buy' : 'sell', handoverPrice(holding)] as const;
    tradeLots(sandbox, keepHolding(sandbox, taker, contract.symbol), { side, quantity: abs(position), price });
    if (isOption(contract)) addCharges(taker, NO_FEES, -position * price * multiplierOf(contract));
  }
  return usableFunds(sandbox, taker) >= requirementOf(sandbox, taker);
}

/**
 * The lowest charge wins, the earlier among equals, of the bidders that may open positions and can carry these. Neither
 * a broker's margin call (M9) nor a position limit (R3) rules one out. The charge moves before the trades (F5).
 */
export function* awardPortfolio(state: MarginState, { portfolio }: Event<'AwardPortfolio'>): Decision {
  const offer = state.offers.get(portfolio);
  if (!offer) {
    yield notOpen(portfolio);
    return;
  }
  const { account, bids } = offer;
  const refusal = portfolioRefusal(state, account);
  if (refusal) {
    yield refusal;
    return;
  }

  const holdings = portfolioOf(account);
  const winning = [...bids]
    .sort(([, a], [, b]) => (a === b ? 0 : a < b ? -1 : 1))
    .find(
      ([bidder, charge]) =>
        !standingRefusal(bidder) && !admissionRefusal(state, bidder) && canCarry(state, bidder, holdings, charge),
    );
  if (!winning) {
    yield refused('notAllowed', 'F5', marginTexts.noWinningBid({ count: bids.size, portfolio }));
    return;
  }

  const [{ id: winner }, charge] = winning;
  yield { type: 'PortfolioAwarded', portfolio, account: account.id, winner, charge };
  yield* revokeAll(account, 'portfolioClosed');
  if (charge > 0n) {
    yield { type: 'PortfolioCharged', portfolio, account: account.id, amount: -charge };
    yield { type: 'PortfolioCharged', portfolio, account: winner, amount: charge };
  }
  for (const holding of holdings) yield handover(holding, winner, abs(holding.position), 'portfolio');
}
