import { type JalaliDate, max, min, type Rials } from '@payapay/kernel';
import { type Event, setsLastPrice, setsSettlementPrice } from '@payapay/messages';
import { type Contract, limitsAfter, tradingSession } from '@payapay/reference';
import type { BulletinLine } from '@payapay/topics';
import type { ReportsState } from './state';

/** What a bulletin counts of a trade. */
export type Print = Pick<Event<'Traded'>, 'trade' | 'symbol' | 'kind' | 'price' | 'quantity'> & { value: Rials };

function untraded({ day, reference }: ReportsState, contract: Contract, date: JalaliDate): BulletinLine {
  const { symbol } = contract;
  const fixed = day.prices.get(symbol);
  const figure = day.margins.get(symbol);
  const tradesOn = contract.lastDay > date;
  return {
    date,
    symbol,
    first: undefined,
    high: undefined,
    low: undefined,
    last: undefined,
    settlementPrice: fixed?.price,
    source: fixed?.source,
    trades: 0,
    volume: 0n,
    value: 0n,
    lateVolume: 0n,
    lateValue: 0n,
    openInterest: contract.openInterest,
    size: fixed?.size ?? contract.size,
    limits: day.limitsAtClose.get(symbol),
    nextLimits: tradesOn ? limitsAfter(reference, contract, date) : undefined,
    margin: figure?.margin,
    nextMargin: tradesOn ? (figure?.next ?? figure?.margin) : undefined,
  };
}

function count(line: BulletinLine, { price, quantity, kind, value }: Print): void {
  if (!setsSettlementPrice(kind)) {
    line.lateVolume += quantity;
    line.lateValue += value;
    return;
  }
  line.first ??= price;
  line.high = max(line.high ?? price, price);
  line.low = min(line.low ?? price, price);
  line.last = price;
  line.trades += 1;
  line.volume += quantity;
  line.value += value;
}

/**
 * B4: a line for each contract that had a trading day or a price, by symbol. Like mirrors (T13), blocks, portfolio
 * trades and tear-ups are in none of its prices and volumes (E1).
 */
export function bulletinOf(state: ReportsState, date: JalaliDate, prints: Iterable<Print>): BulletinLine[] {
  const { reference, day } = state;
  const listed = reference.live.filter(
    (contract) => day.prices.has(contract.symbol) || tradingSession(reference, contract),
  );
  const lines = new Map(listed.map((contract) => [contract.symbol, untraded(state, contract, date)]));
  for (const print of prints) {
    const line = lines.get(print.symbol);
    if (line && !day.voided.has(print.trade) && setsLastPrice(print.kind)) count(line, print);
  }
  return [...lines.values()];
}
