import { commandSchemas, readCommand } from '@payapay/input';
import type { CommandType } from '@payapay/messages';
import type { JsonSchema } from '@payapay/schema';
import { product } from './market';

const SCHEMAS = commandSchemas();
const NAMES = { account: 'A', buyer: 'A', seller: 'B', broker: 'K1', product: 'F', symbol: 'F1', asset: 'X' };
const FORMS = { hash: 'a'.repeat(64), open: '10:00', close: '15:00', trade: 'F1-1' };

function sample(key: string, schema: JsonSchema, names: Record<string, string>) {
  if (schema.enum) return schema.enum[0];
  if (schema.oneOf) return sample(key, schema.oneOf[0], names);
  if (schema.type === 'boolean') return false;
  if (schema.type === 'integer') return 1;
  if (schema.type === 'array') return [sample(key, schema.items, names)];
  if (schema.type === 'object') {
    return Object.fromEntries(
      (schema.required ?? []).map((part) => [part, sample(part, schema.properties[part], names)]),
    );
  }
  if (schema.description?.startsWith('A Jalali date')) return '1402/02/02';
  if (schema.description?.startsWith('Tehran time')) return '1402/02/02 12:00';
  if (schema.description?.startsWith('A time of day')) return FORMS[key] ?? '12:00';
  return names[key] ?? FORMS[key] ?? (schema.pattern?.includes('٫') ? '0.1' : 'text');
}

const reads = (command: object) => {
  try {
    return Boolean(readCommand(command));
  } catch {
    return false;
  }
};

/** A well-formed command of a type, made from its schema: its needed fields, and one more if it must have that. */
export function sampleOf(type: CommandType, given: Record<string, string> = {}) {
  if (type === 'DefineProduct') return product({ product: 'G' });
  if (type === 'SetRecipientDetails') return { type, recipient: 'exchange', name: 'text' };
  const [schema, names] = [SCHEMAS[type], { ...NAMES, ...given }];
  const needed = sample('', schema, names);
  const fuller = Object.entries(schema.properties).map(([key, part]) => ({
    ...needed,
    [key]: sample(key, part, names),
  }));
  return [needed, ...fuller].find(reads) ?? needed;
}
