import type { StoredEntry } from '@payapay/messages';

const HASH_LENGTH = 64;
const LINE_FEED = 0x0a;
const FIRST_CAPACITY = 16 * 1024;
/** In UTF-8, for one UTF-16 unit. */
const MOST_BYTES = 3;

/**
 * Consecutive entries as UTF-8: the number of the first, and then a line for each, with its hash and its text. An
 * entry's text has no line break. Entries wait for the disk in this form, which the garbage collector need not copy.
 */
export class Pack {
  /** The number of its last entry. */
  last: number;
  /** In bytes. */
  length: number;
  private buffer: Buffer;

  /** It may take over the memory of a pack that is done with. */
  constructor(first: number, done?: Pack) {
    this.buffer = done?.buffer ?? Buffer.allocUnsafeSlow(FIRST_CAPACITY);
    this.last = first - 1;
    this.length = this.buffer.write(`${first}`);
  }

  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  add({ hash, text }: StoredEntry): void {
    this.makeRoom(1 + HASH_LENGTH + MOST_BYTES * text.length);
    this.buffer[this.length++] = LINE_FEED;
    this.length += this.buffer.write(hash, this.length, 'latin1');
    this.length += this.buffer.write(text, this.length);
    this.last += 1;
  }

  private makeRoom(bytes: number): void {
    if (this.length + bytes <= this.buffer.length) return;
    const larger = Buffer.allocUnsafeSlow(2 * (this.length + bytes));
    this.buffer.copy(larger, 0, 0, this.length);
    this.buffer = larger;
  }
}

export function pack(entries: readonly StoredEntry[]): Uint8Array {
  const packed = new Pack(entries[0]?.number ?? 0);
  for (const entry of entries) packed.add(entry);
  return packed.bytes;
}

export function unpack({ buffer, byteOffset, length }: Uint8Array): StoredEntry[] {
  const [first, ...lines] = Buffer.from(buffer, byteOffset, length).toString().split('\n');
  return lines.map((line, index) => ({
    number: Number(first) + index,
    hash: line.slice(0, HASH_LENGTH),
    text: line.slice(HASH_LENGTH),
  }));
}
