import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Entry, StoredEntry } from '@payapay/messages';
import { decodeEntry } from './chain';

/** The same entry in about a fiftieth of the memory. Its text, events and causes are made again each time they are read. */
export function deflated({ text, events, causes, ...rest }: Entry & StoredEntry): Entry & StoredEntry {
  const bytes = deflateRawSync(text, { level: constants.Z_BEST_SPEED });
  const inOnePiece = { chunkSize: Buffer.byteLength(text) + constants.Z_MIN_CHUNK };
  const stored = (): StoredEntry => ({ ...rest, text: inflateRawSync(bytes, inOnePiece).toString() });
  return {
    ...rest,
    get text() {
      return stored().text;
    },
    get events() {
      return decodeEntry(stored()).events;
    },
    get causes() {
      return decodeEntry(stored()).causes;
    },
  };
}
