import { compareIds } from '@payapay/kernel';
import { type Contract, contractOf, liveInProduct, type Product } from '@payapay/reference';
import type { GatewayState } from './state';

/** A product, with the others on its asset if a corporate action is coming, since they share its date (C). */
export function boundUpWith({ reference, timetable }: GatewayState, product: Product): Product[] {
  const { asset } = product.terms;
  if (![...timetable.actions.values()].some((action) => action.asset === asset)) return [product];
  return [...reference.products.values()].filter(({ terms }) => terms.asset === asset);
}

/**
 * A market of some products alone, on which changes of the calendar can be tried without touching the real one. It
 * copies only what such a change alters, and only the contracts that still have a date ahead.
 */
export function calendarCopy(state: GatewayState, originals: Iterable<Product>): GatewayState {
  const { reference, timetable } = state;
  const products = new Map<Product['id'], Product>();
  const liveByProduct = new Map<Product['id'], Contract[]>();
  for (const original of originals) {
    const product = { ...original, periods: [...original.periods], holidays: new Set(original.holidays) };
    products.set(product.id, product);
    liveByProduct.set(
      product.id,
      liveInProduct(reference, original).map((contract) => ({ ...contract, product })),
    );
  }
  const live = [...liveByProduct.values()].flat().sort((a, b) => compareIds(a.symbol, b.symbol));
  const unsettled = [...timetable.deliveries, ...reference.awaitedExercises.keys()].flatMap((symbol) => {
    const contract = contractOf(reference, symbol);
    const product = products.get(contract.product.id);
    return product ? [{ ...contract, product }] : [];
  });
  const contracts = new Map([...unsettled, ...live].map((contract) => [contract.symbol, contract]));
  const awaitedExercises = new Map([...reference.awaitedExercises].filter(([symbol]) => contracts.has(symbol)));
  return {
    ...state,
    reference: {
      ...reference,
      holidays: new Set(reference.holidays),
      products,
      contracts,
      live,
      liveByProduct,
      awaitedExercises,
    },
    timetable: {
      ...timetable,
      deliveries: new Set([...timetable.deliveries].filter((symbol) => contracts.has(symbol))),
    },
    series: new Map(),
  };
}
