import { known } from '@payapay/kernel';

export const LOWER_BOUNDS = ['minimum', 'minLength', 'minItems'] as const;
export const UPPER_BOUNDS = ['maximum', 'maxLength', 'maxItems', 'maxProperties'] as const;

/** The part of JSON Schema that the OpenAPI document and the topics' schemas use. */
export interface Schema extends Partial<Record<(typeof LOWER_BOUNDS | typeof UPPER_BOUNDS)[number], number>> {
  $ref?: string;
  allOf?: Schema[];
  anyOf?: Schema[];
  oneOf?: Schema[];
  type?: string;
  enum?: unknown[];
  format?: string;
  pattern?: string;
  default?: unknown;
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: boolean | Schema;
}

/** Schemas by the last part of a `$ref`. */
export type Definitions = Record<string, Schema>;

const ANNOTATIONS = ['$schema', 'title', 'description', 'discriminator', 'definitions'];
const COMPARED = ['type', 'format', 'enum', 'pattern', 'default', 'required', 'additionalProperties'];
const PLAIN = new Set([...COMPARED, ...LOWER_BOUNDS, ...UPPER_BOUNDS]);

export const mapValues = <From, To>(record: Record<string, From>, map: (value: From) => To): Record<string, To> =>
  Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value)]));

/** A schema without its words. It throws on a keyword that no comparison would look at. */
export function bare({ $ref, allOf, anyOf, oneOf, items, properties, ...rest }: Schema): Schema {
  const kept = Object.entries(rest).filter(([keyword]) => !ANNOTATIONS.includes(keyword));
  const unknown = kept.find(([keyword]) => !PLAIN.has(keyword))?.[0] ?? (allOf?.[1] && 'allOf');
  if (unknown) throw new Error(`Schemas with ${unknown} cannot be compared yet`);
  if (allOf?.[0]) return bare(allOf[0]);
  return {
    ...Object.fromEntries(kept),
    ...(typeof rest.additionalProperties === 'object' && { additionalProperties: bare(rest.additionalProperties) }),
    $ref,
    oneOf: (oneOf ?? anyOf)?.map(bare),
    items: items && bare(items),
    properties: properties && mapValues(properties, bare),
  };
}

/** The forms that a bare schema's value may take. Each type of command or message is a form of its own. */
export function formsOf(schema: Schema, definitions: Definitions): Schema[] {
  const { $ref, oneOf, properties } = schema;
  if ($ref) return formsOf(known(definitions[$ref.slice($ref.lastIndexOf('/') + 1)], $ref), definitions);
  if (oneOf) return oneOf.flatMap((each) => formsOf(each, definitions));
  const types = properties?.type?.enum;
  return types?.map((type) => ({ ...schema, properties: { ...properties, type: { enum: [type] } } })) ?? [schema];
}
