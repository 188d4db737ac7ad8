import type { StoredEntry } from '@payapay/messages';

const HASH_LENGTH = 64;

/**
 * Consecutive entries as one text: the number of the first, and then a line for each, with its hash and its text. An
 * entry's text has no line break.
 */
export function pack(entries: readonly StoredEntry[]): string {
  const parts = [`${entries[0]?.number ?? 0}`];
  for (const { hash, text } of entries) parts.push('\n', hash, text);
  return parts.join('');
}

export function unpack(packed: string): StoredEntry[] {
  const [first, ...lines] = packed.split('\n');
  return lines.map((line, index) => ({
    number: Number(first) + index,
    hash: line.slice(0, HASH_LENGTH),
    text: line.slice(HASH_LENGTH),
  }));
}
