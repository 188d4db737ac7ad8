import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../assembly/root';

export const DEMO_SCENARIO = join(ROOT, 'examples', 'demo.jsonl');

export const temporaryFolder = (): string => mkdtempSync(join(tmpdir(), 'payapay-demo-'));
