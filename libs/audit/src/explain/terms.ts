import { type AssetId, type ContractId, ensure, known } from '@payapay/kernel';
import { type Event, foldEach, type Folds, type ProductTerms } from '@payapay/messages';
import { type Contract, contractOf, type HasReference, isPricedPerContract, type Product } from '@payapay/reference';
import { type Provision, ruleOf } from './articles';
import type { Key } from './labels';
import { type Details, given, type Node, ONE, recorded, type Source, step, worked, ZERO } from './nodes';

/** A contract's figures as they stand, each with where it comes from. */
export interface ContractNodes {
  size: Node;
  strike?: Node;
  /** The last settlement price, or the base price. */
  price?: Node;
  /** That price as the last day end left it. */
  marked?: Node;
  /** The price that the latest correction replaced. */
  uncorrected?: Node;
  /** What stood before the latest corporate action. The trades that the action itself books are marked on this. */
  unadjusted?: { size: Node; price?: Node };
}

/** What every account's figures share. `source` is that of the event in hand. */
export interface Terms extends HasReference {
  source: Source;
  definitions: Map<ProductTerms, { source: Source; terms: Map<string, Node> }>;
  contractNodes: Map<ContractId, ContractNodes>;
  assetPrices: Map<AssetId, Node>;
  actions: Map<number, { event: Event<'ActionAnnounced'>; source: Source }>;
}

export const nodesOf = ({ contractNodes }: Terms, { symbol }: { symbol: ContractId }): ContractNodes =>
  known(contractNodes.get(symbol), `the contract ${symbol}`);

/** A term of a product as it is now in force. `path` is its field in the definition. */
export function term(
  terms: Terms,
  { id, terms: inForce }: Product,
  key: Key,
  path: string,
  value: bigint | string,
): Node {
  const definition = known(terms.definitions.get(inForce), `the product ${id}`);
  const details = { about: { product: id, term: path }, source: definition.source };
  return ensure(definition.terms, `${path} ${value}`, () => given(key, value, details));
}

export const under = (provision: Provision, { product }: Contract): Details['rule'] =>
  ruleOf(provision, product.terms.rulebook);

/** What a price is multiplied by to give one contract's value: its size, unless it is priced per contract (O2). */
export const sized = (terms: Terms, contract: Contract): Node[] =>
  isPricedPerContract(contract) ? [] : [nodesOf(terms, contract).size];

/** The price of an option's underlying, and by how much the option is in and out of the money. */
export function moneyness(
  terms: Terms,
  option: Contract,
): Record<'underlying' | 'strike' | 'inside' | 'outside', Node> {
  const strike = known(nodesOf(terms, option).strike, `the strike of ${option.symbol}`);
  const { future, product, listing } = option;
  const underlying = (future ? nodesOf(terms, future).price : terms.assetPrices.get(product.terms.asset)) ?? strike;
  const [high, low] = listing.right === 'call' ? [underlying, strike] : [strike, underlying];
  const inside = worked('option.inTheMoney', 'larger', [step('difference', high, low), ZERO]);
  const outside = worked('option.outOfTheMoney', 'larger', [step('difference', low, high), ZERO]);
  return { underlying, strike, inside, outside };
}

function termsOfAction(
  { actions }: Terms,
  action: number,
): { dividend: Node } | { dividend?: never; close: Node; theoretical: Node } {
  const { event, source } = known(actions.get(action), `corporate action ${action}`);
  if (event.dividend !== undefined) return { dividend: given('action.dividend', event.dividend, { source }) };
  return {
    close: given('action.closePrice', event.closePrice ?? 0, { source }),
    theoretical: given('action.theoreticalPrice', event.theoreticalPrice ?? 0, { source }),
  };
}

