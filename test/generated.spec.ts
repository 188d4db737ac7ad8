import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { GENERATED_FILES } from '@payapay/testing/generate';
import { ROOT } from '@payapay/testing/processes';

it.each(GENERATED_FILES)('$path is what `npm run generate` would write', async (file) => {
  expect(readFileSync(join(ROOT, file.path), 'utf8')).toBe(await file.content());
});
