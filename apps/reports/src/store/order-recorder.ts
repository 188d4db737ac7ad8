import type { Database } from '@payapay/adapters/sqlite';
import { dateOfDayNumber, dayNumberOf, foldId, type JalaliDate, type OrderId } from '@payapay/kernel';
import { brokerOrderId, toJson, type Wire } from '@payapay/messages';
import type { OrderLine } from '@payapay/topics';
import { accountOf, brokerAt, type OrderRecord, type ReportsState } from '../state';
import { parseStored } from './faults';
import type { History } from './histories';
import { type Lists, MARKET } from './lists';
import { OrderIndex } from './order-index';

/** Most orders end soon after they come, so holding them back a while has most written once. */
const ORDERS_HELD_BACK = 2048;

function orderLine(record: OrderRecord): OrderLine {
  const { at, account, broker, symbol, side, quantity, price, stopPrice, validity } = record;
  const { status, filled, why, forced, compensatory } = record;
  const order = brokerOrderId(record.order, broker);
  return {
    order,
    at,
    account,
    broker,
    symbol,
    side,
    quantity,
    price,
    stopPrice,
    validity,
    status,
    filled,
    why,
    forced,
    compensatory,
  };
}

/** Writes each order into its account's history, again whenever it has changed, and finds it by the market's id. */
export class OrderRecorder {
  private readonly index: OrderIndex;
  /** By the market's id, folded. */
  private readonly changed = new Map<OrderId, OrderRecord>();
  /** The number of the newest order that it has indexed. */
  private indexedTo = 0;

  constructor(
    private readonly state: ReportsState,
    database: Database,
    private readonly history: History,
    private readonly lists: Lists,
  ) {
    this.index = new OrderIndex(database);
  }

  order(record: OrderRecord): void {
    this.changed.set(foldId(record.order), record);
    if (this.changed.size >= ORDERS_HELD_BACK) this.flush();
  }

  /** Whose an order is, open or ended. */
  ownerOf(order: OrderId): Pick<OrderLine, 'broker' | 'account'> | undefined {
    const id = foldId(order);
    const held = this.changed.get(id);
    if (held) return held;
    const found = this.index.find(id);
    if (!found) return undefined;
    const record = this.state.accounts.at(found.place);
    return { broker: brokerAt(record, found.number), account: record.account };
  }

  /** An order as of the last flush. */
  lineOf(order: OrderId): Wire<OrderLine> | undefined {
    const found = this.index.find(foldId(order));
    if (!found) return undefined;
    const [{ account }, date] = [this.state.accounts.at(found.place), dateOfDayNumber(found.day)];
    const [row] = this.history.newest({ account, from: date, to: date }, 1, found.number + 1);
    return row && parseStored<Wire<OrderLine>>(row.json);
  }

  flush(): void {
    for (const [id, record] of this.changed) {
      const { at, account, broker, number } = record;
      const [date, json]: [JalaliDate, string] = [at.slice(0, 10), toJson(orderLine(record))];
      this.history.put(date, record, number, json);
      if (record.forced) for (const subject of [MARKET, broker]) this.lists.put('forcedOrders', subject, number, json);
      if (number <= this.indexedTo) continue;
      this.index.add(dayNumberOf(date), id, accountOf(this.state, account).place, number);
      this.indexedTo = number;
    }
    this.index.flush();
    this.changed.clear();
  }
}
