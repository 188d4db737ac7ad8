import { abs, type Price, type Rials, sumOf, timesUp } from '@payapay/kernel';
import { type Decision, type Event, marginTexts, refused } from '@payapay/messages';
import {
  closingSide,
  isContinuous,
  isOption,
  liveInProduct,
  multiplierOf,
  openLots,
  productOf,
} from '@payapay/reference';
import { accountsById } from '../state/accounts';
import { lastTradePrice, marginPrice } from '../state/figures';
import { ordersIn } from '../state/orders';
import { ownOrdersIn, revoke } from '../orders/revocation';
import type { Holding } from '../state/positions';
import type { MarginState } from '../state';
import { addPick, forceOrders, heldBy, type Picks, safeToPick } from './picks';

/** What a holding's lots have gained since they opened, at a price. An adjustment is neither a gain nor a loss (C). */
function profitAt(state: MarginState, holding: Holding, price: Price): Rials {
  const multiplier = multiplierOf(holding.contract);
  const adjustments = state.adjustments.get(holding.contract) ?? [];
  const rise = sumOf(openLots(holding), (lot) => {
    const since = adjustments.filter(({ serial }) => lot.serial < serial);
    const opening = lot.price * (since[0]?.multiplier ?? multiplier) - sumOf(since, ({ drop }) => drop);
    return lot.quantity * (price * multiplier - opening);
  });
  return holding.position > 0n ? rise : -rise;
}

/** M12, NRG 59(b)(8): a share, rounded up, of each position in profit is closed at market. */
export function* cutWinners(state: MarginState, { product: id, share }: Event<'CutWinners'>): Decision {
  const trading = new Set(liveInProduct(state.reference, productOf(state.reference, id)).filter(isContinuous));
  if (trading.size === 0) {
    yield refused('wrongPhase', 'M12', marginTexts.noneContinuous({ product: id }));
    return;
  }
  const picks: Picks = new Map();
  for (const account of accountsById(state)) {
    for (const holding of heldBy(account, (contract) => trading.has(contract))) {
      const [price, held] = [lastTradePrice(holding.figures), abs(holding.position)];
      const profit = price === undefined ? 0n : profitAt(state, holding, price);
      if (price === undefined || profit <= 0n) continue;
      yield* revoke(account, ownOrdersIn(holding), 'emergency');
      const message = marginTexts.closedInProfit({ share, held, profit, price });
      addPick(picks, holding, safeToPick(state, picks, holding, timesUp(held, share)), { cause: 'emergency', message });
    }
  }
  yield* forceOrders(picks);
}

function closedAt({ account, contract, position }: Holding, price: Price): Event<'LotsBooked'> {
  return {
    type: 'LotsBooked',
    account: account.id,
    symbol: contract.symbol,
    side: closingSide(position),
    quantity: abs(position),
    price,
    origin: 'emergency',
    premium: isOption(contract) ? position * price * multiplierOf(contract) : undefined,
  };
}

/**
 * M12, NRG 59(b)(10): every order of the product is cancelled, forced ones too, and every position ends at the last
 * settlement price, without a fee. Contracts that await delivery are left to it.
 */
export function* closeAllPositions(state: MarginState, command: Event<'CloseAllPositions'>): Decision {
  const contracts = new Set(liveInProduct(state.reference, productOf(state.reference, command.product)));
  for (const account of accountsById(state)) {
    const holdings = [...account.holdings.values()].filter(({ contract }) => contracts.has(contract));
    if (holdings.length === 0) continue;
    yield* revoke(account, holdings.flatMap(ordersIn), 'emergency');
    for (const holding of heldBy(account, (contract) => contracts.has(contract))) {
      const price = marginPrice(holding.figures);
      if (price !== undefined) yield closedAt(holding, price);
    }
  }
}
