import { quoted, shortened, Unreadable } from '@payapay/kernel';
import { isObject } from 'class-validator';
import { WrittenNumber } from './json';
import { Malformed, within } from './malformed';

/** The part of JSON Schema that OpenAPI 3.0 and 3.1 read alike. */
export interface JsonSchema {
  type?: 'object' | 'array' | 'string' | 'integer' | 'boolean';
  description?: string;
  enum?: string[];
  pattern?: string;
  minLength?: number;
  maxLength?: number;
  minimum?: number;
  maximum?: number;
  items?: JsonSchema;
  minItems?: number;
  maxItems?: number;
  properties?: Record<string, JsonSchema>;
  required?: string[];
  additionalProperties?: boolean;
  oneOf?: JsonSchema[];
}

/** What a field holds, for readers of other formats. `rials` are money and prices; `count` is any other number. */
export type FieldKind = 'id' | 'text' | 'rials' | 'count' | 'rate' | 'date' | 'time' | 'choice' | 'flag' | 'nested';

/** How one value is read and described. `read` throws `Unreadable` or `Malformed`. */
export interface Field<Value = unknown, Optional extends boolean = boolean> {
  readonly kind: FieldKind;
  readonly optional: Optional;
  readonly schema: JsonSchema;
  readonly read: (value: unknown) => Value;
}
export type Needed<Value> = Field<Value, false>;

/** A field for each key of a type, optional exactly where the key is. */
export type FieldsFor<T> = {
  [Key in keyof Required<T>]: Field<NonNullable<T[Key]>, undefined extends T[Key] ? true : false>;
};

export const field = <Value>(kind: FieldKind, schema: JsonSchema, read: (value: unknown) => Value): Needed<Value> => ({
  kind,
  optional: false,
  schema,
  read,
});

export const optional = <Value>(needed: Needed<Value>): Field<Value, true> => ({ ...needed, optional: true });

/** A field whose value goes through one more step, which may refuse it. */
export const refined = <From, To>({ kind, schema, read }: Needed<From>, step: (value: From) => To): Needed<To> =>
  field(kind, schema, (value) => step(read(value)));

export function mustBe(wanted: string, value: unknown): Unreadable {
  return new Unreadable(`must be ${wanted}, not ${shown(value)}`);
}

function shown(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (value instanceof WrittenNumber) return shortened(value.text);
  if (Array.isArray(value)) return 'a list';
  return isObject(value) ? 'an object' : shortened(String(value));
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !(value instanceof WrittenNumber);

/**
 * An object with these fields and no others. The result has them in the order given here, and none undefined.
 * Fields `besides` are allowed too, and left for the caller to read.
 */
export function record<T>(
  fields: FieldsFor<T>,
  check?: (value: T) => void,
  besides: Record<string, Field> = {},
): Needed<T> {
  const parts = Object.entries<Field>(fields).map(([key, { optional, read }]) => ({ key, optional, read }));
  const keys = new Set(Object.keys({ ...fields, ...besides }));
  return field('nested', schemaOf({ ...fields, ...besides }), (given) => {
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
    check?.(result as T);
    return result as T;
  });
}

function schemaOf(fields: Record<string, Field>): JsonSchema {
  const required = Object.keys(fields).filter((key) => !fields[key]?.optional);
  return {
    type: 'object',
    properties: Object.fromEntries(Object.entries(fields).map(([key, { schema }]) => [key, schema])),
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}

export function listOf<Item>(item: Needed<Item>, minItems: number, maxItems: number): Needed<Item[]> {
  return field('nested', { type: 'array', items: item.schema, minItems, maxItems }, (given) => {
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
  });
}

/** The same optional field under each of some keys. */
export const eachOptional = <Key extends string, Value>(
  keys: readonly Key[],
  each: Needed<Value>,
): Record<Key, Field<Value, true>> =>
  Object.fromEntries(keys.map((key) => [key, optional(each)])) as Record<Key, Field<Value, true>>;

/** For a check across fields. */
export function insist(holds: boolean, path: string, problem: string): asserts holds {
  if (!holds) throw new Malformed(path, problem);
}
