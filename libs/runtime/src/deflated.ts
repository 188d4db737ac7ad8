import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Entry, StoredEntry } from '@payapay/messages';
import { decodeEntry } from './chain';

/** A reader takes one entry at a time, and may ask for its events often. */
let latest: Entry | undefined;

/** The same entry in about a fiftieth of the memory. Its text, events and causes are made again when they are read. */
export function deflated({ text, events, causes, ...rest }: Entry & StoredEntry): Entry & StoredEntry {
  const bytes = deflateRawSync(text, { level: constants.Z_BEST_SPEED });
  const inOnePiece = { chunkSize: Buffer.byteLength(text) + constants.Z_MIN_CHUNK };
  const stored = (): StoredEntry => ({ ...rest, text: inflateRawSync(bytes, inOnePiece).toString() });
  const decoded = (): Entry => (latest = latest?.hash === rest.hash ? latest : decodeEntry(stored()));
  return {
    ...rest,
    get text() {
      return stored().text;
    },
    get events() {
      return decoded().events;
    },
    get causes() {
      return decoded().causes;
    },
  };
}
