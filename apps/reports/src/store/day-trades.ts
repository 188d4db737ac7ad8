import type { BrokerId, ContractId, TradeId } from '@payapay/kernel';
import { toJson } from '@payapay/messages';
import type { Print, TradeRecord } from '../state';
import { parseStored } from './faults';
import { MARKET } from './lists';
import type { Series } from './series';

type StoredPrint = [TradeId, ContractId, Print['kind'], price: string, quantity: string, value: string];

/** What the day end needs of the day's trades. It waits on disk, so that a long day takes no more memory than a short one. */
export class DayTrades {
  constructor(private readonly series: Series) {}

  addPrint(number: number, { traded: { trade, symbol, kind, price, quantity }, value }: TradeRecord): void {
    const json = `[${toJson(trade)},${toJson(symbol)},"${kind}","${price}","${quantity}","${value}"]`;
    this.series.append('prints', MARKET, number, json);
  }

  /** A side stays with the broker that made it, though the account may move. `json` is its `TradeLine`. */
  addSide(number: number, broker: BrokerId, json: string): void {
    this.series.append('sides', broker, number, json);
  }

  *prints(): Generator<Print> {
    for (const { json } of this.series.forwards('prints', MARKET)) {
      const [trade, symbol, kind, price, quantity, value] = parseStored<StoredPrint>(json);
      yield { trade, symbol, kind, price: BigInt(price), quantity: BigInt(quantity), value: BigInt(value) };
    }
  }

  *sidesOf(broker: BrokerId): Generator<string> {
    for (const { json } of this.series.forwards('sides', broker)) yield json;
  }

  clear(): void {
    this.series.remove('prints');
    this.series.remove('sides');
  }
}
