/**
 * A snapshot is a run of parts. Each has this mark, the lengths of its two halves, its tags and numbers, and then its
 * texts as a list in JSON.
 */
const MARK = 0x70617931;
const HEAD_BYTES = 12;
const LONGEST_NUMBER = 8;

/** A part ends at the first chance after so many bytes. Writing one takes some milliseconds. */
const FULL_PART = 256 * 1024;

const viewOf = ({ buffer, byteOffset, byteLength }: Uint8Array): DataView =>
  new DataView(buffer, byteOffset, byteLength);

/** Gathers one part after another. */
export class PartWriter {
  private bytes = new Uint8Array(1024);
  private view = viewOf(this.bytes);
  private at = HEAD_BYTES;
  private texts: string[] = [];
  private characters = 0;

  get full(): boolean {
    return this.at + this.characters >= FULL_PART;
  }

  /** It makes room for the two counts or the one number that may follow. */
  tag(tag: number): void {
    if (this.at + LONGEST_NUMBER >= this.bytes.length) this.grow();
    this.bytes[this.at++] = tag;
  }

  count(count: number): void {
    this.view.setUint32(this.at, count, true);
    this.at += 4;
  }

  float(value: number): void {
    this.view.setFloat64(this.at, value, true);
    this.at += 8;
  }

  int64(value: bigint): void {
    this.view.setBigInt64(this.at, value, true);
    this.at += 8;
  }

  text(text: string): void {
    this.texts.push(text);
    this.characters += text.length;
  }

  /** Ends the part, and begins the next. */
  take(): Uint8Array {
    const { view, at } = this;
    const texts = Buffer.from(JSON.stringify(this.texts));
    [MARK, at - HEAD_BYTES, texts.length].forEach((word, index) => view.setUint32(4 * index, word, true));
    [this.at, this.texts, this.characters] = [HEAD_BYTES, [], 0];
    return Buffer.concat([this.bytes.subarray(0, at), texts]);
  }

  private grow(): void {
    const larger = new Uint8Array(2 * this.bytes.length);
    larger.set(this.bytes);
    [this.bytes, this.view] = [larger, viewOf(larger)];
  }
}

/** Reads a run of parts as if it were one. It throws at anything else. */
export class PartReader {
  private readonly view: DataView;
  private at = 0;
  /** Where the present part's numbers end, and where the next part starts. */
  private end = 0;
  private next = 0;
  private texts: string[] = [];
  private textsRead = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = viewOf(bytes);
  }

  tag(): number {
    while (this.at === this.end) this.beginPart();
    return this.view.getUint8(this.at++);
  }

  count(): number {
    return this.view.getUint32(this.pass(4), true);
  }

  float(): number {
    return this.view.getFloat64(this.pass(8), true);
  }

  int64(): bigint {
    return this.view.getBigInt64(this.pass(8), true);
  }

  text(): string {
    return this.texts[this.textsRead++] as string;
  }

  private pass(length: number): number {
    this.at += length;
    return this.at - length;
  }

  private beginPart(): void {
    this.at = this.next;
    if (this.count() !== MARK) throw new Error('This is not a part of a snapshot');
    const [numbers, texts] = [this.count(), this.count()];
    this.end = this.at + numbers;
    this.next = this.end + texts;
    this.texts = JSON.parse(new TextDecoder().decode(this.bytes.subarray(this.end, this.next))) as string[];
    this.textsRead = 0;
  }
}
