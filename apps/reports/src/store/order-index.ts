import type { Database, Statement } from '@payapay/adapters/sqlite';
import type { OrderId } from '@payapay/kernel';
import { toJson } from '@payapay/messages';
import { parseStored } from './faults';

/** Ids are kept by day, so that a day writes only its own pages however long the past is. */
export const ORDER_INDEX_SCHEMA = `
  CREATE TABLE order_day (day INTEGER PRIMARY KEY);
  CREATE TABLE order_id (day INTEGER NOT NULL, id TEXT NOT NULL, found TEXT NOT NULL, PRIMARY KEY (day, id)) WITHOUT ROWID`;

/** Where an order's row is: under the account with a place, and the number of the event that accepted it. */
type OrderPlace = [place: number, number: number];

/** Finds an order's row by the market's id, folded. `day` is the day number of the order's date. */
export class OrderIndex {
  private readonly insertDay: Statement;
  private readonly insertAll: Statement;
  private readonly select: Statement;
  private day = 0;
  /** Fields of a JSON object, since one statement for all costs a third of one for each. */
  private waiting: string[] = [];

  constructor(database: Database) {
    this.insertDay = database.prepare('INSERT OR IGNORE INTO order_day VALUES (?)');
    this.insertAll = database.prepare('INSERT OR REPLACE INTO order_id SELECT ?, key, value FROM json_each(?)');
    this.select = database.prepare(`SELECT order_day.day, found FROM order_day CROSS JOIN order_id
      WHERE order_id.day = order_day.day AND id = ? ORDER BY order_day.day DESC LIMIT 1`);
  }

  /** It is found after the next flush. */
  add(day: number, id: OrderId, place: number, number: number): void {
    if (day !== this.day) this.flush();
    this.day = day;
    this.waiting.push(`${toJson(id)}:"[${place},${number}]"`);
  }

  flush(): void {
    if (this.waiting.length === 0) return;
    this.insertDay.run(this.day);
    this.insertAll.run(this.day, `{${this.waiting.join(',')}}`);
    this.waiting = [];
  }

  find(id: OrderId): { day: number; place: number; number: number } | undefined {
    const row = this.select.get(id) as { day: number; found: string } | undefined;
    if (!row) return undefined;
    const [place, number] = parseStored<OrderPlace>(row.found);
    return { day: row.day, place, number };
  }
}
