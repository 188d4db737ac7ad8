import { addDays, type ContractId, type JalaliDate } from '@payapay/kernel';
import { type Event, gatewayTexts } from '@payapay/messages';
import { contractOf, liveInProduct, type Product, type Reference } from '@payapay/reference';
import type { GatewayState } from './state';
import { awaitsStrikes } from './strikes';

/** How long before its last contract ends a product without a rule is counted as running out. */
const NOTICE_DAYS = 7;

const isRetired = ({ terms }: Product): boolean => terms.maturities?.ahead === 0;

const tradesAfter = (reference: Reference, product: Product, date: JalaliDate): boolean =>
  liveInProduct(reference, product).some(({ lastDay }) => lastDay > date);

/**
 * One alert, at the last of a product's contracts to expire, if none follows them. Every scenario runs out of contracts
 * in the end, so on a simulated clock only a product with a rule gets it.
 */
export function successorAlerts({ reference, clock, series }: GatewayState, symbol: ContractId): Event[] {
  const contract = contractOf(reference, symbol);
  const { product } = contract;
  const { asset, maturities } = product.terms;
  if ((clock.kind !== 'real' && !maturities) || isRetired(product)) return [];
  if (reference.liveByProduct.get(product.id)?.at(-1) !== contract) return [];
  const hasNewSeries = [...series.values()].some(
    (each) => each.product === product.id && awaitsStrikes(reference, each),
  );
  if (hasNewSeries || tradesAfter(reference, product, reference.today)) return [];
  const message = gatewayTexts.noSuccessor({ symbol, product: product.id });
  return [{ type: 'AlertRaised', kind: 'noSuccessor', asset, symbol, message }];
}

/** The products that have had contracts and have none left, or will have none in a week and no rule to list more. */
export const productsRunningOut = ({ reference, listedMonths }: GatewayState): Product[] =>
  [...reference.products.values()].filter((product) => {
    const horizon = addDays(reference.today, product.terms.maturities ? -1 : NOTICE_DAYS);
    return listedMonths.has(product.id) && !isRetired(product) && !tradesAfter(reference, product, horizon);
  });
