import type { TSchema } from '@sinclair/typebox';
import { traitsOf } from './traits';

/** The part of JSON Schema that draft 7, OpenAPI 3.0 and 3.1 read alike. */
export interface JsonSchema {
  $ref?: string;
  type?: 'object' | 'array' | 'string' | 'integer' | 'boolean';
  title?: string;
  description?: string;
  enum?: (string | boolean)[];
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
  additionalProperties?: boolean | JsonSchema;
  maxProperties?: number;
  oneOf?: JsonSchema[];
  anyOf?: JsonSchema[];
  allOf?: JsonSchema[];
}

/** Writes schemas for one document, in which each `named` schema is defined once and referred to. */
export class SchemaWriter {
  readonly definitions: Record<string, JsonSchema> = {};
  private readonly sources = new Map<string, TSchema>();

  /** @param place Where the document keeps its definitions, such as `#/definitions/`. */
  constructor(private readonly place: string) {}

  /** The JSON Schema of a value as payapay writes it. It allows other fields, since some may be added. */
  write(schema: TSchema): JsonSchema {
    const { definition } = traitsOf(schema);
    if (!definition) return this.spelledOut(schema);
    this.define(definition.name, definition.schema);
    const reference = { $ref: this.place + definition.name };
    const { description } = schema;
    return description === definition.schema.description ? reference : { description, allOf: [reference] };
  }

  private define(name: string, schema: TSchema): void {
    const source = this.sources.get(name);
    if (source === schema) return;
    if (source) throw new Error(`Two schemas are named ${name}`);
    this.sources.set(name, schema);
    this.definitions[name] = this.spelledOut(schema);
  }

  private spelledOut(schema: TSchema): JsonSchema {
    // Entries leave out the symbols under which TypeBox and the traits are kept. A recursive schema refers to its own name.
    const written = Object.fromEntries(Object.entries(schema)) as JsonSchema;
    if (written.$ref) return { $ref: this.place + written.$ref };
    const write = (part: JsonSchema): JsonSchema => this.write(part as TSchema);
    const { items, anyOf, oneOf, properties } = written;
    if (items) written.items = write(items);
    if (anyOf) written.anyOf = anyOf.map(write);
    if (oneOf) written.oneOf = oneOf.map(write);
    if (properties)
      written.properties = Object.fromEntries(Object.entries(properties).map(([key, part]) => [key, write(part)]));
    return written;
  }
}
