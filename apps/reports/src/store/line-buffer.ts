const NO_BYTES = Buffer.alloc(0);
const LEAST_BYTES = 1024;
const MOST_BYTES_OF_A_CHARACTER = 3;

/** Lines that wait to be stored. They are held as bytes, which the garbage collector need neither trace nor move. */
export class LineBuffer {
  private buffer = NO_BYTES;
  /** Where each line starts, and then where the next will. */
  private starts = [0];
  private readonly separator: number;
  size = 0;

  constructor(separator = '\n') {
    this.separator = separator.charCodeAt(0);
  }

  get count(): number {
    return this.starts.length - 1;
  }

  /** All the lines, joined. It holds until the next change. */
  get bytes(): Buffer {
    return this.buffer.subarray(0, Math.max(0, this.size - 1));
  }

  add(line: string): void {
    if (this.size + MOST_BYTES_OF_A_CHARACTER * line.length >= this.buffer.length)
      this.makeRoom(Buffer.byteLength(line) + 1);
    this.size += this.buffer.write(line, this.size);
    this.buffer[this.size++] = this.separator;
    this.starts.push(this.size);
  }

  /** Adds one of another's lines. */
  copy(other: LineBuffer, index: number): void {
    const [start, end] = [other.startOf(index), other.startOf(index + 1)];
    this.makeRoom(end - start);
    this.size += other.buffer.copy(this.buffer, this.size, start, end);
    this.starts.push(this.size);
  }

  line(index: number): string {
    return this.buffer.toString('utf8', this.startOf(index), this.startOf(index + 1) - 1);
  }

  linesFrom(index: number): string[] {
    return index < this.count ? this.bytes.toString('utf8', this.startOf(index)).split('\n') : [];
  }

  /** Keeps its memory for the next lines. */
  clear(): void {
    this.starts = [0];
    this.size = 0;
  }

  release(): void {
    this.clear();
    this.buffer = NO_BYTES;
  }

  private startOf(index: number): number {
    return this.starts[index] ?? this.size;
  }

  private makeRoom(bytes: number): void {
    if (this.size + bytes <= this.buffer.length) return;
    const larger = Buffer.allocUnsafeSlow(Math.max(LEAST_BYTES, 2 * this.buffer.length, this.size + bytes));
    this.buffer.copy(larger, 0, 0, this.size);
    this.buffer = larger;
  }
}
