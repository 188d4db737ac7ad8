import { marginRules, type MarginState } from '@payapay/apps/margin';
import {
  type AccountId,
  addDays,
  type BrokerId,
  type ClientId,
  type ContractId,
  dateOf,
  type Price,
  type Quantity,
  type Rials,
} from '@payapay/kernel';
import type { Event, Listing, ProductDefinition, Side } from '@payapay/messages';
import { completeTerms } from '@payapay/rulebooks';
import { Specification } from '../specification';

type OrderOptions = Pick<Event<'PlaceOrder'>, 'price'>;

/**
 * A specification of margin on its own, at 10:05 on Sunday 1402/01/20. It starts with the broker K1 and its account S,
 * which has 1,000,000 and is there to take the other side of trades.
 */
export class Margin extends Specification<MarginState> {
  private orders = 0;
  private trades = 0;

  constructor() {
    super(marginRules);
    this.at('1402/01/20 10:05').open('S', 1_000_000n);
  }

  /**
   * Lists a contract that trades from 10:00 to 15:00, in the product P unless the terms name another. A product's first
   * contract defines it. By default a contract has size 10, a base price of 1,000, a margin of 1,000, a minimum of 700
   * and no fees.
   */
  list(symbol: ContractId, terms: Partial<ProductDefinition> = {}, listing: Partial<Listing> = {}): this {
    const definition: ProductDefinition = {
      product: 'P',
      rulebook: listing.right ? 'ime-options' : 'ime-futures',
      asset: 'X',
      size: 10n,
      tick: 1n,
      sessions: [{ days: ['sat', 'sun', 'mon', 'tue', 'wed'], open: '10:00', close: '15:00' }],
      margin: { method: 'fixed', amount: 1_000n },
      ...terms,
    };
    const { product } = definition;
    const isNew = !this.state.reference.products.has(product);
    if (isNew) this.given({ type: 'ProductDefined', terms: completeTerms(definition) });
    const life = { firstDay: '1402/01/20', lastDay: '1402/03/20', basePrice: 1_000n };
    return this.given(
      { type: 'ContractListed', symbol, product, ...life, ...listing },
      { type: 'PhaseChanged', symbol, phase: 'continuous' },
    );
  }

  open(account: AccountId, balance: Rials, broker: BrokerId = 'K1', client: ClientId = String(account)): this {
    if (!this.state.brokers.has(broker)) this.given({ type: 'BrokerRegistered', broker });
    return this.given(
      { type: 'AccountOpened', account, broker, client, kind: 'natural' },
      { type: 'Deposited', account, amount: balance },
    );
  }

  /** Has an account buy from S at 1,000, or sell to it if the quantity is negative. */
  holds(account: AccountId, position: Quantity, symbol: ContractId = 'F1'): this {
    if (position > 0n) this.trade(account, 'S', position, 1_000n, symbol);
    else this.trade('S', account, -position, 1_000n, symbol);
    return this;
  }

  /** The answer to a trade between orders that margin has not seen. Trades are numbered from 1. */
  trade(
    buyer: AccountId,
    seller: AccountId,
    quantity: Quantity,
    price: Price = 1_000n,
    symbol: ContractId = 'F1',
  ): Event[] {
    this.trades += 1;
    const trade = `${symbol}-${this.trades}`;
    const orders = { buyOrder: 'buy', sellOrder: 'sell' };
    return this.when({ type: 'Traded', trade, symbol, price, quantity, buyer, seller, ...orders, kind: 'continuous' });
  }

  /** The answer to an order, in F1 and by default at 1,000. Orders are named o1, o2 and so on, refused ones too. */
  order(account: AccountId, side: Side, quantity: Quantity, options: OrderOptions = {}): Event[] {
    this.orders += 1;
    const order = `o${this.orders}`;
    return this.when({
      type: 'PlaceOrder',
      order,
      account,
      symbol: 'F1',
      side,
      quantity,
      price: 1_000n,
      by: 'operator',
      ...options,
    });
  }

  /**
   * Runs a day end at which these accounts gain or lose so much against S, and gives the answer to its `Judge`. Prices
   * stay as they were. The clock then moves to 10:05 on the next day.
   */
  endDay(gains: Record<string, Rials> = {}): Event[] {
    const date = dateOf(this.now);
    const marked = { symbol: 'F1', size: 10n, price: 1_000n, carried: 0n, bought: 0n, cost: 0n };
    this.at('17:00');
    for (const [account, amount] of Object.entries(gains)) {
      this.given(
        { type: 'VariationDue', account, amount, ...marked },
        { type: 'VariationDue', account: 'S', amount: -amount, ...marked },
      );
    }
    this.when({ type: 'PostCharges' });
    const answer = this.when({ type: 'Judge' });
    this.given({ type: 'DayEnded', date }).at(`${addDays(date, 1)} 10:05`);
    return answer;
  }
}

export const refusal = (reason: string, rule: string, message: string): object => ({
  type: 'Refused',
  reason,
  rule,
  message,
});

export const funded = (
  order: string,
  account: string,
  side: Side,
  quantity: Quantity,
  options: OrderOptions = {},
): object => ({
  type: 'OrderFunded',
  order,
  account,
  symbol: 'F1',
  side,
  quantity,
  price: 1_000n,
  ...options,
});

export const judged = (account: string, required: Rials, minimum: Rials, status = 'ok'): object => ({
  type: 'AccountJudged',
  account,
  required,
  minimum,
  status,
});

/** The events that name an account. */
export const about = (account: string, events: Event[]): Event[] =>
  events.filter((event) => 'account' in event && event.account === account);

export const ofType = (events: Event[], ...types: Event['type'][]): Event[] =>
  events.filter(({ type }) => types.includes(type));

/** A day end's payments (B3), each as its party, any id, and its amount. */
export const paymentsIn = (events: Event[]): string[] =>
  events.flatMap((event) =>
    event.type === 'PaymentDue' ? [[event.party, event.id ?? [], event.amount].flat().join(' ')] : [],
  );
