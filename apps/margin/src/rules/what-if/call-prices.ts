import type { CallPrice, DayEndOutlook } from '@payapay/api';
import { abs, type AssetId, type ContractId, max, min, type Price, type Rials, sortedById } from '@payapay/kernel';
import { isOption } from '@payapay/reference';
import type { Account } from '../state/accounts';
import { type Figures, figuresOf, lastTradePrice } from '../state/figures';
import type { MarginState } from '../state';
import { outlookOf, settledAt } from './outlook';

/** A search values the account about a hundred times, and at worst the square of that, so their number is bounded. */
const MOST_SEARCHES = 20;
/** No call is looked for above this multiple of the price. */
const HIGHEST_MULTIPLE = 1000n;

type Outlooks = (price: Price) => DayEndOutlook;

/** Bisects between a price that fails and one that passes, and gives a passing price that is next to a failing one. */
function boundary(failing: Price, passing: Price, passes: (price: Price) => boolean): Price {
  let [near, far] = [failing, passing];
  while (abs(far - near) > 1n) {
    const middle = (near + far) / 2n;
    if (passes(middle)) far = middle;
    else near = middle;
  }
  return far;
}

/**
 * The nearest price on the way from `from` to `bound` that brings a call. Margin moves in brackets, so a falling price
 * can bring a call, lift it and bring it again: once one is found, the edge of the next bracket back is tried too. If
 * that calls as well, it bisects for the nearest bracket whose far edge calls, since there may be billions of them.
 */
function nearestCall(outlookAt: Outlooks, from: Price, bound: Price): Price | undefined {
  const isCalled = (price: Price): boolean => outlookAt(price).status === 'marginCall';
  let [safe, called] = [from, from];
  for (let step = max(1n, from / 64n); !isCalled(called); step *= 2n) {
    if (called === bound) return undefined;
    [safe, called] = [called, bound > from ? min(from + step, bound) : max(from - step, bound)];
  }
  const found = boundary(safe, called, isCalled);
  const minimumAt = (price: Price): Rials => outlookAt(price).minimum;
  const atFound = minimumAt(found);
  if (atFound === minimumAt(from)) return found;
  const edgeBefore = boundary(found, from, (price) => minimumAt(price) !== atFound);
  if (!isCalled(edgeBefore)) return found;

  const farEdgeOf = (price: Price): Price => {
    const minimum = minimumAt(price);
    return minimumAt(edgeBefore) === minimum
      ? edgeBefore
      : boundary(edgeBefore, price, (each) => minimumAt(each) === minimum);
  };
  const bracketCalls = (price: Price): boolean => isCalled(farEdgeOf(price));
  const start = bracketCalls(from) ? from : boundary(from, edgeBefore, bracketCalls);
  return isCalled(start) ? start : boundary(start, farEdgeOf(start), isCalled);
}

/**
 * The prices on which an account's status depends: of its futures, and of its written options and their underlyings.
 */
function driversOf(state: MarginState, { holdings }: Account, first: ReadonlySet<ContractId>): CallPrice[] {
  const [symbols, assets] = [new Set<ContractId>(), new Set<AssetId>()];
  for (const { contract, position, exercisedOn } of sortedById(holdings.values(), ({ contract }) => contract.symbol)) {
    if (position === 0n || (contract.expired && !exercisedOn) || (isOption(contract) && position > 0n)) continue;
    if (!contract.expired) symbols.add(contract.symbol);
    if (contract.future) symbols.add(contract.future.symbol);
    else if (isOption(contract)) assets.add(contract.product.terms.asset);
  }
  const ofContracts = [...symbols]
    .sort((a, b) => Number(first.has(b)) - Number(first.has(a)))
    .map((symbol) => ({ symbol, price: lastTradePrice(figuresOf(state, symbol)) }));
  const ofAssets = [...assets].map((asset) => ({ asset, price: state.reference.assetPrices.get(asset) }));
  return [...ofAssets, ...ofContracts].flatMap(({ price, ...driver }) => (price ? { ...driver, price } : []));
}

/**
 * For an account that last trade prices would leave uncalled, how far each price must move to bring a call (M3). Assets
 * come first, and then the symbols `named`.
 */
export function callPricesOf(state: MarginState, account: Account, named: ReadonlySet<ContractId>): CallPrice[] {
  const contracts = [...state.reference.contracts.values()];
  const drivers = driversOf(state, account, named).slice(0, MOST_SEARCHES);
  return drivers.map((driver) => {
    const outlookAt: Outlooks = (price) => {
      const of = (figures: Figures): Price | undefined =>
        figures.contract.symbol === driver.symbol ? price : lastTradePrice(figures);
      const assets = new Map(driver.asset === undefined ? [] : [[driver.asset, price]]);
      return outlookOf(settledAt(state, contracts, { of, assets }), account);
    };
    const below = nearestCall(outlookAt, driver.price, 1n);
    return { ...driver, below, above: nearestCall(outlookAt, driver.price, driver.price * HIGHEST_MULTIPLE) };
  });
}
