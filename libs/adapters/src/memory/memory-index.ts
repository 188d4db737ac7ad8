import type { Position } from '@payapay/messages';
import type { KeyIndex } from '@payapay/runtime';

export class MemoryIndex implements KeyIndex {
  private readonly values = new Map<string, string>();
  private completeTo?: Position;

  position(): Position | undefined {
    return this.completeTo;
  }

  get(key: string): string | undefined {
    return this.values.get(key);
  }

  add(values: ReadonlyMap<string, string>, position: Position): void {
    for (const [key, value] of values) this.values.set(key, value);
    this.completeTo = position;
  }

  clear(): void {
    this.values.clear();
    this.completeTo = undefined;
  }

  close(): void {
    // Nothing is held open.
  }
}
