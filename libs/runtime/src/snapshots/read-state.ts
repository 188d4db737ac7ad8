import { deserialize } from 'node:v8';
import { sharedIfSmall, SmallMap } from '@payapay/kernel';
import { PartReader } from './parts';
import { PUT_OFF, SHARED, TAG } from './tags';

interface Shape {
  keys: string[];
  /** An object with those keys, in JSON. V8 lays out one that it parses as tightly as a literal, unlike one that grows. */
  blank: string;
}

class StateReader {
  private readonly part: PartReader;
  private readonly shared: unknown[] = [];
  private readonly shapes: Shape[] = [];
  /** So that an id which a state holds in several places is in memory once. */
  private readonly texts = new Map<string, string>();
  private readonly putOff: (() => void)[] = [];

  constructor(bytes: Uint8Array) {
    this.part = new PartReader(bytes);
  }

  readState(): unknown {
    const state = this.read();
    for (const fill of this.putOff) fill();
    return state;
  }

  private read(): unknown {
    const { part } = this;
    const tag = part.tag();
    switch (tag) {
      case TAG.undefined:
        return undefined;
      case TAG.null:
        return null;
      case TAG.false:
      case TAG.true:
        return tag === TAG.true;
      case TAG.count:
        return part.count();
      case TAG.float:
        return part.float();
      case TAG.zero:
        return 0n;
      case TAG.int64:
        return sharedIfSmall(part.int64());
      case TAG.digits:
        return BigInt(part.text());
      case TAG.text:
        return this.readText();
      case TAG.again:
        return this.shared[part.count()];
      case TAG.shape:
        this.readShape();
        return this.read();
      default:
        return this.readObject(tag);
    }
  }

  private readText(): string {
    const text = this.part.text();
    const earlier = this.texts.get(text);
    if (earlier === undefined) this.texts.set(text, text);
    return earlier ?? text;
  }

  private readShape(): void {
    const keys = JSON.parse(this.part.text()) as string[];
    this.shapes.push({ keys, blank: `{${keys.map((key) => `${JSON.stringify(key)}:null`).join()}}` });
  }

  private readObject(marked: number): unknown {
    const tag = marked & ~(SHARED | PUT_OFF);
    const count = tag === TAG.typedArray ? 0 : this.part.count();
    const value = this.blankOf(tag, count);
    if (marked & SHARED) this.shared.push(value);
    if (marked & PUT_OFF) this.putOff.push(() => this.fill(tag, value, count));
    else this.fill(tag, value, count);
    return value;
  }

  /** `count` is the number of an object's shape, or the size of a collection. */
  private blankOf(tag: number, count: number): unknown {
    if (tag === TAG.object) return JSON.parse((this.shapes[count] as Shape).blank);
    if (tag === TAG.array) return new Array<unknown>(count);
    if (tag === TAG.smallMap) return new SmallMap();
    if (tag === TAG.map) return new Map();
    if (tag === TAG.set) return new Set();
    if (tag === TAG.typedArray) return (deserialize(Buffer.from(this.part.text(), 'base64')) as Int32Array).slice();
    throw new Error(`A snapshot has no tag ${tag}`);
  }

  private fill(tag: number, value: unknown, count: number): void {
    if (tag === TAG.object) {
      for (const key of (this.shapes[count] as Shape).keys) (value as Record<string, unknown>)[key] = this.read();
      return;
    }
    for (let index = 0; index < count; index++) {
      if (tag === TAG.array) (value as unknown[])[index] = this.read();
      else if (tag === TAG.set) (value as Set<unknown>).add(this.read());
      else (value as Map<unknown, unknown>).set(this.read(), this.read());
    }
  }
}

/** The state that `partsOf` wrote, from its parts one after another. It throws at other bytes. */
export const stateIn = (bytes: Uint8Array): unknown => new StateReader(bytes).readState();
