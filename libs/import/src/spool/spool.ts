import { deserialize, serialize } from 'node:v8';
import { TemporaryFile } from './temporary-file';

const USUAL_BLOCK_LENGTH = 500;

/**
 * A list of any length, of which one block is in memory and the rest in a temporary file. It is read in passes, as often
 * as needed. Its items must be plain data, since they come back as copies.
 *
 * SQLite would do as much, but uploads are read in a thread that may be ended at any point, and the driver then aborts
 * the whole process.
 */
export class Spool<Item> implements Iterable<Item> {
  private readonly file = new TemporaryFile();
  private lastBlock: Item[] = [];

  constructor(private readonly blockLength = USUAL_BLOCK_LENGTH) {}

  static of<Item>(items: Iterable<Item>): Spool<Item> {
    return new Spool<Item>().append(items);
  }

  get length(): number {
    return this.file.blocks * this.blockLength + this.lastBlock.length;
  }

  get last(): Item | undefined {
    return this.lastBlock.at(-1);
  }

  push(item: Item): void {
    if (this.lastBlock.length === this.blockLength) {
      this.file.append(serialize(this.lastBlock));
      this.lastBlock = [];
    }
    this.lastBlock.push(item);
  }

  append(items: Iterable<Item>): this {
    for (const item of items) this.push(item);
    return this;
  }

  async receive(items: AsyncIterable<Item>): Promise<this> {
    for await (const item of items) this.push(item);
    return this;
  }

  clear(): void {
    this.file.clear();
    this.lastBlock = [];
  }

  [Symbol.iterator](): Iterator<Item> {
    return this.slice(0, this.length);
  }

  *slice(start: number, end: number): Generator<Item> {
    const { blockLength } = this;
    for (let first = start - (start % blockLength); first < Math.min(end, this.length); first += blockLength) {
      yield* this.block(first / blockLength).slice(Math.max(start - first, 0), end - first);
    }
  }

  *reversed(): Generator<Item, undefined> {
    for (let index = this.file.blocks; index >= 0; index--) yield* this.block(index).toReversed();
  }

  private block(index: number): Item[] {
    return index < this.file.blocks ? (deserialize(this.file.read(index)) as Item[]) : this.lastBlock;
  }
}
