import type { OrderLine } from '@payapay/topics';
import { ORDERS } from './columns';
import type { Files } from './files';
import { Table } from './table';

/** Where in a block's text an order that was still open belongs. */
interface Gap {
  offset: number;
  order: OrderLine;
}

/** Rows that wait in a scratch file, because an order among them or before them is still open. */
interface Block {
  name: string;
  gaps: Gap[];
}

const ORDERS_IN_A_BLOCK = 4096;

const hasEnded = (order: OrderLine): boolean => order.status !== 'open';

/**
 * orders.csv lists orders as they were accepted, but with the status they ended in. Holding every row back behind an
 * order that rests for a month would take memory without limit, so only open orders are kept, as gaps in scratch files.
 */
export class OrderTable {
  private readonly table: Table<OrderLine>;
  private latest: OrderLine[] = [];
  private readonly blocks: Block[] = [];

  constructor(
    private readonly files: Files,
    private readonly blockSize = ORDERS_IN_A_BLOCK,
  ) {
    this.table = new Table(files, 'orders.csv', ORDERS);
  }

  /** The caller goes on changing the order until it ends. */
  add(order: OrderLine): void {
    if (this.latest.push(order) < this.blockSize) return;
    const [text, gaps] = this.fill('', this.takeLatest(), hasEnded);
    const name = `orders.csv.${this.blocks.length + 1}.part`;
    this.files.append(name, text);
    this.blocks.push({ name, gaps });
  }

  /** Lets go of the orders that have ended. */
  settle(): void {
    for (const block of this.blocks) {
      if (!block.gaps.some(({ order }) => hasEnded(order))) continue;
      const [text, gaps] = this.fill(this.files.take(block.name), block.gaps, hasEnded);
      this.files.append(block.name, text);
      block.gaps = gaps;
    }
  }

  close(): void {
    const all = (): boolean => true;
    for (const { name, gaps } of this.blocks.splice(0))
      this.table.write(this.fill(this.files.take(name), gaps, all)[0]);
    this.table.write(this.fill('', this.takeLatest(), all)[0]);
    this.table.flush();
  }

  private takeLatest(): Gap[] {
    const gaps = this.latest.map((order) => ({ offset: 0, order }));
    this.latest = [];
    return gaps;
  }

  /** The text with the rows of the orders that are ready put in, and the gaps that are left. */
  private fill(text: string, gaps: Gap[], isReady: (order: OrderLine) => boolean): [string, Gap[]] {
    const left: Gap[] = [];
    let [filled, copied] = ['', 0];
    for (const { offset, order } of gaps) {
      if (offset > copied) filled += text.slice(copied, offset);
      copied = offset;
      if (isReady(order)) filled += this.table.format(order);
      else left.push({ offset: filled.length, order });
    }
    return [filled + text.slice(copied), left];
  }
}
