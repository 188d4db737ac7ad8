import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** The package's folder, whether this file runs from the source or from the build. */
const ROOT = resolve(__dirname, '../../../..').replace(/[\\/]dist$/, '');

export const DEMO_SCENARIO = join(ROOT, 'examples', 'demo.jsonl');

export const temporaryFolder = (): string => mkdtempSync(join(tmpdir(), 'payapay-demo-'));
