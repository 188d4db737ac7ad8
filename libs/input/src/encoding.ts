export type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32';

const SAMPLE = 4096;

/**
 * How a file is encoded, if it is Unicode, from its first bytes. Without a byte order mark UTF-16 still shows: text has
 * no zero bytes, but in UTF-16 each comma, digit and line end has one, always on the same side.
 */
export function unicodeEncodingOf(bytes: Uint8Array): UnicodeEncoding {
  const start = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (/^(fffe0000|0000feff|..000000|000000..)/.test(start)) return 'utf-32';
  if (start.startsWith('fffe')) return 'utf-16le';
  if (start.startsWith('feff')) return 'utf-16be';
  const sample = bytes.subarray(0, SAMPLE);
  const zerosAt = (side: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === side).length;
  const lean = zerosAt(1) - zerosAt(0);
  if (Math.abs(lean) * 32 <= sample.length) return 'utf-8';
  return lean > 0 ? 'utf-16le' : 'utf-16be';
}
