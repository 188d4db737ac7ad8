import AdmZip from 'adm-zip';
import { Inflate } from 'fflate';
import { badSheet } from './grid';

/** Of all the parts that are read, together. */
const MOST_BYTES_UNPACKED = 400_000_000;
/** So many packed bytes can give a thousand times as many. */
const STEP_BYTES = 8192;
const [STORED, DEFLATED] = [0, 8];

function archiveIn(bytes: Buffer): AdmZip {
  try {
    return new AdmZip(bytes, { readEntries: true });
  } catch (cause) {
    throw new Error('invalid zip data', { cause });
  }
}

function* unpacked(entry: AdmZip.IZipEntry): Generator<Uint8Array> {
  const { method } = entry.header;
  if (method !== STORED && method !== DEFLATED) throw new Error(`unknown compression type ${method}`);
  const packed = entry.getCompressedData();
  const inflated: Uint8Array[] = [];
  const inflater = new Inflate((bytes) => inflated.push(bytes));
  for (let start = 0; start < packed.length; start += STEP_BYTES) {
    const step = packed.subarray(start, start + STEP_BYTES);
    if (method === DEFLATED) inflater.push(step, start + STEP_BYTES >= packed.length);
    yield* method === DEFLATED ? inflated.splice(0) : [step];
  }
}

/** Gives the text of a workbook's part, a piece at a time. A part is unpacked only when it is asked for. */
export function partsOf(bytes: Buffer): (path: string) => Generator<string> {
  const zip = archiveIn(bytes);
  let total = 0;
  return function* (path) {
    const entry = zip.getEntry(path);
    if (!entry) throw new Error(`${path} is missing`);
    total += entry.header.size;
    if (total > MOST_BYTES_UNPACKED) {
      throw badSheet(`the workbook unpacks to more than ${MOST_BYTES_UNPACKED / 1e6} MB; save the one sheet as CSV`);
    }
    const decoder = new TextDecoder();
    let size = 0;
    for (const piece of unpacked(entry)) {
      size += piece.length;
      if (size > entry.header.size) throw new Error(`${path} is longer than it says`);
      yield decoder.decode(piece, { stream: true });
    }
  };
}