/** A contract's new size, strike or price after a capital increase (C1) or a dividend (C2). */
function adjust(terms: Terms, { symbol, action, after }: Event<'ContractAdjusted'>): void {
  const contract = contractOf(terms.reference, symbol);
  const nodes = nodesOf(terms, contract);
  const { size, strike, price } = nodes;
  const by = termsOfAction(terms, action);
  const details = {
    about: { symbol, action: `${action}` },
    source: terms.source,
    rule: under(by.dividend ? 'C2' : 'C1', contract),
  };
  const adjusted = (
    key: Key,
    value: bigint | undefined,
    operation: 'difference' | 'nearest' | 'larger',
    ...parts: Node[]
  ): Node => recorded(key, value ?? 0n, operation, parts, details);
  nodes.unadjusted = { size, price };
  if (by.dividend) {
    if (strike) nodes.strike = adjusted('adjusted.strike', after.strike, 'difference', strike, by.dividend);
    else if (price) nodes.price = adjusted('adjusted.price', after.reference, 'difference', price, by.dividend);
  } else if (price && !strike) {
    nodes.price = adjusted(
      'adjusted.price',
      after.reference,
      'nearest',
      step('product', price, by.theoretical),
      by.close,
    );
    nodes.size = adjusted('adjusted.size', after.size, 'nearest', step('product', size, price), nodes.price);
  } else {
    nodes.size = adjusted('adjusted.size', after.size, 'nearest', step('product', size, by.close), by.theoretical);
    nodes.strike =
      strike && adjusted('adjusted.strike', after.strike, 'nearest', step('product', strike, by.theoretical), by.close);
    if (price && sized(terms, contract).length > 0) {
      const sameValue = step('nearest', step('product', price, size), nodes.size);
      nodes.price = adjusted('adjusted.price', after.reference, 'larger', sameValue, ONE);
    }
  }
  nodes.marked = nodes.price;
}

function adjustAsset(terms: Terms, { asset, action, price }: Event<'AssetAdjusted'>): void {
  const by = termsOfAction(terms, action);
  const before = known(terms.assetPrices.get(asset), `the price of ${asset}`);
  const details = { about: { asset, action: `${action}` }, source: terms.source };
  const node = by.dividend
    ? recorded('adjusted.asset', price, 'difference', [before, by.dividend], { ...details, rule: ruleOf('C2') })
    : recorded('adjusted.asset', price, 'nearest', [by.theoretical], { ...details, rule: ruleOf('C1') });
  terms.assetPrices.set(asset, node);
}

/** An earlier day's price is no longer worked out where it is used: it names the question that does. */
export const cited = (price: Node): Node => (price.more ? { ...price, operation: 'given', parts: [] } : price);

export const termFolds: Folds<Terms> = {
  ...foldEach<Terms, 'ProductDefined' | 'TermsScheduled'>(
    ['ProductDefined', 'TermsScheduled'],
    ({ definitions, source }, { terms }) => definitions.set(terms, { source, terms: new Map() }),
  ),
  ContractAmended(terms, { symbol }) {
    const nodes = nodesOf(terms, { symbol });
    const { settlementPrice: price } = contractOf(terms.reference, symbol);
    if (price?.toString() === nodes.price?.value) return;
    const details = { about: { symbol }, source: terms.source };
    nodes.price = nodes.marked = price === undefined ? undefined : given('price.base', price, details);
  },
  PriceCorrected(terms, { symbol, date, price }) {
    const nodes = nodesOf(terms, { symbol });
    nodes.uncorrected = nodes.price;
    nodes.price = nodes.marked = given('price.corrected', price, {
      about: { symbol, date },
      source: terms.source,
    });
  },
  PriceLoaded(terms, { symbol, date, price }) {
    const nodes = nodesOf(terms, { symbol });
    nodes.price = nodes.marked = given('price.loaded', price, { about: { symbol, date }, source: terms.source });
  },
  ContractListed(terms, { symbol, strike, basePrice }) {
    const { product, size } = contractOf(terms.reference, symbol);
    const details = { about: { symbol }, source: terms.source };
    const price = basePrice === undefined ? undefined : given('price.base', basePrice, details);
    terms.contractNodes.set(symbol, {
      size: term(terms, product, 'term.size', 'size', size),
      strike: strike === undefined ? undefined : given('term.strike', strike, details),
      price,
      marked: price,
    });
  },
  AssetPriced: ({ assetPrices, source }, { asset, price }) =>
    assetPrices.set(asset, given('price.asset', price, { about: { asset }, source })),
  ActionAnnounced: ({ actions, source }, event) => actions.set(event.action, { event, source }),
  ContractAdjusted: adjust,
  AssetAdjusted: adjustAsset,
  DayEnded({ contractNodes }) {
    for (const nodes of contractNodes.values()) {
      if (nodes.price !== nodes.marked) nodes.price = nodes.marked = nodes.price && cited(nodes.price);
    }
  },
};
