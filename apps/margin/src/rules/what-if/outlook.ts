import type { DayEndOutlook } from '@payapay/api';
import { abs, type AssetId, positive, type Price, sumOf } from '@payapay/kernel';
import { totalOf } from '@payapay/messages';
import { type Contract, liveInProduct, productOf, type Reference } from '@payapay/reference';
import { addOnOf } from '../accounts/add-on';
import type { Account } from '../state/accounts';
import { type Figures, figuresOf } from '../state/figures';
import { settledMargin } from '../figures/per-contract';
import { figureBrackets } from '../figures/tomorrow';
import { heldDirection, holdsPosition, isMargined } from '../state/positions';
import { uncoveredLots } from '../requirement/credit';
import { gainToday } from '../requirement/funds';
import { gainAt } from '../requirement/holding-valuation';
import { levelsOf, type MarginOf, statusOf } from '../requirement/requirement';
import type { MarginState } from '../state';
import { copyMarket } from './sandbox';

export interface Prices {
  of: (figures: Figures) => Price | undefined;
  assets?: Iterable<[AssetId, Price]>;
}

/** M1: a `bracket` figure without a lag follows, at once, the prices of all its product's contracts. */
export function withBracketSiblings(reference: Reference, contracts: readonly Contract[]): Contract[] {
  const atOnce = [...new Set(contracts.map(({ product }) => product))].filter(
    ({ terms: { margin } }) => margin.method === 'bracket' && margin.lagDays === 0,
  );
  return contracts.concat(atOnce.flatMap((product) => liveInProduct(reference, product)));
}

/** A copy of some contracts as a day end at these prices would leave them. An expired one keeps its final price. */
export function settledAt(state: MarginState, contracts: readonly Contract[], prices: Prices): MarginState {
  const settled = copyMarket(state, contracts);
  const { reference, brackets } = settled;
  for (const [asset, price] of prices.assets ?? []) reference.assetPrices.set(asset, price);
  for (const contract of reference.live) {
    const price = prices.of(figuresOf(state, contract.symbol));
    if (price === undefined) continue;
    contract.settlementPrice = price;
    if (contract.listing.firstDay <= reference.today) contract.pricedOn = reference.today;
  }
  for (const { product: id, date, figure } of figureBrackets([...settled.figures.values()], reference.today)) {
    const product = productOf(reference, id);
    brackets.set(product, [...(brackets.get(product) ?? []), { date, figure }]);
  }
  return settled;
}

/** M2: after a day end, every lot is an earlier day's. */
const marginOfSettledLots: MarginOf = (settled, holding) => {
  const { contract, position, covered } = holding;
  if (!isMargined(contract, heldDirection(holding))) return 0n;
  return (abs(position) - covered) * settledMargin(settled, figuresOf(settled, contract.symbol));
};

/**
 * What a day end would do to one account, in a market that `settledAt` gave: its variation (V1), fees (V2), premium
 * (O2), any cover of a deficit (M8), its requirement (M2) and its status (M3).
 */
export function outlookOf(settled: MarginState, account: Account): DayEndOutlook {
  const { holdings, charges, call, broker } = account;
  const gain = sumOf(holdings.values(), (holding) =>
    gainAt(holding, settled.figures.get(holding.contract.symbol)?.contract.settlementPrice),
  );
  const variation = gainToday(account, gain);
  const [premium, fees] = charges ? [charges.premium, totalOf(charges)] : [0n, 0n];
  const marked = account.balance + variation + premium - fees;
  const covered = (call && !call.intraday) || !holdsPosition(account) ? positive(-marked) : 0n;
  const balance = marked + covered;

  const levels = levelsOf(settled, account, marginOfSettledLots, uncoveredLots);
  const { required, minimum } = levels;
  const [addOn, status] = [addOnOf(settled, broker, required), statusOf(balance, levels)];
  const amount = status === 'marginCall' ? required + addOn - balance : 0n;
  return { variation, premium, fees, covered, balance, required, minimum, addOn, status, call: amount };
}
