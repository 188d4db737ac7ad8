import { isAscii, isUtf8 } from 'node:buffer';
import { decodePieces, encodingOfFile } from '@payapay/input/decoding';
import { batchesOf } from '@payapay/kernel';
import { filter, findIndex, lazily, map, some } from '../spool';
import { type BadSheet, badSheet, type Chunks } from './grid';

/** A file's text in pieces of whole lines. It can be read more than once. */
export type Text = Iterable<string>;

const PIECE_BYTES = 65_536;
/** The last piece has at least so many bytes, so that it alone shows how the file ends. */
const TAIL_BYTES = 256;

/** What a decoder gives for bad bytes, or half of a letter of UTF-16. */
const UNDECODED = /[\ufffd\p{Cs}]/u;
const UNREADABLE = 'the file cannot be read as UTF-8, UTF-16 or Windows-1256; save it as UTF-8';

/** 0 if there is none before the tail. */
function lastLineEnd(bytes: Buffer): number {
  const end = bytes.lastIndexOf('\n', -TAIL_BYTES) + 1 || bytes.lastIndexOf('\r', -TAIL_BYTES) + 1;
  // In UTF-16 with the low byte first, a zero follows.
  return end % 2 === 1 && bytes[end] === 0 ? end + 1 : end;
}

/** Cut at line ends, so that no letter is divided and each piece can be judged alone. */
function* piecesOf(chunks: Chunks): Generator<Buffer> {
  let held: Buffer[] = [];
  for (const batch of batchesOf(chunks, ({ length }) => length, PIECE_BYTES)) {
    const bytes = Buffer.concat(batch);
    const end = lastLineEnd(bytes);
    if (end > 0) {
      yield Buffer.concat([...held, bytes.subarray(0, end)]);
      held = [];
    }
    held.push(bytes.subarray(end));
  }
  yield Buffer.concat(held);
}

/** The pieces that show a file's encoding: the first two, the first beyond ASCII and the first that is no UTF-8. */
function sampleOf(pieces: Iterable<Buffer>): Buffer {
  const places = [0, 1, findIndex(pieces, (piece) => !isAscii(piece)), findIndex(pieces, (piece) => !isUtf8(piece))];
  const numbered = map(pieces, (piece, place) => ({ piece, place }));
  const telling = filter(numbered, ({ place }) => places.includes(place));
  return Buffer.concat(Array.from(telling, ({ piece }) => piece));
}

/** The row of the first letter that could not be decoded, or else the last row. */
function rowOfDamage(text: Text): number {
  let row = 1;
  for (const piece of text) {
    const [sound = '', rest] = piece.split(UNDECODED, 2);
    row += sound.split(/\r\n|\r|\n/).length - 1;
    if (rest !== undefined) break;
  }
  return row;
}

const damaged = (encoding: string, text: Text): BadSheet =>
  badSheet(`the text is damaged, or mixes ${encoding} with another encoding`, rowOfDamage(text));

const holds = (text: Text, pattern: RegExp): boolean => some(text, (piece) => pattern.test(piece));

function lengthOf(pieces: Iterable<Buffer>): number {
  let length = 0;
  for (const piece of pieces) length += piece.length;
  return length;
}

/** The decoder gives some text for any bytes. This refuses the files of which that text would be wrong. */
function refuseMisread(pieces: Iterable<Buffer>, text: Text, encoding: string): void {
  // UTF-16 without its mark, read as another encoding, keeps a zero beside each Latin letter or loses its line ends.
  const hasZeros = some(pieces, (piece) => piece.includes(0));
  if (hasZeros && (holds(text, /\0[^\0]\0/) || !holds(text, /[\r\n]/))) throw badSheet(UNREADABLE);
  if (encoding.startsWith('UTF-16') && lengthOf(pieces) % 2 === 1) throw damaged('UTF-16', text);
  if (!some(pieces, (piece) => !isUtf8(piece))) return;
  // Windows-1256 has a letter for every byte, so UTF-8 with one bad byte passes for it. Its mark or its words show it.
  const asUtf8 = map(pieces, (piece) => piece.toString());
  if (holds(asUtf8, /^\ufeff|[\u0600-\u06ff]{3}/)) throw damaged('UTF-8', asUtf8);
  if (holds(text, UNDECODED)) throw badSheet(UNREADABLE, rowOfDamage(text));
}

/** DOS programs end a file with Ctrl-Z. */
function* withoutEndMark(text: Text): Generator<string> {
  let last: string | undefined;
  for (const piece of text) {
    if (last !== undefined) yield last;
    last = piece;
  }
  yield last?.replace(/\cZ\s*$/, '') ?? '';
}

export function textOf(chunks: Chunks): Text {
  const pieces = lazily(() => piecesOf(chunks));
  const encoding = encodingOfFile(sampleOf(pieces));
  const text = lazily(() => withoutEndMark(decodePieces(pieces, encoding)));
  refuseMisread(pieces, text, encoding);
  // This code page has no Persian yeh, and Windows writes the Arabic one in its place.
  return encoding === 'WINDOWS-1256' ? map(text, (piece) => piece.replaceAll('ي', 'ی')) : text;
}
