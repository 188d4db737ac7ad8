import { KindGuard, type TSchema } from '@sinclair/typebox';
import { type Traits, traitsOf } from './traits';

/** The way to some of the values within an object. A list is passed through, and stands for each of its items. */
export type Paths<Found> = { found: Found; fields?: undefined } | { fields: [key: string, within: Paths<Found>][] };

/** Where a schema has values for which `pick` gives something, in the order of their declaration. */
export function pathsTo<Found>(schema: TSchema, pick: (traits: Traits) => Found | undefined): Paths<Found> | undefined {
  const found = pick(traitsOf(schema));
  if (found !== undefined) return { found };
  if (KindGuard.IsArray(schema)) return pathsTo(schema.items, pick);
  const fields = new Map<string, Paths<Found>>();
  for (const form of KindGuard.IsUnion(schema) ? schema.anyOf : [schema]) {
    for (const [key, field] of Object.entries(KindGuard.IsObject(form) ? form.properties : {})) {
      const within = pathsTo(field, pick);
      if (within) fields.set(key, within);
    }
  }
  return fields.size > 0 ? { fields: [...fields] } : undefined;
}

/** What the paths lead to in one value, each with what was picked for it. */
export function valuesAt<Found>(paths: Paths<Found> | undefined, value: unknown): [value: unknown, found: Found][] {
  if (!paths || value === undefined) return [];
  if (Array.isArray(value)) return value.flatMap((item) => valuesAt(paths, item));
  if (!paths.fields) return [[value, paths.found]];
  return paths.fields.flatMap(([key, within]) => valuesAt(within, (value as Record<string, unknown>)[key]));
}
