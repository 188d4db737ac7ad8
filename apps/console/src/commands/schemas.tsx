import type { JsonSchema } from '@payapay/schema';
import type { ReactNode } from 'react';
import { READS } from '../api/reads';
import { useRead } from '../api/use-read';
import { Await } from '../parts/states';

/** A schema from the API's own description, which is fetched when the first form opens. */
export function WithSchema({
  name,
  children,
}: {
  name: string;
  children: (schema: JsonSchema) => ReactNode;
}): ReactNode {
  const loaded = useRead(READS.schemas());
  return <Await of={{ ...loaded, data: loaded.data?.components.schemas[name] }}>{children}</Await>;
}

export const without = (schema: JsonSchema, ...names: string[]): JsonSchema => ({
  ...schema,
  properties: Object.fromEntries(Object.entries(schema.properties ?? {}).filter(([name]) => !names.includes(name))),
});
