import type { JsonSchema } from '@payapay/schema';
import type { ReactNode } from 'react';
import { READS } from '../api/reads';
import { useRead } from '../api/use-read';
import { Await } from '../parts/states';

let kept: Record<string, JsonSchema> | undefined;

/** A schema from the API's own description, which is fetched when the first form opens. */
export function WithSchema({
  name,
  children,
}: {
  name: string;
  children: (schema: JsonSchema) => ReactNode;
}): ReactNode {
  const loaded = useRead(kept ? undefined : READS.schemas());
  kept ??= loaded.data?.components.schemas;
  return <Await of={{ ...loaded, data: kept?.[name] }}>{children}</Await>;
}

export const without = (schema: JsonSchema, ...names: string[]): JsonSchema => ({
  ...schema,
  properties: Object.fromEntries(Object.entries(schema.properties ?? {}).filter(([name]) => !names.includes(name))),
});
