import { compareIds, ensure, type JalaliDate, type Price, type ProductId } from '@payapay/kernel';
import {
  type Event,
  type Folds,
  gatewayTexts,
  type MaturityRule,
  type ProductTerms,
  refused,
  type Refused,
} from '@payapay/messages';
import {
  addBusinessDays,
  type Contract,
  liveInProduct,
  movedDate,
  type Product,
  productOf,
  type Reference,
  termsOn,
} from '@payapay/reference';
import { freeName, isSymbolTaken } from './free-names';
import { comingMaturities, monthOf } from './maturity-dates';
import { firstDayByRule } from './notice-periods';
import type { GatewayState } from './state';

/** What a future and a series of options have in common when a rule lists them. */
interface Maturity {
  product: Product;
  rule: MaturityRule;
  /** The future's symbol, or the prefix of the series. */
  name: string;
  firstDay: JalaliDate;
  lastDay: JalaliDate;
}

/** A rule that could never list anything is refused as it is set. */
export function ruleRefusal(reference: Reference, terms: ProductTerms, rule?: MaturityRule): Refused | undefined {
  if (!rule || rule.ahead === 0) return undefined;
  const { product, option } = terms;
  if (option && (!option.strikeStep || option.strikesEachSide === undefined)) {
    return refused('notAllowed', 'O1', gatewayTexts.notASeriesProduct({ product }));
  }
  const { futuresOf } = rule;
  if (futuresOf === undefined || (option && !productOf(reference, futuresOf).terms.option)) return undefined;
  return refused('notAllowed', 'G4', gatewayTexts.notOptionsOnFutures({ product, futures: futuresOf }));
}

const byLastDay = (reference: Reference, product: Product): Contract[] =>
  liveInProduct(reference, product).sort((a, b) => compareIds(a.listing.lastDay, b.listing.lastDay));

/** With a band, an auction finds the first price (T3). Without one nothing would bound it, so a neighbour's is taken. */
function basePriceOf(reference: Reference, product: Product, firstDay: JalaliDate): Price | undefined {
  const { band, asset } = termsOn(product, movedDate(reference, product, firstDay));
  if (band !== undefined) return undefined;
  const latest = byLastDay(reference, product).findLast(({ settlementPrice }) => settlementPrice);
  return latest?.settlementPrice ?? reference.assetPrices.get(asset);
}

function listFuture(state: GatewayState, { product, rule, name, firstDay, lastDay }: Maturity): Event[] {
  const { reference } = state;
  const symbol = freeName(name, (each) => isSymbolTaken(state, each));
  const basePrice = basePriceOf(reference, product, firstDay);
  const readinessDay =
    rule.readinessDays === undefined
      ? undefined
      : addBusinessDays(reference, product, movedDate(reference, product, lastDay), -rule.readinessDays);
  return [{ type: 'ContractListed', symbol, product: product.id, firstDay, lastDay, basePrice, readinessDay }];
}

/** A series waits until its underlying has a price. Its strikes come in a step of their own, later in the same day end. */
function listSeries(
  { reference, series }: GatewayState,
  { product, rule, name, firstDay, lastDay }: Maturity,
): Event[] {
  const futures = rule.futuresOf === undefined ? undefined : byLastDay(reference, productOf(reference, rule.futuresOf));
  const future = futures?.find((each) => each.listing.lastDay >= lastDay && each.lastDay > reference.today);
  const price = futures ? future?.settlementPrice : reference.assetPrices.get(product.terms.asset);
  if (price === undefined) return [];
  const prefix = freeName(name, (each) => series.has(each));
  return [
    { type: 'SeriesListed', product: product.id, firstDay, lastDay, future: future?.symbol, prefix, byRule: true },
  ];
}

/**
 * Lists the coming maturities of a product's rule. A month that has ever had a contract is left to the operator. A
 * product that is halted throughout gets none, since a halt of its asset would not reach them (T11).
 */
export function listMaturities(state: GatewayState, id: ProductId): Event[] {
  const { reference, listedMonths } = state;
  const product = productOf(reference, id);
  const rule = product.terms.maturities;
  const live = liveInProduct(reference, product);
  const isHalted = live.length > 0 && live.every(({ halted, haltedWithMarket }) => halted && !haltedWithMarket);
  if (!rule || isHalted) return [];
  const firstDay = firstDayByRule(state, product);
  const list = product.terms.option ? listSeries : listFuture;
  return comingMaturities(reference, product, rule)
    .filter(
      (lastDay) => movedDate(reference, product, lastDay) >= firstDay && !listedMonths.get(id)?.has(monthOf(lastDay)),
    )
    .flatMap((lastDay) => {
      const name = (rule.prefix ?? `${id}-`) + monthOf(lastDay);
      return list(state, { product, rule, name, firstDay, lastDay });
    });
}

export const maturityFolds: Folds<GatewayState> = {
  ContractListed: ({ listedMonths }, { product, lastDay }) =>
    ensure(listedMonths, product, () => new Set()).add(monthOf(lastDay)),
};
