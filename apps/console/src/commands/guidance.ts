import type { JsonSchema } from '@payapay/schema';
import { createContext } from 'react';
import type { Language } from '../words/phrase';
import { shapeOf } from './draft';
import type { Needs } from './needs';
import { textOf, valueAt } from './terms';

/** What a command's form knows of its fields beyond their schema. */
export interface Guidance {
  type: string;
  needs: Needs;
  /** The settings that the command would replace. */
  present?: object;
}

export const GuidanceContext = createContext<Guidance>({ type: '', needs: {} });

/** These say what is changed, and are no settings. */
const NO_SETTINGS = ['order', 'symbol', 'product', 'account', 'broker', 'recipient', 'warehouse', 'reason'];

/** A field's present setting, as its form writes it. A flag that was never set is off. */
export function presentText(
  present: object | undefined,
  { path, schema }: { path: string; schema: JsonSchema },
  language: Language,
): string | undefined {
  if (!present || NO_SETTINGS.includes(path)) return undefined;
  const value = valueAt(present, path) ?? (shapeOf(schema) === 'flag' ? false : undefined);
  return value === undefined ? undefined : textOf(schema, value, language);
}
