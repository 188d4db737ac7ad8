import { Unreadable } from '@payapay/kernel';
import { KindGuard, type TProperties, type TSchema } from '@sinclair/typebox';
import { isRecord, mustBe } from './given';
import type { JsonSchema } from './json-schema';
import { within } from './malformed';
import { type Input, traitsOf } from './traits';

/** How one field of an object is read. */
export interface FieldInput extends Input {
  readonly optional: boolean;
}

/** The reader of a schema. Make it once: it is a plain loop over the fields, with nothing left to look up. */
export function inputOf<Schema extends TSchema>(schema: Schema): Input<Schema['static']> {
  const { input } = traitsOf(schema);
  if (input) return input;
  if (KindGuard.IsObject(schema)) return objectInput(schema.properties);
  throw new Error(`No command can hold a value of the schema ${JSON.stringify(schema)}`);
}

export const fieldInputs = (fields: TProperties): Record<string, FieldInput> =>
  Object.fromEntries(
    Object.entries(fields).map(([key, field]) => [key, { ...inputOf(field), optional: KindGuard.IsOptional(field) }]),
  );

function objectSchema(fields: Record<string, FieldInput>): JsonSchema {
  const required = Object.keys(fields).filter((key) => !fields[key]?.optional);
  return {
    type: 'object',
    properties: Object.fromEntries(Object.entries(fields).map(([key, { schema }]) => [key, schema])),
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}

/**
 * Reads an object with these fields and no others. The result has them in the order of their declaration, which is
 * therefore their order in the log, and none undefined. Fields `besides` are allowed too, and left to the caller.
 */
export function objectInput(fields: TProperties, besides: TProperties = {}): Input<object> {
  const all = fieldInputs({ ...fields, ...besides });
  const keys = new Set(Object.keys(all));
  const parts = Object.entries(all)
    .filter(([key]) => key in fields)
    .map(([key, { optional, read }]) => ({ key, optional, read }));
  function read(given: unknown): object {
    if (!isRecord(given)) throw mustBe('an object', given);
    const result: Record<string, unknown> = {};
    let at = '';
    try {
      for (at in given) {
        if (!keys.has(at)) throw new Unreadable(`is not a known field; the fields are ${[...keys].join(', ')}`);
      }
      for (const { key, optional, read } of parts) {
        const value = given[(at = key)];
        if (value !== undefined) result[key] = read(value);
        else if (!optional) throw new Unreadable('is missing');
      }
    } catch (error) {
      throw within(at, error);
    }
    return result;
  }
  return { kind: 'nested', schema: objectSchema(all), read };
}

export function listInput<Item>(item: Input<Item>, minItems: number, maxItems: number): Input<Item[]> {
  function read(given: unknown): Item[] {
    if (!Array.isArray(given)) throw mustBe('a list', given);
    if (given.length < minItems || given.length > maxItems) {
      throw new Unreadable(`must have ${minItems} to ${maxItems} items, not ${given.length}`);
    }
    return Array.from(given, (value, index) => {
      try {
        return item.read(value);
      } catch (error) {
        throw within(index, error);
      }
    });
  }
  return { kind: 'nested', schema: { type: 'array', items: item.schema, minItems, maxItems }, read };
}

/** A reader whose value goes through one more step, which may refuse it. */
export const refined = <From, To>(input: Input<From>, step: (value: From) => To): Input<To> => ({
  ...input,
  read: (given) => step(input.read(given)),
});

/** A reader of a value that comes as a JSON string. `wanted` completes "must be …". */
export const textInput = <Value>(
  kind: Input['kind'],
  wanted: string,
  read: (text: string) => Value,
  schema: JsonSchema = {},
): Input<Value> => ({
  kind,
  schema: { type: 'string', ...schema },
  read(given) {
    if (typeof given !== 'string') throw mustBe(wanted, given);
    return read(given);
  },
});
