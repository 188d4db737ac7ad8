import {
  type AccountId,
  type AssetId,
  type ContractId,
  emptyIdTable,
  findIn,
  type IdTable,
  type JalaliDate,
  known,
  type Moment,
  type Numbered,
  type OrderId,
  type Price,
  type Quantity,
  type TradeId,
} from '@payapay/kernel';
import type { Side, Validity } from '@payapay/messages';
import { type Contract, emptyReference, type Reference } from '@payapay/reference';
import type { Clearing } from './auction-price';
import { emptyLadder, type Ladder } from './ladder';
import { emptyLine, type Line, ordersIn } from './line';
import { emptyTape, type Tape } from './tape';

/**
 * Where an open order is. `immediate` is a market, ioc or fok order while it trades; `waiting` and `triggered` are a
 * stop before it enters (T5); `parked` is outside the price limits (T10); `offered` is a forced order of the
 * compensatory market (M7).
 */
export type OrderStage = 'resting' | 'immediate' | 'waiting' | 'triggered' | 'parked' | 'offered';

export interface Order extends Numbered {
  id: OrderId;
  account: AccountId;
  book: Book;
  side: Side;
  price: Price | undefined;
  validity: Validity;
  until: JalaliDate | undefined;
  /** The total, fills included. */
  quantity: Quantity;
  unfilled: Quantity;
  /** Its rank in time priority (T6), counted across the market: lower is older. */
  time: number;
  /** When it last joined the book at its price (H3). */
  restsSince: Moment;
  /** M12: it goes ahead of others at its price. */
  priority: boolean;
  compensatory: boolean;
  is: OrderStage;
  /** The line that holds it, and the numbers of its neighbours there. */
  line: Line | undefined;
  previous: number;
  next: number;
}

/** The order book of the compensatory market (M7), which is apart from the session's. */
export interface CompensatoryBook {
  /** When its first round is due: an hour after the close. */
  from: Moment;
  forced: Record<Side, Line>;
  /** The orders placed against them in this round. */
  counterOrders: Record<Side, Ladder>;
}

/** A contract's order book, with its stops, its recent trades and the state of its session. */
export interface Book {
  reference: Reference;
  contract: Contract;
  bids: Ladder;
  asks: Ladder;
  /** Waiting stops by stop price, the first to trigger being the best. */
  buyStops: Ladder;
  sellStops: Ladder;
  triggered: Line;
  parked: Line;
  compensatory: CompensatoryBook | undefined;
  tape: Tape;

  /** The date of the latest regular session that has closed. */
  closedOn: JalaliDate | undefined;
  /** T3: the latest date on which it found no price, and was closed for the day. */
  undiscoveredOn: JalaliDate | undefined;
  /** Since when it has traded today without a halt (H3). */
  tradableSince: Moment | undefined;
  /** The auction that orders are being collected for. */
  auctionAt: Moment | undefined;
  /** When the auction that follows its latest halt is due (T11). */
  reopensAt: Moment | undefined;
  /** Whether its phase began with orders that cross. Only edition 1 began continuous trading so; see `owesAuction`. */
  skippedAuction: boolean;
  /** The indicative price last published. */
  indicated: Clearing | undefined;
}

export interface MatchingState {
  reference: Reference;
  books: Map<ContractId, Book>;
  /** Open orders. */
  orders: IdTable<Order>;
  /** The `time` of the newest order. */
  latestTime: number;
  /** How many forced orders there have been. The next takes its id from this. */
  forcedOrders: number;
  /** M12: the assets whose trading knot has been reported today. */
  knots: Set<AssetId>;
  /** B2: for each trade, the accounts whose objections are not yet answered. */
  objections: Map<TradeId, AccountId[]>;
  /** When the latest `Survey` that matching asked for is due. */
  surveyAt: Moment | undefined;
}

export const initialState = (): MatchingState => ({
  reference: emptyReference(),
  books: new Map(),
  orders: emptyIdTable(),
  latestTime: 0,
  forcedOrders: 0,
  knots: new Set(),
  objections: new Map(),
  surveyAt: undefined,
});

export const emptyBook = ({ reference, orders }: MatchingState, contract: Contract): Book => ({
  reference,
  contract,
  bids: emptyLadder(orders, 'highest'),
  asks: emptyLadder(orders, 'lowest'),
  buyStops: emptyLadder(orders, 'lowest'),
  sellStops: emptyLadder(orders, 'highest'),
  triggered: emptyLine(orders),
  parked: emptyLine(orders),
  compensatory: undefined,
  tape: emptyTape(contract.symbol),
  closedOn: undefined,
  undiscoveredOn: undefined,
  tradableSince: undefined,
  auctionAt: undefined,
  reopensAt: undefined,
  skippedAuction: false,
  indicated: undefined,
});

export const emptyCompensatoryBook = ({ orders }: MatchingState, from: Moment): CompensatoryBook => ({
  from,
  forced: { buy: emptyLine(orders), sell: emptyLine(orders) },
  counterOrders: { buy: emptyLadder(orders, 'highest'), sell: emptyLadder(orders, 'lowest') },
});

export const bookOf = (state: MatchingState, symbol: ContractId): Book =>
  state.books.get(symbol) ?? known<Book>(undefined, `the book of ${symbol}`);

export const orderOf = (state: MatchingState, id: OrderId): Order =>
  findIn(state.orders, id) ?? known<Order>(undefined, `the order ${id}`);

/** The books of the contracts that have not had their last day end, by symbol. */
export const liveBooks = (state: MatchingState): Book[] =>
  state.reference.live.map(({ symbol }) => bookOf(state, symbol));

export const oldestFirst = (orders: readonly Order[]): Order[] => orders.toSorted((a, b) => a.time - b.time);

/** Every open order of a contract, but for those of its compensatory market. */
export function sessionOrders({ bids, asks, buyStops, sellStops, triggered, parked }: Book): Order[] {
  const levels = [bids, asks, buyStops, sellStops].flatMap((ladder): Line[] => ladder.levels);
  return oldestFirst(ordersIn(levels.concat(triggered, parked)));
}
