import type { AccountId, ContractId, Moment, OrderId, Price, Quantity, TradeId } from '@payapay/kernel';
import { type Event, setsLastPrice, type TradeKind } from '@payapay/messages';

/** What is kept of a trade. */
export type Trade = Pick<
  Event<'Traded'>,
  'trade' | 'symbol' | 'price' | 'quantity' | 'buyOrder' | 'sellOrder' | 'buyer' | 'seller' | 'kind'
> & { at: Moment };

/** A trade as it is stored. Its time is counted from its block's, since a small number needs no box of its own. */
type Row = [Price, Quantity, OrderId, OrderId, AccountId, AccountId, TradeKind, number];
const ROW_LENGTH: Row['length'] = 8;
const ROWS_IN_BLOCK = 32;

/** Rows end to end, which take less than half the memory of their events. */
interface Block {
  from: Moment;
  cells: Row[number][];
}

/** A contract's trades, numbered from 1, for as long as they can be voided (T13). */
export interface Tape {
  symbol: ContractId;
  /** How many it has ever had, mirrors included. */
  count: number;
  /** How many of them were made before the last day end. */
  beforeToday: number;
  /** How many of those can no longer be voided. */
  tooOld: number;
  /** How many of those came before the first block. */
  dropped: number;
  blocks: Block[];
  /** For each voided trade, the number of its mirror. */
  voided: Map<TradeId, number>;
  /** The price of today's latest trade that sets the last price and is not voided (T6, E1). */
  lastPrice: Price | undefined;
}

export const emptyTape = (symbol: ContractId): Tape => ({
  symbol,
  count: 0,
  beforeToday: 0,
  tooOld: 0,
  dropped: 0,
  blocks: [],
  voided: new Map(),
  lastPrice: undefined,
});

export const tradeIdOf = ({ symbol }: Tape, number: number): TradeId => `${symbol}-${number}`;

function store({ blocks, count, dropped }: Tape, trade: Event<'Traded'>, now: Moment): void {
  let cell = ((count - dropped) % ROWS_IN_BLOCK) * ROW_LENGTH;
  if (cell === 0) blocks.push({ from: now, cells: new Array<Row[number]>(ROWS_IN_BLOCK * ROW_LENGTH) });
  const { from, cells } = blocks[blocks.length - 1] as Block;
  cells[cell++] = trade.price;
  cells[cell++] = trade.quantity;
  cells[cell++] = trade.buyOrder;
  cells[cell++] = trade.sellOrder;
  cells[cell++] = trade.buyer;
  cells[cell++] = trade.seller;
  cells[cell++] = trade.kind;
  cells[cell] = now - from;
}

function stored(tape: Tape, number: number): Trade {
  const row = number - 1 - tape.dropped;
  const { from, cells } = tape.blocks[Math.floor(row / ROWS_IN_BLOCK)] as Block;
  const cell = (row % ROWS_IN_BLOCK) * ROW_LENGTH;
  const [price, quantity, buyOrder, sellOrder, buyer, seller, kind, after] = cells.slice(
    cell,
    cell + ROW_LENGTH,
  ) as Row;
  const [trade, at] = [tradeIdOf(tape, number), from + after];
  return { trade, symbol: tape.symbol, price, quantity, buyOrder, sellOrder, buyer, seller, kind, at };
}

export function record(tape: Tape, trade: Event<'Traded'>, now: Moment): void {
  store(tape, trade, now);
  tape.count += 1;
  if (setsLastPrice(trade.kind)) tape.lastPrice = trade.price;
  if (trade.voids === undefined) return;
  tape.voided.set(trade.voids, tape.count);
  tape.lastPrice = trade.lastPrice;
}

/** Starts a new day. Today's trades become yesterday's, or no trade is kept. */
export function resetTape(tape: Tape, kept: 'today' | 'none'): void {
  tape.tooOld = kept === 'today' ? tape.beforeToday : tape.count;
  tape.beforeToday = tape.count;
  tape.lastPrice = undefined;
  for (const [trade, mirror] of tape.voided) if (mirror <= tape.tooOld) tape.voided.delete(trade);
  if (tape.tooOld === tape.count) [tape.blocks, tape.dropped] = [[], tape.count];
  const oldBlocks = Math.floor((tape.tooOld - tape.dropped) / ROWS_IN_BLOCK);
  tape.blocks.splice(0, oldBlocks);
  tape.dropped += oldBlocks * ROWS_IN_BLOCK;
}

/** The trade with a number from 1 to `count`, if it is still kept. */
export const tradeNumbered = (tape: Tape, number: number): Trade | undefined =>
  number > tape.tooOld ? stored(tape, number) : undefined;

/** Today's trades that set the last price and are not voided, the latest first. */
export function* validTradesToday(tape: Tape): Generator<Trade> {
  for (let number = tape.count; number > tape.beforeToday; number--) {
    const trade = stored(tape, number);
    if (setsLastPrice(trade.kind) && !tape.voided.has(trade.trade)) yield trade;
  }
}
