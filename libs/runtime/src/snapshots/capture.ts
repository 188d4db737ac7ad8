/** The parts of a state as it stands now. Each is made only when it is asked for, unless the state is about to change. */
export class Capture implements Iterable<Uint8Array> {
  private readonly made: Uint8Array[] = [];
  private rest?: Iterator<Uint8Array>;

  /** A small state is one part, and so is taken at once. */
  constructor(parts: Iterator<Uint8Array>) {
    this.rest = parts;
    this.makeNext();
    this.makeNext();
  }

  /** Whether it still needs the state to stay as it is. */
  get open(): boolean {
    return this.rest !== undefined;
  }

  /** Makes all that are left, and holds them in memory. */
  finish(): void {
    while (this.rest) this.makeNext();
  }

  *[Symbol.iterator](): Iterator<Uint8Array> {
    for (let part = this.made.shift(); part; part = this.made.shift()) {
      yield part;
      this.makeNext();
    }
  }

  private makeNext(): void {
    const next = this.rest?.next();
    if (next?.done === false) this.made.push(next.value);
    else this.rest = undefined;
  }
}
