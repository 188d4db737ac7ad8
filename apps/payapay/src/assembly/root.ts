import { resolve } from 'node:path';

/** The package's folder, whether this file runs from the source or from the build. */
export const ROOT = resolve(__dirname, '../../../..').replace(/[\\/]dist$/, '');
