import type { Moment, Price, TradeId } from '@payapay/kernel';
import { type Event, setsLastPrice } from '@payapay/messages';

export type Trade = Event<'Traded'>;

/** A contract's trades, for as long as they can be voided (T13). */
export interface Tape {
  /** How many it has ever had, mirrors included. */
  count: number;
  /** The latest of them, in order. Those from `todayFrom` on were made since the last day end, at `times`. */
  trades: Trade[];
  todayFrom: number;
  times: Moment[];
  voided: Set<TradeId>;
  /** The price of today's latest trade that sets the last price and is not voided (T6, E1). */
  lastPrice: Price | undefined;
}

export const emptyTape = (): Tape => ({
  count: 0,
  trades: [],
  todayFrom: 0,
  times: [],
  voided: new Set(),
  lastPrice: undefined,
});

export function record(tape: Tape, trade: Trade, now: Moment): void {
  tape.count += 1;
  tape.trades.push(trade);
  tape.times.push(now);
  if (setsLastPrice(trade.kind)) tape.lastPrice = trade.price;
  if (trade.voids === undefined) return;
  tape.voided.add(trade.voids);
  tape.lastPrice = trade.lastPrice;
}

/** Starts a new day, and keeps the given trades as yesterday's. */
export function resetTape(tape: Tape, kept: Trade[]): void {
  tape.voided = new Set(kept.flatMap(({ voids }) => voids ?? []));
  tape.trades = kept;
  tape.todayFrom = kept.length;
  tape.times = [];
  tape.lastPrice = undefined;
}

/** The trade with a number from 1 to `count`, if it is still kept. */
export const tradeNumbered = ({ trades, count }: Tape, number: number): Trade | undefined =>
  trades[trades.length - 1 - (count - number)];

/** Today's trades that set the last price and are not voided, the latest first. */
export function* validTradesToday({ trades, todayFrom, times, voided }: Tape): Generator<{ trade: Trade; at: Moment }> {
  for (let index = trades.length - 1; index >= todayFrom; index--) {
    const trade = trades[index] as Trade;
    if (setsLastPrice(trade.kind) && !voided.has(trade.trade)) yield { trade, at: times[index - todayFrom] as Moment };
  }
}
