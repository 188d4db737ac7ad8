import { type JalaliDate, max, min } from '@payapay/kernel';
import { setsLastPrice, setsSettlementPrice } from '@payapay/messages';
import { type Contract, limitsAfter, tradingSession } from '@payapay/reference';
import type { BulletinLine } from '@payapay/topics';
import type { ReportsState, TradeRecord } from './state';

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

function count(line: BulletinLine, { traded: { price, quantity, kind }, value }: TradeRecord): void {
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
export function bulletinOf(state: ReportsState, date: JalaliDate): BulletinLine[] {
  const { reference, day } = state;
  const listed = reference.live.filter(
    (contract) => day.prices.has(contract.symbol) || tradingSession(reference, contract),
  );
  const lines = new Map(listed.map((contract) => [contract.symbol, untraded(state, contract, date)]));
  for (const trade of day.trades.values()) {
    const line = lines.get(trade.traded.symbol);
    if (line && !trade.voided && setsLastPrice(trade.traded.kind)) count(line, trade);
  }
  return [...lines.values()];
}
