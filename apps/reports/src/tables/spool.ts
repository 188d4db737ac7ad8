import { deserialize, serialize } from 'node:v8';
import type { Files } from './files';

const ITEMS_IN_A_BLOCK = 4096;

/** Plain data that waits its turn. All but the newest is in scratch files, so a long day takes no more memory than a short one. */
export class Spool<Item> {
  private latest: Item[] = [];
  private readonly blocks: string[] = [];

  constructor(
    private readonly files: Files,
    private readonly name: string,
  ) {}

  add(item: Item): void {
    if (this.latest.push(item) < ITEMS_IN_A_BLOCK) return;
    const block = `${this.name}.${this.blocks.length + 1}.part`;
    this.files.append(block, serialize(this.latest).toString('base64'));
    this.blocks.push(block);
    this.latest = [];
  }

  /** Gives up its items, the oldest first. */
  *take(): Generator<Item> {
    for (let block = this.blocks.shift(); block !== undefined; block = this.blocks.shift())
      yield* deserialize(Buffer.from(this.files.take(block), 'base64')) as Item[];
    yield* this.latest.splice(0);
  }

  clear(): void {
    for (const block of this.blocks.splice(0)) this.files.take(block);
    this.latest = [];
  }
}
