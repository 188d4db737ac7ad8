import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '@payapay/cli';

export const DEMO_SCENARIO = join(ROOT, 'examples', 'demo.jsonl');

export const temporaryFolder = (): string => mkdtempSync(join(tmpdir(), 'payapay-demo-'));
