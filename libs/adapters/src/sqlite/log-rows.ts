import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import type { StoredEntry } from '@payapay/messages';
import { pack, unpack } from '@payapay/runtime';

/** Consecutive entries, packed and compressed, under the number and the hash of the last. */
export interface Block {
  number: number;
  hash: string;
  text: Uint8Array;
}

export type Row = StoredEntry | Block;

export const isBlock = (row: Row): row is Block => typeof row.text !== 'string';

/** Larger blocks save little more, and a look-up of one entry unpacks all of its block. */
const BLOCK_CHARACTERS = 256 * 1024;
const FAST = { params: { [constants.BROTLI_PARAM_QUALITY]: 1 }, chunkSize: BLOCK_CHARACTERS };

/** Brotli has no checksum. Damage that it lets through shows here, or else in an entry's hash. */
export function entriesOf({ number, hash, text }: Block): StoredEntry[] {
  const entries = unpack(brotliDecompressSync(text, FAST));
  const last = entries.at(-1);
  if (last?.number !== number || last.hash !== hash) throw new Error('it does not end with that entry');
  return entries;
}

/** Makes as many full blocks of the entries as it can, and gives the rest as they are. */
export function inBlocks(entries: readonly StoredEntry[]): { blocks: Block[]; loose: StoredEntry[] } {
  const blocks: Block[] = [];
  let [from, characters] = [0, 0];
  entries.forEach(({ number, hash, text }, index) => {
    characters += text.length;
    if (characters < BLOCK_CHARACTERS) return;
    blocks.push({ number, hash, text: brotliCompressSync(pack(entries.slice(from, index + 1)), FAST) });
    [from, characters] = [index + 1, 0];
  });
  return { blocks, loose: entries.slice(from) };
}
