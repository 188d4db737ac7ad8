// `npm run generate`: rewrites each generated file. It compiles without checking types, which rest on those files.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../processes';
import { GENERATED_FILES } from './files';

async function generate(): Promise<void> {
  for (const file of GENERATED_FILES) {
    writeFileSync(join(ROOT, file.path), await file.content());
    console.log(`Wrote ${file.path}`);
  }
}

void generate();
