import type { BrokerId, JalaliDate, Rials } from '@payapay/kernel';
import { type Details, given, type Node, recorded } from './nodes';

/**
 * A broker's running total, such as its cash collateral. It keeps the entries of the last day on which it changed, so a
 * question about any later day still shows why, and its opening figure names the question that goes further back.
 */
export class Book {
  total: Rials = 0n;
  private entries: Node[] = [];
  /** The day end that followed the entries, once there is one. */
  private closedOn?: JalaliDate;

  constructor(
    private readonly figure: 'cashCollateral' | 'contribution' | 'loss',
    private readonly broker: BrokerId,
  ) {}

  /** A stored book has lost its methods. */
  static revived(stored: Book): Book {
    return Object.assign(new Book(stored.figure, stored.broker), stored);
  }

  /** Without a node, the amount belongs to an entry that is there already. */
  enter(amount: Rials, node?: Node): void {
    const { figure, broker, closedOn: date } = this;
    if (date !== undefined) {
      this.entries = [given('book.opening', this.total, { about: { date }, more: { figure, broker, date } })];
      this.closedOn = undefined;
    }
    this.total += amount;
    if (node) this.entries.push(node);
  }

  /** Negative cash collateral keeps its entries, so that a loss is shown with every deficit that made it. */
  endDay(date: JalaliDate): void {
    if (this.entries.length > 0 && this.total >= 0n) this.closedOn ??= date;
  }

  /** Its entries so far, under the value that the log has recorded for it, if any. */
  node(details?: Details, value = this.total): Node {
    return recorded(this.figure, value, 'sum', [...this.entries], details);
  }
}
