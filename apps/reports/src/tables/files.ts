import { appendFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Where tables go. A name may have folders, split by `/`. */
export interface Files {
  /** While it is set, tables take no rows: they are outside the period that was asked for. */
  isPaused?: boolean;
  append(name: string, text: string): void;
  /** Removes a file, and gives its text. */
  take(name: string): string;
}

export class MemoryFiles implements Files {
  readonly texts = new Map<string, string>();

  append(name: string, text: string): void {
    this.texts.set(name, (this.texts.get(name) ?? '') + text);
  }

  take(name: string): string {
    const text = this.texts.get(name) ?? '';
    this.texts.delete(name);
    return text;
  }
}

/** It keeps no file open, so any number of brokers can have their own. A file that was there before is replaced. */
export class FolderFiles implements Files {
  readonly names = new Set<string>();

  constructor(private readonly folder: string) {}

  append(name: string, text: string): void {
    const path = join(this.folder, name);
    if (this.names.has(name)) return appendFileSync(path, text);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    this.names.add(name);
  }

  take(name: string): string {
    const path = join(this.folder, name);
    const text = readFileSync(path, 'utf8');
    rmSync(path);
    this.names.delete(name);
    return text;
  }
}
