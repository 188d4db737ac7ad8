import { type DeclaredText, marginTexts, refused, type Refused, type Side } from '@payapay/messages';
import { closable, type Contract, isOption } from '@payapay/reference';
import { closedRefusal, suspensionRefusal } from '../accounts/decisions';
import { marketPrice } from '../state/figures';
import { marginNeedsPrice } from '../figures/per-contract';
import { type Holding, queueOf } from '../state/positions';
import { addedPremium } from '../requirement/holding-valuation';
import { exposureOf, exposureWith, freeUnits, usableWith } from '../requirement/funds';
import { levelsOf } from '../requirement/requirement';
import { valuationOf } from '../requirement/valuation';
import type { MarginState } from '../state';
import { limitRefusal } from './limits';
import type { Proposal } from '../state/orders';

type Check = Refused | undefined;

/** R1: with it, the account's open orders on its side do not exceed the position that they would close. */
function isClosing(holding: Holding, { side, open, replaces }: Proposal): boolean {
  const others = (queueOf(holding, side)?.open ?? 0n) - (replaces?.open ?? 0n);
  return others + open <= closable(holding.position, side);
}

/** O4 (OPT 39). */
export const canBeCovered = ({ listing, future }: Contract, side: Side): boolean =>
  side === 'sell' && listing.right === 'call' && !future;

function coverRefusal({ account, contract }: Holding, { side, open, covered, replaces }: Proposal): Check {
  if (!covered) return undefined;
  if (!canBeCovered(contract, side)) {
    return refused('notAllowed', 'O4', marginTexts.cannotBeCovered());
  }
  const { asset } = contract.product.terms;
  const needed = (open - (replaces?.open ?? 0n)) * contract.assetUnits;
  const free = freeUnits(account, asset);
  if (needed <= free) return undefined;
  return refused('insufficientAssets', 'O4', marginTexts.tooFewUnitsToCover({ needed, asset, free }));
}

/** O2: without limits, nothing bounds the premium of a market buy. */
function marketBuyRefusal({ contract }: Holding, { side, price }: Proposal): Check {
  if (side !== 'buy' || price !== undefined || contract.limits || !isOption(contract)) return undefined;
  return refused('notAllowed', 'O2', marginTexts.noLimitsForMarketBuy({ symbol: contract.symbol }));
}

/** O2: a closing buy needs usable funds for the premium of all open buys, its own included. */
function premiumRefusal(state: MarginState, holding: Holding, order: Proposal): Check {
  if (order.side !== 'buy' || !isOption(holding.contract)) return undefined;
  const { premium, gain } = valuationOf(state, holding.account);
  const [needed, usable] = [premium + addedPremium(holding, order), usableWith(holding.account, gain)];
  if (usable >= needed) return undefined;
  return refused('insufficientFunds', 'O2', marginTexts.premiumsUncovered({ usable, needed }));
}

/** T12, M7 and M12: times when the contract takes only closing orders on a side. */
function openingRefusal({ reference }: MarginState, { contract }: Holding, { side }: Proposal): Check {
  const { symbol, round, extension, lastDay, product } = contract;
  const refuse = (rule: string, when: 'lastCompensatory' | 'extension' | 'barred'): Refused =>
    refused('notAllowed', rule, marginTexts.onlyClosingOrders({ symbol, side, when }));
  if (round) {
    if (lastDay <= reference.today) return refuse('M7', 'lastCompensatory');
  } else if (extension?.running && extension.queued.includes(side)) return refuse('T12', 'extension');
  return product.measures.barredSides?.includes(side) ? refuse('M12', 'barred') : undefined;
}

/** R2 (IME 32), M9 and M10. */
function standingRefusal({ account, contract }: Holding): Check {
  const { id, frozen, call, broker } = account;
  if (frozen) return refused('frozen', 'R2', marginTexts.frozenCanOnlyClose({ account: id }));
  if (call) {
    return refused('marginCall', 'R2', marginTexts.calledCanOnlyClose({ account: id, call: call.amount }));
  }
  if (broker.call && broker.call.paid < broker.call.amount && contract.product.terms.policies.brokerCallBlocksClients) {
    const unpaid = broker.call.amount - broker.call.paid;
    const message = marginTexts.brokerCallUnpaid({ broker: broker.id, unpaid });
    return refused('marginCall', 'M9', message);
  }
  return closedRefusal(account) ?? suspensionRefusal(broker);
}

/** R4: a market order whose margin needs a price, where there is none. */
function pricelessRefusal({ contract, figures }: Holding, { price, covered }: Proposal): Check {
  if (price !== undefined || covered || !marginNeedsPrice(contract)) return undefined;
  if (marketPrice(figures) !== undefined) return undefined;
  return refused('notAllowed', 'R4', marginTexts.noPriceForMarketOrder({ symbol: contract.symbol }));
}

/** R5: funds cover the exposure with the order; or it does not raise the exposure, and they cover the minimum. */
function fundsRefusal(state: MarginState, holding: Holding, order: Proposal): Check {
  const { account } = holding;
  const valuation = valuationOf(state, account);
  const usable = usableWith(account, valuation.gain);
  const exposure = exposureWith(state, holding, valuation, order);
  if (usable >= exposure) return undefined;
  const refuse = (message: DeclaredText): Refused => refused('insufficientFunds', 'R5', message);
  if (exposure > exposureOf(state, account, valuation))
    return refuse(marginTexts.exposureUncovered({ usable, needed: exposure }));
  const { minimum } = levelsOf(state, account);
  return usable >= minimum ? undefined : refuse(marginTexts.minimumUncovered({ usable, needed: minimum }));
}

/** R1 to R5, with O2 and O4: the checks on an order that depend on its account. */
export function accountRefusal(state: MarginState, holding: Holding, order: Proposal): Check {
  const refusal = coverRefusal(holding, order) ?? marketBuyRefusal(holding, order);
  if (refusal) return refusal;
  if (isClosing(holding, order)) return premiumRefusal(state, holding, order);
  return (
    openingRefusal(state, holding, order) ??
    standingRefusal(holding) ??
    limitRefusal(state, holding, order) ??
    pricelessRefusal(holding, order) ??
    fundsRefusal(state, holding, order)
  );
}
