import { Unreadable } from '@payapay/kernel';
import {
  type Static,
  type TArray,
  type TObject,
  type TOptional,
  type TProperties,
  type TRecursive,
  type TSchema,
  type TThis,
  type TUnion,
  type TUnsafe,
  Type,
} from '@sinclair/typebox';
import { isRecord, mustBe } from './given';
import { within } from './malformed';
import { inputOf, listInput, refined } from './reader';
import { about, type Input, named, valueType, withTraits } from './traits';

export type Fields = TProperties;
export type Schema = TSchema;

/** The type of a schema's values, as they are in memory. */
export type ValueOf<Of extends TSchema> = Static<Of>;
/** The type of an object with these fields. */
export type ValuesOf<Of extends Fields> = Static<TObject<Of>>;

export const object = <Of extends Fields>(fields: Of): TObject<Of> => Type.Object(fields);

export const optional = <Of extends TSchema>(schema: Of, description?: string): TOptional<Of> =>
  Type.Optional<TSchema>(description === undefined ? schema : about(schema, description)) as TOptional<Of>;

/** The same fields, each optional. */
export const allOptional = <Of extends Fields>(fields: Of): { [Key in keyof Of]: TOptional<Of[Key]> } =>
  Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, optional(field)])) as {
    [Key in keyof Of]: TOptional<Of[Key]>;
  };

/** The same field under each of some keys. */
export const each = <Key extends string, Of extends TSchema>(keys: readonly Key[], field: Of): Record<Key, Of> =>
  Object.fromEntries(keys.map((key) => [key, field])) as Record<Key, Of>;

/** A list that payapay writes. */
export const list = <Item extends TSchema>(item: Item): TArray<Item> => Type.Array(item);

/** A list that a user may send, which therefore has bounds. */
export const boundedList = <Item extends TSchema>(item: Item, least: number, most: number): TArray<Item> =>
  withTraits(list(item), { input: listInput(inputOf(item), least, most) });

/** An object that payapay writes, with any keys, and text under each. */
export const dictionary = valueType<Record<string, string>>({
  type: 'object',
  additionalProperties: { type: 'string' },
});

/** An object that a user may send with keys of their own, read as its entries so that no key is special. */
export function dictionaryOf<Key extends TSchema, Value extends TSchema>(
  key: Key,
  value: Value,
  most: number,
): TUnsafe<[Static<Key>, Static<Value>][]> {
  const [keys, values] = [inputOf(key), inputOf(value)];
  const schema = { type: 'object' as const, additionalProperties: values.schema, maxProperties: most };
  function read(given: unknown): [Static<Key>, Static<Value>][] {
    if (!isRecord(given)) throw mustBe('an object', given);
    const entries = Object.entries(given);
    if (entries.length > most) throw new Unreadable(`must have at most ${most} keys, not ${entries.length}`);
    return entries.map(([name, part]) => {
      try {
        return [keys.read(name), values.read(part)];
      } catch (error) {
        throw within(name, error);
      }
    });
  }
  return valueType(schema, { input: { kind: 'nested', schema, read } });
}

/** A `named` schema that holds values of its own kind, such as a tree. `Type.Recursive` would copy the `named` schemas within. */
export const recursive = <Of extends TSchema>(name: string, build: (self: TThis) => Of): TRecursive<Of> =>
  named<TSchema>(name, build(Type.Unsafe({ $ref: name }) as TSchema as TThis)) as TRecursive<Of>;

export const anyOf = <Forms extends [TSchema, TSchema, ...TSchema[]]>(...forms: Forms): TUnion<Forms> =>
  Type.Union<TSchema[]>(forms) as TUnion<Forms>;

export function oneOf<const Choice extends string>(...choices: readonly Choice[]): TUnsafe<Choice> {
  const schema = { type: 'string' as const, enum: [...choices] };
  function read(given: unknown): Choice {
    const choice = choices[choices.indexOf(given as Choice)];
    if (choice === undefined) throw mustBe(`one of ${choices.join(', ')}`, given);
    return choice;
  }
  return valueType<Choice>(schema, { input: { kind: 'choice', schema, read } });
}

export const flag = valueType<boolean>(
  { type: 'boolean' },
  {
    input: {
      kind: 'flag',
      schema: { type: 'boolean' },
      read(given) {
        if (typeof given !== 'boolean') throw mustBe('true or false', given);
        return given;
      },
    },
  },
);

/** A flag that has only one value, and so tells two forms of an object apart. */
export const always = <const Value extends boolean>(value: Value): TUnsafe<Value> =>
  valueType<Value>({ type: 'boolean', enum: [value] });

/** The same schema, read from a user's JSON in another way. */
export const readBy = <Of extends TSchema>(schema: Of, input: Input<Static<Of>>): Of => withTraits(schema, { input });

/** The same schema, with a check that no one part can make. It throws `Malformed` or `Unreadable`. */
export const checked = <Of extends TSchema>(schema: Of, check: (value: Static<Of>) => void): Of =>
  withTraits(schema, {
    input: refined(inputOf(schema), (value) => {
      check(value);
      return value;
    }),
  });

/** The same value, published without its pattern. For fields that a release published so, since no schema may narrow. */
export const withoutPattern = <Value extends string>(schema: TUnsafe<Value>): TUnsafe<Value> =>
  readBy(valueType<Value>({ type: 'string' }), inputOf(schema));
