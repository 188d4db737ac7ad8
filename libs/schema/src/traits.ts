import { type SchemaOptions, type TSchema, type TUnsafe, Type } from '@sinclair/typebox';
import type { JsonSchema } from './json-schema';

/** What a field holds, for readers of other formats. `rials` are money and prices; `count` is any other number. */
export type InputKind = 'id' | 'text' | 'rials' | 'count' | 'rate' | 'date' | 'time' | 'choice' | 'flag' | 'nested';

/** How a value is read from a user's JSON, which may spell it in more ways than payapay does. */
export interface Input<Value = unknown> {
  readonly kind: InputKind;
  /** What `read` takes. */
  readonly schema: JsonSchema;
  /** Throws `Unreadable` or `Malformed`. */
  readonly read: (given: unknown) => Value;
}

/** The kinds of id that the gateway looks up before a command goes any further. */
export type IdKind =
  | 'account'
  | 'broker'
  | 'client'
  | 'product'
  | 'symbol'
  | 'asset'
  | 'order'
  | 'trade'
  | 'venueTrade'
  | 'reference'
  | 'assetReference'
  | 'pledge'
  | 'collateralKind'
  | 'portfolio';

/** What an id in a command must name. */
export interface IdRule {
  readonly kind: IdKind;
  /** `known`: something that exists, and that the sender may see. `new`: nothing yet. `any`: either. */
  readonly names: 'known' | 'new' | 'any';
  /** The field whose value stands for this id where a command leaves it out. */
  readonly defaultsTo?: string;
}

/** What payapay knows of a value beyond its JSON Schema. */
export interface Traits {
  readonly input?: Input;
  /** How its JSON becomes a value again, if it is not one already. */
  readonly revivedAs?: 'bigint' | 'command';
  readonly isMoney?: boolean;
  /** A command that gives 0 here is well formed, and is refused. */
  readonly refusesZero?: boolean;
  readonly id?: IdRule;
  /** The name under which documents define it. */
  readonly definition?: { readonly name: string; readonly schema: TSchema };
}

const TRAITS = Symbol('traits');

export const traitsOf = (schema: TSchema): Traits => (schema as { [TRAITS]?: Traits })[TRAITS] ?? {};

export const withTraits = <Schema extends TSchema>(schema: Schema, traits: Traits): Schema => ({
  ...schema,
  [TRAITS]: { ...traitsOf(schema), ...traits },
});

/** A type of value: `Value` in memory, and what `written` describes in JSON. */
export const valueType = <Value>(
  written: SchemaOptions,
  traits: Traits & { input?: Input<Value> } = {},
): TUnsafe<Value> => withTraits(Type.Unsafe<Value>(written), traits);

/** The same schema, which documents define once under a name. */
export const named = <Schema extends TSchema>(name: string, schema: Schema): Schema =>
  withTraits(schema, { definition: { name, schema } });

/** The same schema, with words for readers of the published documents. */
export const about = <Schema extends TSchema>(schema: Schema, description: string): Schema => ({
  ...schema,
  description,
});
