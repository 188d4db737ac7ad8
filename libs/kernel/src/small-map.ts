/** The part of a `Map` that a `SmallMap` has too. */
export interface Keyed<Key, Value> extends Iterable<[Key, Value]> {
  readonly size: number;
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): void;
  delete(key: Key): void;
  values(): Iterable<Value>;
}

/**
 * A map that takes 48 bytes until it has a second key, where a `Map` takes 184 from the start. It keeps the order of
 * its keys, but a loop over it may miss one that is added meanwhile.
 */
export class SmallMap<Key extends string, Value> implements Keyed<Key, Value> {
  private key: Key | undefined = undefined;
  private value: Value | undefined = undefined;
  private several: Map<Key, Value> | undefined = undefined;

  get size(): number {
    return this.several?.size ?? (this.key === undefined ? 0 : 1);
  }

  get(key: Key): Value | undefined {
    return key === this.key ? this.value : this.several?.get(key);
  }

  has(key: Key): boolean {
    return key === this.key || this.several?.has(key) === true;
  }

  set(key: Key, value: Value): void {
    if (this.key !== undefined && this.key !== key) {
      this.several = new Map(this);
      this.key = this.value = undefined;
    }
    if (this.several) return void this.several.set(key, value);
    this.key = key;
    this.value = value;
  }

  delete(key: Key): void {
    if (key === this.key) this.key = this.value = undefined;
    this.several?.delete(key);
  }

  values(): Iterable<Value> {
    return this.several?.values() ?? (this.key === undefined ? [] : [this.value as Value]);
  }

  [Symbol.iterator](): Iterator<[Key, Value]> {
    const { key, value, several } = this;
    return several?.entries() ?? (key === undefined ? [] : [[key, value] as [Key, Value]]).values();
  }
}
