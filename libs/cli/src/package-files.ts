import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const MANIFEST = require.resolve('payapay/package.json');

/** The package's folder. */
export const ROOT = dirname(MANIFEST);

export const { version: VERSION } = JSON.parse(readFileSync(MANIFEST, 'utf8')) as { version: string };

/** The build that is running. Tests run the source, and start threads and processes from `dist`. */
const BUILD = __filename.endsWith('.ts') ? join(ROOT, 'dist') : resolve(__dirname, '../../..');

/** The compiled file of a module that runs as a thread or a process of its own, such as `apps/audit/src/reader`. */
export const builtModule = (path: string): string => join(BUILD, `${path}.js`);
