import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A temporary folder that hands out new paths inside itself. */
export class Scratch {
  private readonly folder = mkdtempSync(join(tmpdir(), 'payapay-'));
  private count = 0;

  path(name = 'item'): string {
    return join(this.folder, `${++this.count}-${name}`);
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
