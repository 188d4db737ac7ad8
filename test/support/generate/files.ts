import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ROOT } from '../processes';
import { todaysOpenApi } from '../release';
import { clientTypesOf } from './client-types';
import { withCommandTables } from './commands-page';

/** A committed file that is made from the declarations. */
export interface GeneratedFile {
  /** From the repository's root. */
  path: string;
  /** What it should hold. */
  content(): Promise<string>;
}

export const GENERATED_FILES: GeneratedFile[] = [
  { path: 'libs/client/src/generated.ts', content: async () => clientTypesOf(await todaysOpenApi()) },
  {
    path: 'docs/commands.md',
    content: async () => withCommandTables(await readFile(join(ROOT, 'docs/commands.md'), 'utf8')),
  },
];
