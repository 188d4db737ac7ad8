import type { JsonSchema } from '@payapay/schema';
import type { ReactNode } from 'react';
import { READS } from '../api/reads';
import { useRead } from '../api/use-read';
import { Await } from '../parts/states';

type Draw = (schema: JsonSchema) => ReactNode;

/** A schema from the API's own description, which is fetched when the first form opens. */
export function WithSchema({ name, children }: { name: string; children: Draw }): ReactNode {
  const loaded = useRead(READS.schemas());
  return <Await of={{ ...loaded, data: loaded.data?.components.schemas[name] }}>{children}</Await>;
}

export const without = (schema: JsonSchema, ...names: string[]): JsonSchema => ({
  ...schema,
  properties: Object.fromEntries(Object.entries(schema.properties ?? {}).filter(([name]) => !names.includes(name))),
});

/** Only `AdvanceClock` takes a time, since the market stamps every other command. A key's hash is made, and not typed. */
const formOf = (type: string, schema: JsonSchema): JsonSchema =>
  type === 'AdvanceClock' ? { ...without(schema, 'type'), required: ['at'] } : without(schema, 'type', 'at', 'hash');

/** The fields of a command that a user fills in. */
export const WithForm = ({ type, children }: { type: string; children: Draw }): ReactNode => (
  <WithSchema name={type}>{(schema) => children(formOf(type, schema))}</WithSchema>
);
