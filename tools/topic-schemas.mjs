// Writes libs/topics/schemas/KIND.json from the type `TopicShapes`. With --check it writes nothing, and fails if one is stale.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const root = fileURLToPath(new URL('..', import.meta.url));
const source = join(root, 'libs/topics/src/messages.ts');
const folder = join(root, 'libs/topics/schemas');

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const program = ts.createProgram([source], ts.parseJsonConfigFileContent(config, ts.sys, root).options);
const checker = program.getTypeChecker();

const DEFINITIONS = {
  amount: { description: 'A whole number of any size, as digits.', type: 'string', pattern: '^(0|-?[1-9][0-9]*)$' },
  JalaliDate: { description: 'A Jalali date.', type: 'string', pattern: '^[0-9]{4}/[0-9]{2}/[0-9]{2}$' },
  Timestamp: { description: 'Tehran time.', type: 'string', pattern: '^[0-9/]{10} [0-9:]{8}\\.[0-9]{3}$' },
  Rate: { description: 'An exact decimal.', type: 'string', pattern: '^[0-9]+(\\.[0-9]+)?$' },
};
const defined = (name) => ({ $ref: `#/definitions/${name}` });

function exported(file, name) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  return checker.getDeclaredTypeOfSymbol(checker.getExportsOfModule(module).find((symbol) => symbol.name === name));
}

const events = exported(join(root, 'libs/messages/src/events/index.ts'), 'EventFields');
const bodies = exported(source, 'TopicBodies');
const commentOn = (symbol) =>
  ts.displayPartsToString(symbol?.getDocumentationComment(checker)).replaceAll('\n', ' ') || undefined;

function propertySchema(property) {
  // The checker forgets that a string was declared as a date, a time or a rate.
  const alias = property.declarations?.[0]?.type?.getText();
  const schema = Object.hasOwn(DEFINITIONS, alias) ? defined(alias) : schemaOf(checker.getTypeOfSymbol(property));
  const description = commentOn(property);
  return description && schema.$ref ? { description, allOf: [schema] } : { description, ...schema };
}

function objectSchema(type) {
  const properties = checker.getPropertiesOfType(type);
  return {
    type: 'object',
    required: properties.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional)).map(({ name }) => name),
    properties: Object.fromEntries(properties.map((property) => [property.name, propertySchema(property)])),
  };
}

function schemaOf(declared) {
  const type = checker.getNonNullableType(declared);
  const members = type.isUnion() ? type.types : [type];
  if (type.flags & ts.TypeFlags.BigIntLike) return defined('amount');
  if (type.flags & ts.TypeFlags.NumberLike) return { type: 'integer' };
  if (type.flags & ts.TypeFlags.BooleanLike) return { type: 'boolean' };
  if (members.every((each) => each.isStringLiteral())) return { enum: members.map(({ value }) => value).sort() };
  if (type.flags & ts.TypeFlags.StringLike) return { type: 'string' };
  if (type.isUnion()) return { anyOf: members.map(schemaOf) };
  if (checker.isArrayType(type)) return { type: 'array', items: schemaOf(checker.getTypeArguments(type)[0]) };
  if (type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) return objectSchema(type);
  throw new Error(`No JSON Schema is known for the type ${checker.typeToString(type)}`);
}

/** A message is described by the comment on the event of its name, or else on the type that declares its `type`. */
function messageSchema(type) {
  const schema = objectSchema(type);
  const title = schema.properties.type.enum.join(' or ');
  const own = type.getProperty('type').declarations?.[0]?.parent.symbol;
  return { title, description: commentOn(events.getProperty(title) ?? own), ...schema };
}

function topicSchema(topic) {
  const type = checker.getTypeOfSymbol(topic);
  const messages = (type.isUnion() ? type.types : [type]).map(messageSchema);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: messages[0].properties.schema.enum[0],
    description: commentOn(bodies.getProperty(topic.name)),
    oneOf: messages.sort((a, b) => (a.title < b.title ? -1 : 1)),
    definitions: DEFINITIONS,
  };
}

/** Indented down to a message's fields, each of which takes one line. */
function layOut(value, depth = 0) {
  if (typeof value !== 'object' || depth === 4 || typeof value[0] === 'string') return JSON.stringify(value);
  const list = Array.isArray(value);
  const lines = Object.entries(value)
    .filter(([, item]) => item !== undefined)
    .map(([key, item]) => `\n${'  '.repeat(depth + 1)}${list ? '' : `"${key}": `}${layOut(item, depth + 1)}`);
  return `${list ? '[' : '{'}${lines.join(',')}\n${'  '.repeat(depth)}${list ? ']' : '}'}`;
}

mkdirSync(folder, { recursive: true });
for (const topic of checker.getPropertiesOfType(exported(source, 'TopicShapes'))) {
  const [file, text] = [join(folder, `${topic.name}.json`), `${layOut(topicSchema(topic))}\n`];
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (readFileSync(file, 'utf8') !== text) {
    console.error(`The schema of ${topic.name} is stale: run node tools/topic-schemas.mjs`);
    process.exitCode = 1;
  }
}
