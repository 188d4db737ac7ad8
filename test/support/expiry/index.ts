import type { Price, Quantity, Rials, Units } from '@payapay/kernel';
import { type Event, type EventType, type Listing, NO_FEES, type ProductDefinition, totalOf } from '@payapay/messages';
import { completeTerms } from '@payapay/rulebooks';
import { Specification } from '../specification';

export type MeansByAccount = Record<string, { funds?: Rials; units?: Units; futures?: Quantity }>;

/** A row of deliveries.csv: delivered, defaulted, cash and fees. */
export type Row = [Quantity, Quantity, Rials, Rials];

export const only = <Type extends EventType>(type: Type, events: Event[]): Event<Type>[] =>
  events.filter((event): event is Event & Event<Type> => event.type === type);

export const rowsOf = (events: Event[]): Record<string, Row> =>
  Object.fromEntries(
    only('Settled', events).map((row) => [row.account, [row.delivered, row.defaulted, row.cash, totalOf(row.fees)]]),
  );

/**
 * A specification of the end of a contract's life, with a stand-in for margin that states the means it is told to.
 * It starts on Sunday 1402/01/20, which is its contracts' last day unless their listings say otherwise.
 */
export class Expiry<State> extends Specification<State> {
  /** Lists a contract in a product of its own, on the asset X: 10 units a contract, open from 10:00 to 15:00. */
  list(symbol: string, terms: Partial<ProductDefinition> = {}, listing: Partial<Listing> = {}): this {
    const definition: ProductDefinition = {
      product: `of ${symbol}`,
      rulebook: listing.right ? 'ime-options' : 'ime-futures',
      asset: 'X',
      size: 10n,
      tick: 1n,
      sessions: [{ days: ['sat', 'sun', 'mon', 'tue', 'wed'], open: '10:00', close: '15:00' }],
      margin: { method: 'fixed', amount: 0n },
      ...terms,
    };
    this.at('1402/01/20 09:00').given({ type: 'ProductDefined', terms: completeTerms(definition) });
    const life = { firstDay: '1402/01/20', lastDay: '1402/01/20', basePrice: 1_000n };
    return this.given({ type: 'ContractListed', symbol, product: definition.product, ...life, ...listing });
  }

  priceAsset(price: Price): this {
    return this.given({ type: 'AssetPriced', asset: 'X', price });
  }

  /** The legs' counts are left at 0: those who follow lots work them out. */
  trade(symbol: string, buyer: string, seller: string, quantity: Quantity): this {
    const [bought, sold] = [buyer, seller].map((account) => {
      this.given({ type: 'AccountOpened', account, broker: 'K1', client: account, kind: 'natural' });
      return { account, opened: 0n, closed: 0n, fees: NO_FEES };
    }) as [Event<'TradeBooked'>['buyer'], Event<'TradeBooked'>['seller']];
    return this.given({ type: 'TradeBooked', trade: '', symbol, price: 1n, quantity, buyer: bought, seller: sold });
  }

  /** The whole answer to a request, over as many turns as it takes. An account that is not named has nothing. */
  play(request: Event, means: MeansByAccount = {}): Event[] {
    const answer = this.when(request);
    const awaited = answer.at(-1);
    if (awaited?.type !== 'MeansAwaited') return answer;
    for (const { account } of only('MeansAsked', answer)) {
      this.given({ type: 'Means', account, funds: 0n, units: 0n, ...means[account] });
    }
    return [...answer, ...this.play({ type: 'MeansStated', symbol: awaited.symbol, purpose: awaited.purpose }, means)];
  }
}
