import { type MatchingState, matchingRules } from '@payapay/apps/matching';
import type { AccountId, OrderId, Price, Quantity } from '@payapay/kernel';
import type { Event, Listing, OrderEnding, ProductDefinition, Side, TradeKind } from '@payapay/messages';
import { completeTerms } from '@payapay/rulebooks';
import { Specification } from '../specification';

export const symbol = 'F';
export const TODAY = '1402/01/20';

/** `10:05` as events write it. */
export const todayAt = (time: string): string => `${TODAY} ${time}:00.000`;

/** An order's account is the first letter of its id: `a1` and `a2` are A's. */
const accountOf = (order: OrderId): AccountId => order.charAt(0).toUpperCase();

type Funded = Event<'OrderFunded'>;

const funded =
  (side: Side) =>
  (order: OrderId, quantity: Quantity, price?: Price, terms: Partial<Funded> = {}): Funded => ({
    type: 'OrderFunded',
    order,
    account: accountOf(order),
    symbol,
    side,
    quantity,
    price,
    ...terms,
  });

/** Orders as margin passes them on. */
export const buy = funded('buy');
export const sell = funded('sell');

export const accepted = (order: Funded): Event<'OrderAccepted'> => ({ ...order, type: 'OrderAccepted' });

/** The contract's trade with this number. */
export const traded = (
  number: number,
  [buyOrder, sellOrder]: [OrderId, OrderId],
  quantity: Quantity,
  price: Price,
  kind: TradeKind = 'continuous',
): Event<'Traded'> => ({
  type: 'Traded',
  trade: `${symbol}-${number}`,
  symbol,
  price,
  quantity,
  buyOrder,
  sellOrder,
  buyer: accountOf(buyOrder),
  seller: accountOf(sellOrder),
  kind,
});

const ended =
  (status: Event<'OrderEnded'>['status']) =>
  (order: OrderId, why: OrderEnding, unfilled: Quantity, filled: Quantity = 0n): Event<'OrderEnded'> => ({
    type: 'OrderEnded',
    order,
    account: accountOf(order),
    symbol,
    status,
    filled,
    unfilled,
    why,
  });

export const cancelled = ended('cancelled');
export const expired = ended('expired');

export const limitsSet = (lower: Price, upper: Price): Event => ({
  type: 'LimitsSet',
  symbol,
  limits: { lower, upper },
});

export const phaseChanged = (phase: Event<'PhaseChanged'>['phase'], auctionTime?: string): Event<'PhaseChanged'> => ({
  type: 'PhaseChanged',
  symbol,
  phase,
  auctionAt: auctionTime && todayAt(auctionTime),
});

export const alarmSet = (time: string): Event => ({ type: 'AlarmSet', step: 'MovePhases', due: todayAt(time) });

/**
 * A specification of matching with one future, F, listed at 09:00 on Sunday 1402/01/20. Its pre-open is at 09:30, and
 * it trades from 10:00 to 15:00. With a reference of 1,000, a band of 5% and a tick of 10, its limits are 950 and 1,050.
 */
export class Trading extends Specification<MatchingState> {
  readonly listing: Listing;

  constructor(terms: Partial<ProductDefinition> = {}, listing: Partial<Listing> = {}) {
    super(matchingRules);
    const definition: ProductDefinition = {
      product: 'P',
      rulebook: 'ime-futures',
      asset: 'X',
      size: 10n,
      tick: 10n,
      band: '0.05',
      sessions: [{ days: ['sun', 'mon'], preOpen: '09:30', open: '10:00', close: '15:00' }],
      margin: { method: 'fixed', amount: 0n },
      ...terms,
    };
    this.listing = { symbol, product: 'P', firstDay: TODAY, lastDay: '1402/02/31', basePrice: 1_000n, ...listing };
    this.at(`${TODAY} 09:00`).given({ type: 'ProductDefined', terms: completeTerms(definition) });
    this.after({ type: 'ContractListed', ...this.listing });
  }

  /** Past requests, each with the answer that it got. */
  after(...requests: Event[]): this {
    for (const request of requests) this.when(request);
    return this;
  }

  /** The answer to the timetable's step at a time. */
  whenClockReaches(time: string): Event[] {
    return this.at(time).when({ type: 'MovePhases' });
  }

  /** Past steps of the timetable. */
  afterClockReached(...times: string[]): this {
    for (const time of times) this.whenClockReaches(time);
    return this;
  }
}

/** The pre-open, with these orders collected. */
export const inCall = (...orders: Event[]): Trading => new Trading().afterClockReached('09:30').after(...orders);

/** Continuous trading at 10:00, after these requests. */
export const inSession = (...requests: Event[]): Trading => new Trading().afterClockReached('10:00').after(...requests);
