import { type AssetId, type ContractId, positive, type Price, type Rials, sumOf, type Units } from '@payapay/kernel';
import { totalOf } from '@payapay/messages';
import { withAddOn } from '../accounts/add-on';
import type { Account } from '../state/accounts';
import type { Figures } from '../state/figures';
import { unitsOf } from '../state/ledger';
import type { ProposedOrder } from '../state/orders';
import { directionOf, type Holding } from '../state/positions';
import type { MarginState } from '../state';
import { assuredCredit } from './credit';
import { holdingDistance } from './distance';
import { guaranteedInGoods, guaranteesOf } from './guarantees';
import { addedMargin, addedPremium, gainAt } from './holding-valuation';
import { marginShift, type Valuation, valuationOf } from './valuation';

/** What all of an account's futures have gained today: its holdings' `gain`, and any mark before a corporate action (C). */
export const gainToday = ({ charges }: Account, gain: Rials): Rials => (charges ? gain + charges.variation : gain);

/**
 * Rials that can back an order or a withdrawal (R5): the balance, less today's fees, net loss and premium owed. Gains
 * do not count. A balance of 1,000 with a `gain` of −200 and fees of 10 gives 790.
 */
export function usableWith(account: Account, gain: Rials): Rials {
  const { balance, charges } = account;
  const afterLoss = balance - positive(-gainToday(account, gain));
  return charges ? afterLoss - totalOf(charges) - positive(-charges.premium) : afterLoss;
}

/** An account's usable funds, with today's loss taken at the last trade prices. */
export const usableFunds = (state: MarginState, account: Account): Rials =>
  usableWith(account, valuationOf(state, account).gain);

/** An account's usable funds, with today's loss taken at the given prices. */
export function usableFundsAt(account: Account, priceOf: (figures: Figures) => Price | undefined): Rials {
  const gain = sumOf(account.holdings.values(), (holding) => gainAt(holding, priceOf(holding.figures)));
  return usableWith(account, gain);
}

/** The part of a distance from the reference that needs funds (H4): like any loss of today's, it first uses up today's gain. */
export const distanceToFund = (account: Account, { gain, distance }: Pick<Valuation, 'gain' | 'distance'>): Rials =>
  distance === 0n ? 0n : positive(distance - positive(gainToday(account, gain)));

/** H4: the distance that would need funds with an order. */
export function distanceWith(
  state: MarginState,
  holding: Holding,
  valuation: Valuation,
  order: ProposedOrder,
  before = valuation.partOf(state, holding),
): Rials {
  const distance = valuation.distance - before.distance + holdingDistance(state, holding, before.gain, order);
  return distanceToFund(holding.account, { gain: valuation.gain, distance });
}

/**
 * Rials that an account's lots and open orders tie up (R4; IME 13): their margin less any credit (O11), the broker's
 * add-on, the premium of open buys, any distance (H4) and any delivery guarantee (D2).
 * At 1,000 a contract, long 2 with a buy of 1 and a sell of 3 open gives the larger of 3,000 and 1,000.
 */
export function exposureOf(state: MarginState, account: Account, valuation = valuationOf(state, account)): Rials {
  const margin = valuation.margin - assuredCredit(state, account);
  const exposure = withAddOn(state, account.broker, margin) + valuation.premium + distanceToFund(account, valuation);
  return account.hasGuarantee ? exposure + guaranteesOf(account) : exposure;
}

/** R4: what the exposure would be with an order, and with a given credit (O11). */
export function exposureWith(
  state: MarginState,
  holding: Holding,
  valuation: Valuation,
  order: ProposedOrder,
  credit: Rials,
): Rials {
  const before = valuation.partOf(state, holding);
  const after = { long: before.long, short: before.short };
  after[directionOf(order.side)] += addedMargin(state, holding, order);
  const margin = valuation.margin + marginShift(valuation, holding.contract.product, before, after) - credit;
  const premium = valuation.premium + addedPremium(holding, order);
  const { account } = holding;
  const distance = distanceWith(state, holding, valuation, order, before);
  const exposure = withAddOn(state, account.broker, margin) + premium + distance;
  return account.hasGuarantee ? exposure + guaranteesOf(account) : exposure;
}

/** O4, D2 and D3: the units that covered calls, covered orders and coming deliveries block, apart from one symbol's. */
export function blockedUnits({ holdings }: Account, asset: AssetId, except?: ContractId): Units {
  return sumOf(holdings.values(), (holding) => {
    const { contract, covered, blocked, sells } = holding;
    if (contract.product.terms.asset !== asset || contract.symbol === except) return 0n;
    return (covered + blocked + guaranteedInGoods(holding) + (sells?.covered ?? 0n)) * contract.assetUnits;
  });
}

export const freeUnits = (account: Account, asset: AssetId, except?: ContractId): Units =>
  positive(unitsOf(account, asset) - blockedUnits(account, asset, except));
