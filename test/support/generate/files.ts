import { todaysOpenApi } from '../release';
import { clientTypesOf } from './client-types';

/** A committed file that is made from the declarations. */
export interface GeneratedFile {
  /** From the repository's root. */
  path: string;
  /** What it should hold. */
  content(): Promise<string>;
}

export const GENERATED_FILES: GeneratedFile[] = [
  { path: 'libs/client/src/generated.ts', content: async () => clientTypesOf(await todaysOpenApi()) },
];
