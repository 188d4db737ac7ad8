import { type DeclaredText, marginTexts, refused, type Refused } from '@payapay/messages';
import { canBeCovered, closable, isOption, isProtected } from '@payapay/reference';
import { admissionRefusal, standingRefusal } from '../accounts/bars';
import { marketPrice } from '../state/figures';
import { marginNeedsPrice } from '../figures/per-contract';
import { type Holding, queueOf } from '../state/positions';
import { addedPremium } from '../requirement/holding-valuation';
import { assuredCredit } from '../requirement/credit';
import { isDistant } from '../requirement/distance';
import { distanceWith, exposureOf, exposureWith, freeUnits, usableWith } from '../requirement/funds';
import { levelsOf } from '../requirement/requirement';
import { type Valuation, valuationAtMost, valuationOf } from '../requirement/valuation';
import type { MarginState } from '../state';
import { ceilingRefusal } from './ceilings';
import { coveredOnlyRefusal } from './covered-writers';
import { hedgeRefusal } from './hedges';
import { limitRefusal } from './limits';
import type { ProposedOrder } from '../state/orders';

type Check = Refused | undefined;
/** The account's `valuationAtMost`, which is worked out when a check first needs it. */
type AtMost = () => Valuation;

/**
 * An order is closing if, with it, the account's open orders on its side do not exceed the position that they would
 * close (R1). Long 3 with a sell of 2 open, a sell of 1 is closing and a sell of 2 is not.
 */
export function isClosing(holding: Holding, { side, open, replaces }: ProposedOrder): boolean {
  const others = (queueOf(holding, side)?.open ?? 0n) - (replaces?.open ?? 0n);
  return others + open <= closable(holding.position, side);
}

