// Mends two things in what tsc writes.
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

// The command's file lacks its execute bit.
chmodSync(JSON.parse(readFileSync('package.json', 'utf8')).bin.payapay, 0o755);

// `export *` becomes getters, so each call into a library runs one, which costs matching a quarter of its speed. No
// export is ever reassigned, so a value does as well, unless a circular import has yet to set it.
const GETTER = 'desc = { enumerable: true, get: function() { return m[k]; } };';
const VALUE = 'desc = m[k] === undefined ? { enumerable: true, get: () => m[k] } : { enumerable: true, value: m[k] };';

for (const name of readdirSync('dist', { recursive: true })) {
  if (!name.endsWith('index.js')) continue;
  const file = join('dist', name);
  const code = readFileSync(file, 'utf8');
  if (code.includes(GETTER)) writeFileSync(file, code.replace(GETTER, VALUE));
}
