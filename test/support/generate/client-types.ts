import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Scratch } from '../contracts/scratch';
import { ROOT } from '../processes';

const OPENAPI_TYPESCRIPT = join(ROOT, 'node_modules', 'openapi-typescript', 'bin', 'cli.js');

/** The source of the types that openapi-fetch needs for an OpenAPI document. */
export async function clientTypesOf(document: object): Promise<string> {
  const scratch = new Scratch();
  try {
    const file = scratch.path('openapi.json');
    writeFileSync(file, JSON.stringify(document));
    const words = [OPENAPI_TYPESCRIPT, file, '--empty-objects-unknown'];
    return (await promisify(execFile)(process.execPath, words, { maxBuffer: Infinity })).stdout;
  } finally {
    scratch.remove();
  }
}
