// Mends two things in what tsc writes, and adds the topics' schemas as files.
import { chmodSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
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

const { asyncApiDocument, TOPIC_KINDS, topicSchema } = createRequire(import.meta.url)('../dist/libs/topics/src');
const SCHEMAS = 'dist/libs/topics/schemas';
const write = (name, document) => writeFileSync(join(SCHEMAS, `${name}.json`), JSON.stringify(document, null, 2));

mkdirSync(SCHEMAS, { recursive: true });
for (const kind of TOPIC_KINDS) write(kind, topicSchema(kind));
write('asyncapi', asyncApiDocument());
