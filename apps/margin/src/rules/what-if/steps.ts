import type { ContractStep, ProductStep, WhatIfAnswer } from '@payapay/api';
import { ensure, positive, sortedById, sumOf } from '@payapay/kernel';
import { totalOf } from '@payapay/messages';
import type { Product } from '@payapay/reference';
import { addOnOf } from '../accounts/add-on';
import type { Account } from '../state/accounts';
import { CACHE } from '../state/cache';
import { lastTradePrice, marginPrice } from '../state/figures';
import { initialMargin, settledMargin } from '../figures/per-contract';
import { settledQuantity } from '../positions/lots';
import { heldDirection, type Holding, isMargined } from '../state/positions';
import { assuredCredit, assuredPairs, creditOf, pairsIn } from '../requirement/credit';
import { guaranteesOf } from '../requirement/guarantees';
import { valueHolding } from '../requirement/holding-valuation';
import { distanceToFund, exposureOf, gainToday, usableFunds } from '../requirement/funds';
import { levelsOf, lotsMargin, productLevels, sidesByProduct } from '../requirement/requirement';
import { valuationOf } from '../requirement/valuation';
import type { MarginState } from '../state';
import { pairSteps } from './pairs';

/** The terms of `lotsMargin` (M2). */
function lotSteps(state: MarginState, holding: Holding): ContractStep['lots'] {
  const { contract, figures, today } = holding;
  if (!isMargined(contract, heldDirection(holding))) return [];
  const lots: ContractStep['lots'] = [
    { opened: 'earlier', quantity: settledQuantity(holding), each: settledMargin(state, figures) },
    { opened: 'today', quantity: today?.lots.quantity ?? 0n, each: initialMargin(state, figures) },
  ];
  return lots.filter(({ quantity }) => quantity > 0n);
}

function contractStep(state: MarginState, holding: Holding): ContractStep {
  const { contract, position, figures, exercisedOn } = holding;
  const { long, short, premium, gain } = valueHolding(state, holding);
  return {
    symbol: contract.symbol,
    product: contract.product.id,
    position,
    exercisedOn,
    lastPrice: lastTradePrice(figures),
    long,
    short,
    premium,
    gain,
    marginPrice: marginPrice(figures),
    lots: lotSteps(state, holding),
    required: lotsMargin(state, holding),
  };
}

function productSteps(state: MarginState, account: Account): ProductStep[] {
  const products = new Map<Product, Map<string, Holding>>();
  for (const [key, holding] of account.holdings) {
    ensure(products, holding.contract.product, () => new Map<string, Holding>()).set(key, holding);
  }
  const [assured, lots] = [assuredPairs(state, account), sidesByProduct(state, account, lotsMargin)];
  const pairs = pairsIn(state, account);
  return sortedById(products, ([{ id }]) => id).map(([product, holdings]) => {
    const { id, terms } = product;
    const credit = creditOf(assured.filter(({ short }) => short.contract.product === product));
    const part = { ...account, holdings, [CACHE]: undefined };
    const sides = [...holdings.values()].map((holding) => valueHolding(state, holding));
    const held = lots.get(product) ?? { long: 0n, short: 0n };
    const saved = creditOf(pairs.filter(({ short }) => short.contract.product === product));
    return {
      product: id,
      offset: terms.margin.offset,
      long: sumOf(sides, ({ long }) => long),
      short: sumOf(sides, ({ short }) => short),
      credit: credit === 0n ? undefined : credit,
      margin: valuationOf(state, part).margin - credit,
      held: { long: held.long, short: held.short + saved, credit: saved },
      minimumShare: terms.margin.minimum,
      ...productLevels(product, held),
    };
  });
}

/**
 * The working of an account's exposure (R4), usable funds (R5) and requirement (M2), from its contracts up to the
 * totals.
 */
export function stepsOf(state: MarginState, account: Account): Omit<WhatIfAnswer, 'orders' | 'dayEnd' | 'callPrices'> {
  const { holdings, broker, balance, charges } = account;
  const { margin: gross, premium, gain, distance } = valuationOf(state, account);
  const margin = gross - assuredCredit(state, account);
  return {
    contracts: sortedById(holdings, ([key]) => key).map(([, holding]) => contractStep(state, holding)),
    products: productSteps(state, account),
    pairs: pairSteps(pairsIn(state, account)),
    exposure: {
      margin,
      addOn: addOnOf(state, broker, margin),
      premium,
      distance: distanceToFund(account, { gain, distance }),
      guarantee: guaranteesOf(account) || undefined,
      total: exposureOf(state, account),
    },
    funds: {
      balance,
      fees: charges ? totalOf(charges) : 0n,
      loss: positive(-gainToday(account, gain)),
      premium: positive(-(charges?.premium ?? 0n)),
      usable: usableFunds(state, account),
    },
    ...levelsOf(state, account),
  };
}
