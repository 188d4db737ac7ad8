import { serialize } from 'node:v8';
import { SmallMap } from '@payapay/kernel';
import { PartWriter } from './parts';
import { PUT_OFF, SHARED, TAG } from './tags';

interface Shape {
  number: number;
  keys: string[];
  /** For each key, whether it is one of the unshared fields. */
  unshared: boolean[];
}

type Collection = unknown[] | Set<unknown> | Map<unknown, unknown> | SmallMap<string, unknown>;

/** A part can end only between the members of a value that is put off: one that is larger or lies deeper than this. */
const MOST_MEMBERS = 64;
const MOST_DEPTH = 32;

function tagOf(value: object): number {
  if (Array.isArray(value)) return TAG.array;
  if (value instanceof SmallMap) return TAG.smallMap;
  if (value instanceof Map) return TAG.map;
  if (value instanceof Set) return TAG.set;
  return ArrayBuffer.isView(value) ? TAG.typedArray : TAG.object;
}

class StateWriter {
  private readonly part = new PartWriter();
  private readonly numbers = new Map<object, number>();
  private readonly shapesByFirstKey = new Map<string | undefined, Shape[]>();
  private shapes = 0;
  private readonly putOff: { value: object; tag: number; unshared: boolean }[] = [];

  constructor(private readonly unsharedFields: readonly string[]) {}

  *partsOf(state: unknown): Generator<Uint8Array> {
    const { part } = this;
    this.write(state, false, 0);
    for (const { value, tag, unshared } of this.putOff) {
      if (tag === TAG.object) this.writeFields(value, this.shapeOf(value), 0);
      else {
        for (const member of value as Collection) {
          if (part.full) yield part.take();
          this.writeMember(tag, member, unshared, 0);
        }
      }
    }
    yield part.take();
  }

  private write(value: unknown, unshared: boolean, depth: number): void {
    const { part } = this;
    if (value === undefined) part.tag(TAG.undefined);
    else if (typeof value === 'bigint') this.writeBigint(value);
    else if (typeof value === 'string') this.writeText(TAG.text, value);
    else if (typeof value === 'number') this.writeNumber(value);
    else if (typeof value === 'boolean') part.tag(value ? TAG.true : TAG.false);
    else if (value === null) part.tag(TAG.null);
    else if (typeof value === 'object') this.writeObject(value, unshared, depth);
    else throw new Error(`A state cannot hold a ${typeof value}`);
  }

  private writeText(tag: number, text: string): void {
    this.part.tag(tag);
    this.part.text(text);
  }

  private writeCount(tag: number, count: number): void {
    this.part.tag(tag);
    this.part.count(count);
  }

  private writeNumber(value: number): void {
    if (Object.is(value >>> 0, value)) return this.writeCount(TAG.count, value);
    this.part.tag(TAG.float);
    this.part.float(value);
  }

  private writeBigint(value: bigint): void {
    if (value === 0n) return this.part.tag(TAG.zero);
    if (BigInt.asIntN(64, value) !== value) return this.writeText(TAG.digits, `${value}`);
    this.part.tag(TAG.int64);
    this.part.int64(value);
  }

  private writeObject(value: object, unshared: boolean, depth: number): void {
    const tag = tagOf(value);
    const isShared = !unshared && tag !== TAG.smallMap;
    if (isShared) {
      const number = this.numbers.get(value);
      if (number !== undefined) return this.writeCount(TAG.again, number);
      this.numbers.set(value, this.numbers.size);
    }
    const marked = isShared ? tag | SHARED : tag;
    if (tag === TAG.typedArray) return this.writeText(marked, serialize(value).toString('base64'));

    const shape = tag === TAG.object ? this.shapeOf(value) : undefined;
    const size = shape ? 0 : Array.isArray(value) ? value.length : (value as Set<unknown>).size;
    const isPutOff = size > MOST_MEMBERS || depth > MOST_DEPTH;
    this.writeCount(isPutOff ? marked | PUT_OFF : marked, shape?.number ?? size);
    if (isPutOff) this.putOff.push({ value, tag, unshared });
    else if (shape) this.writeFields(value, shape, depth + 1);
    else for (const member of value as Collection) this.writeMember(tag, member, unshared, depth + 1);
  }

  private writeFields(value: object, { unshared }: Shape, depth: number): void {
    let index = 0;
    for (const key in value) this.write(value[key as keyof object], unshared[index++] as boolean, depth);
  }

  private writeMember(tag: number, member: unknown, unshared: boolean, depth: number): void {
    if (tag === TAG.array || tag === TAG.set) return this.write(member, unshared, depth);
    const entry = member as [unknown, unknown];
    this.write(entry[0], false, depth);
    this.write(entry[1], unshared, depth);
  }

  private shapeOf(value: object): Shape {
    const keys = Object.keys(value);
    const alike = this.shapesByFirstKey.get(keys[0]) ?? [];
    for (const shape of alike) {
      if (shape.keys.length === keys.length && shape.keys.every((key, index) => key === keys[index])) return shape;
    }
    const shape = { number: this.shapes++, keys, unshared: keys.map((key) => this.unsharedFields.includes(key)) };
    this.shapesByFirstKey.set(keys[0], [...alike, shape]);
    this.writeText(TAG.shape, JSON.stringify(keys));
    return shape;
  }
}

/**
 * A state as bytes, a part at a time. The state must not change until the last is taken. Symbol keys are left out. What
 * several places refer to is one object again when it is read, unless it is a `SmallMap` or is held in one of the
 * `unshared` fields.
 */
export const partsOf = (state: unknown, unshared: readonly string[] = []): Generator<Uint8Array> =>
  new StateWriter(unshared).partsOf(state);