function coverRefusal({ account, contract }: Holding, { side, open, covered, replaces }: ProposedOrder): Check {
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
function marketBuyRefusal({ contract }: Holding, { side, price }: ProposedOrder): Check {
  if (side !== 'buy' || price !== undefined || contract.limits || !isOption(contract)) return undefined;
  return refused('notAllowed', 'O2', marginTexts.noLimitsForMarketBuy({ symbol: contract.symbol }));
}

/** O2: a closing buy needs usable funds for the premium of all open buys, its own included. */
function premiumRefusal(holding: Holding, order: ProposedOrder, atMost: AtMost): Check {
  if (order.side !== 'buy' || !isOption(holding.contract)) return undefined;
  const { premium, gain } = atMost();
  const [needed, usable] = [premium + addedPremium(holding, order), usableWith(holding.account, gain)];
  if (usable >= needed) return undefined;
  return refused('insufficientFunds', 'O2', marginTexts.premiumsUncovered({ usable, needed }));
}

/** An order on the losing side of the reference, closing or not, needs usable funds for all its account's distance (H4). */
function distanceRefusal(state: MarginState, holding: Holding, order: ProposedOrder, atMost: AtMost): Check {
  if (!isDistant(state, holding, order)) return undefined;
  const valuation = atMost();
  const [needed, usable] = [
    distanceWith(state, holding, valuation, order),
    usableWith(holding.account, valuation.gain),
  ];
  if (usable >= needed) return undefined;
  return refused(
    'insufficientFunds',
    'H4',
    marginTexts.distanceUncovered({ symbol: holding.contract.symbol, usable, needed }),
  );
}

/**
 * A contract takes only closing orders in the compensatory market of its last day (M7), on a queued side during an
 * extension (T12), and on a side that an emergency measure bars (M12).
 */
function openingRefusal({ reference }: MarginState, { contract }: Holding, { side }: ProposedOrder): Check {
  const { symbol, round, extension, lastDay, product } = contract;
  const refuse = (rule: string, when: 'lastCompensatory' | 'extension' | 'barred'): Refused =>
    refused('notAllowed', rule, marginTexts.onlyClosingOrders({ symbol, side, when }));
  if (round) {
    if (lastDay <= reference.today) return refuse('M7', 'lastCompensatory');
  } else if (extension?.running && extension.queued.includes(side)) return refuse('T12', 'extension');
  return product.measures.barredSides?.includes(side) ? refuse('M12', 'barred') : undefined;
}

/** An account can only close while its broker's margin call is unpaid, if the product's rulebook says so (M9). */
function brokerCallRefusal({ account: { broker }, contract }: Holding): Check {
  const { call } = broker;
  if (!call || call.paid >= call.amount || !contract.product.terms.policies.brokerCallBlocksClients) return undefined;
  const message = marginTexts.brokerCallUnpaid({ broker: broker.id, unpaid: call.amount - call.paid });
  return refused('marginCall', 'M9', message);
}

/** R4: a market order whose margin needs a price, where there is none. */
function pricelessRefusal({ contract, figures }: Holding, { price, covered }: ProposedOrder): Check {
  if (price !== undefined || covered || !marginNeedsPrice(contract)) return undefined;
  if (marketPrice(figures) !== undefined) return undefined;
  return refused('notAllowed', 'R4', marginTexts.noPriceForMarketOrder({ symbol: contract.symbol }));
}

/**
 * Usable funds must cover the exposure with the order (R5). An order that does not raise the exposure needs them to
 * cover only the minimum margin. At 1,000 a contract, funds of 2,000 can buy 2, and funds of 1,999 cannot.
 */
function fundsRefusal(state: MarginState, holding: Holding, order: ProposedOrder, atMost: Valuation): Check {
  const { account } = holding;
  const usable = usableWith(account, atMost.gain);
  // The exact margin, and then the credit of pairs (O11), is worked out only if the funds are not enough without it.
  if (usable >= exposureWith(state, holding, atMost, order, 0n)) return undefined;
  const valuation = valuationOf(state, account);
  if (usable >= exposureWith(state, holding, valuation, order, 0n)) return undefined;
  const exposure = exposureWith(state, holding, valuation, order, assuredCredit(state, account));
  if (usable >= exposure) return undefined;
  const refuse = (message: DeclaredText): Refused => refused('insufficientFunds', 'R5', message);
  if (exposure > exposureOf(state, account, valuation))
    return refuse(marginTexts.exposureUncovered({ usable, needed: exposure }));
  const { minimum } = levelsOf(state, account);
  return usable >= minimum ? undefined : refuse(marginTexts.minimumUncovered({ usable, needed: minimum }));
}

/** R checks limits and then funds. Under H7 funds come first, since limits span brokers. */
function sizeRefusal(state: MarginState, holding: Holding, order: ProposedOrder, atMost: AtMost): Check {
  const pastLimit = limitRefusal(state, holding, order) ?? ceilingRefusal(state, holding, order);
  if (pastLimit && !isProtected(state.reference, 'fundsBeforeLimits')) return pastLimit;
  return (
    pricelessRefusal(holding, order) ??
    hedgeRefusal(state, holding, order) ??
    fundsRefusal(state, holding, order, atMost()) ??
    pastLimit
  );
}

/**
 * The checks on an order that depend on its account, in the order in which they apply. A closing order skips R2 to R5.
 */
export function accountRefusal(state: MarginState, holding: Holding, order: ProposedOrder): Check {
  let valuation: Valuation | undefined;
  const atMost: AtMost = () => (valuation ??= valuationAtMost(state, holding.account));
  const refusal =
    coverRefusal(holding, order) ??
    coveredOnlyRefusal(state, holding, order) ??
    marketBuyRefusal(holding, order) ??
    distanceRefusal(state, holding, order, atMost);
  if (refusal) return refusal;
  if (isClosing(holding, order)) return premiumRefusal(holding, order, atMost) ?? hedgeRefusal(state, holding, order);
  return (
    openingRefusal(state, holding, order) ??
    standingRefusal(holding.account) ??
    brokerCallRefusal(holding) ??
    admissionRefusal(state, holding.account) ??
    sizeRefusal(state, holding, order, atMost)
  );
}
