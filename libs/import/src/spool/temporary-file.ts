import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { UsageError } from '@payapay/cli';

const OWNER_ONLY = 0o600;

const unused = new FinalizationRegistry(closeSync);

/**
 * Numbered blocks of bytes in a file that has no name. No other user can open it, and it cannot outlast its process or
 * thread, however that ends. Its room is given back sooner once nothing refers to it.
 */
export class TemporaryFile {
  private descriptor?: number;
  /** Where each block ends. */
  private ends: number[] = [];

  get blocks(): number {
    return this.ends.length;
  }

  append(block: Uint8Array): void {
    const start = this.ends.at(-1) ?? 0;
    try {
      const file = this.opened();
      for (let done = 0; done < block.length;) done += writeSync(file, block, done, block.length - done, start + done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw new UsageError(`a long file needs room in ${tmpdir()}, which cannot be written (${code}); set TMPDIR`);
    }
    this.ends.push(start + block.length);
  }

  read(index: number): Buffer {
    const [start, end] = [this.ends[index - 1] ?? 0, this.ends[index] ?? 0];
    const block = Buffer.alloc(end - start);
    readSync(this.opened(), block, { position: start });
    return block;
  }

  clear(): void {
    this.ends = [];
  }

  private opened(): number {
    if (this.descriptor !== undefined) return this.descriptor;
    const path = join(tmpdir(), `payapay-${randomUUID()}`);
    this.descriptor = openSync(path, 'wx+', OWNER_ONLY);
    unlinkSync(path);
    unused.register(this, this.descriptor);
    return this.descriptor;
  }
}
